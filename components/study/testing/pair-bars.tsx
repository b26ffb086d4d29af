"use client";

import { Bars } from "@/components/charts/bars";
import { ACCENT, POSITIVE } from "@/components/charts/colours";
import { Legend } from "@/components/charts/frame/legend";
import { formatPercent } from "@/components/format";
import { ReadCount } from "@/components/study/evidence/read-count";
import type { EvidenceParams } from "@/components/study/evidence/use-evidence";
import type { Column } from "@/components/ui/table";
import type { Share } from "@/lib/study/testing/comparison";

export const GROUPS = ["a", "b"] as const;
export const GROUP_COLOURS = { a: ACCENT, b: POSITIVE };

/** One measure in both groups. `params` select the reviews that it counts. */
export interface Pair {
  label: string;
  a: Share;
  b: Share;
  params: EvidenceParams;
}

/** A row for each group that has reviews, for a chart or its table. */
export const sidesOf = <Row extends Pair>(pairs: Row[], labels: readonly string[]) =>
  pairs.flatMap((pair) =>
    GROUPS.flatMap((side, at) =>
      pair[side].reviews > 0 ? { ...pair, ...pair[side], side, group: labels[at] } : [],
    ),
  );

type Side = ReturnType<typeof sidesOf<Pair>>[number];

const readCount = ({ label, group, side, matches, params }: Side) => (
  <ReadCount count={matches} title={`${group} restaurants: ${label}`} params={{ ...params, group: side }} />
);

export const pairColumns = <Row extends Side>(measure: string): Column<Row>[] => [
  { key: "label", label: measure },
  { key: "group", label: "Restaurants" },
  { key: "matches", label: "Reviews", cell: readCount },
  { key: "reviews", label: "Out of" },
  { key: "rate", label: "Share", format: formatPercent },
  {
    key: "low",
    label: "95% interval",
    cell: ({ low, high }) => `${formatPercent(low)} to ${formatPercent(high)}`,
  },
];

export function GroupLegend({ labels }: { labels: readonly string[] }) {
  return <Legend items={GROUPS.map((side, at) => ({ label: labels[at], colour: GROUP_COLOURS[side] }))} />;
}

export function PairBars({ pairs, labels }: { pairs: Pair[]; labels: readonly string[] }) {
  const sides = sidesOf(pairs, labels);
  return (
    <>
      <GroupLegend labels={labels} />
      <Bars
        format={formatPercent}
        bars={sides.map((row, at) => ({
          key: `${row.label} ${row.side}`,
          label: sides[at - 1]?.label === row.label ? "" : row.label,
          value: row.rate,
          low: row.low,
          high: row.high,
          colour: GROUP_COLOURS[row.side],
          aside: (
            <>
              <span className="sr-only">{row.group}: </span>
              {readCount(row)}
            </>
          ),
        }))}
      />
    </>
  );
}
