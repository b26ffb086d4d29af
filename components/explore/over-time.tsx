"use client";

import { Columns, Lines } from "@/components/charts/plots";
import { Segmented } from "@/components/ui/controls/choices";
import { usePeriodFilter } from "./use-period-filter";

export const UNITS = ["year", "month"] as const;
export type Unit = (typeof UNITS)[number];

export function UnitChoice(props: { value: Unit; onChange: (unit: Unit) => void }) {
  return (
    <Segmented label="Period" options={UNITS.map((value) => ({ value, label: `By ${value}` }))} {...props} />
  );
}

/** "2019" as it is, and "2019-06" as "June 2019". */
export const periodName = (key: string) =>
  key.length === 4
    ? key
    : new Date(key).toLocaleDateString("en-GB", { month: "long", year: "numeric", timeZone: "UTC" });

/** Counts as columns of years, which set the date filters, or as a line of months. */
export function OverTime({
  label,
  counts,
  height,
}: {
  label: string;
  counts: { key: string; value: number }[];
  height?: number;
}) {
  const { isChosen, toggle } = usePeriodFilter();
  if (counts[0].key.length > 4) {
    const points = counts.map(({ key, value }) => ({ x: key, y: value }));
    return <Lines series={[{ label, points }]} x={{ label: "Month" }} y={{ label }} height={height} />;
  }
  return (
    <Columns
      columns={counts.map((count) => ({ ...count, selected: isChosen(count.key) }))}
      x={{ label: "Year" }}
      y={{ label }}
      height={height}
      onSelect={toggle}
    />
  );
}
