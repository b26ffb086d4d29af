import { formatDecimal, formatPercent } from "@/components/format";
import { countColumn } from "@/components/study/evidence/read-count";
import type { EvidenceParams } from "@/components/study/evidence/use-evidence";
import type { Column } from "@/components/ui/table";
import type { RateRow } from "@/lib/study/rates";

export const carrierNote = ({ carriedBy }: RateRow) =>
  carriedBy && `${formatPercent(carriedBy.share, 0)} from ${carriedBy.name}`;

/** The columns of any table of rates. `behind` selects a row's reviews. */
export function rateColumns<Row extends RateRow>(
  behind: (row: Row) => EvidenceParams,
  nameOf: (row: Row) => string,
): Column<Row>[] {
  return [
    countColumn("matches", "Matches", (row: Row) => ({
      title: `Matching reviews: ${nameOf(row)}`,
      params: behind(row),
    })),
    countColumn("reviews", "Reviews", (row: Row) => ({
      title: `All reviews: ${nameOf(row)}`,
      params: { ...behind(row), show: "all" },
    })),
    { key: "rate", label: "Rate", format: (rate) => formatPercent(rate, 2) },
    {
      key: "low",
      label: "95% interval",
      cell: ({ low, high }) => `${formatPercent(low)} to ${formatPercent(high)}`,
    },
    { key: "businesses", label: "Businesses" },
    {
      key: "effectiveBusinesses",
      label: "Worth, if equal in size",
      format: (count) => formatDecimal(count, 1),
    },
    { key: "carriedBy", label: "Caution", value: (row) => carrierNote(row) ?? "", sortable: false },
  ];
}
