import { formatDecimal } from "@/components/format";
import { businessAddress } from "@/components/query/address";
import type { Column } from "@/components/ui/table";
import { ENOUGH } from "@/lib/explore/findings/sentence";

export interface Listed {
  id: string;
  name: string | null;
  city: string | null;
  state: string | null;
}

export const placeLine = ({ city, state }: Pick<Listed, "city" | "state">) =>
  [city, state].filter(Boolean).join(", ");

export const decimals = (key: string, label: string, digits = 2) => ({
  key,
  label,
  format: (value: number) => formatDecimal(value, digits),
});

export const BUSINESS_COLUMNS: Column<Listed>[] = [
  {
    key: "name",
    label: "Business",
    value: ({ id, name }) => name ?? id,
    href: ({ id }) => businessAddress(id),
  },
  { key: "city", label: "City", value: placeLine },
  decimals("stars", "Stars", 1),
  { key: "reviewCount", label: "Review count" },
];

/** The row with the highest value. There must be a row. */
export const highest = <Row>(rows: readonly Row[], value: (row: Row) => number | null) =>
  rows.reduce((best, row) => ((value(row) ?? -Infinity) > (value(best) ?? -Infinity) ? row : best));

/** A headline about the row with the highest count, unless that is a tie or a handful. */
export function aboutMost<Row>(
  rows: readonly Row[],
  count: (row: Row) => number,
  sentence: (row: Row) => string,
) {
  const top = highest(rows, count);
  return count(top) >= ENOUGH && rows.every((row) => row === top || count(row) < count(top)) && sentence(top);
}

export const total = <Row>(rows: readonly Row[], value: (row: Row) => number) =>
  rows.reduce((sum, row) => sum + value(row), 0);
