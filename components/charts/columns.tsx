"use client";

import { Bar, BarChart } from "recharts";
import { ACCENT } from "./colours";
import { Axes, CHART, type Axis } from "./frame/axes";

export interface ColumnsProps {
  columns: readonly { key: string; value: number; colour?: string; selected?: boolean }[];
  x: Axis;
  y: Axis;
  /** A histogram's columns touch. */
  histogram?: boolean;
  height?: number;
  onSelect?: (key: string) => void;
}

/** At most six round steps that just cover the values. Recharts' own can leave half the plot empty. */
function roundScale(values: number[]): Pick<Axis, "domain" | "ticks"> {
  const max = Math.max(...values);
  if (!(max > 0) || Math.min(...values) < 0) return {};
  const unit = Math.max(values.every(Number.isInteger) ? 1 : 0, 10 ** Math.floor(Math.log10(max / 6)));
  const step = unit * ([1, 2, 5].find((times) => max <= 6 * times * unit) ?? 10);
  const steps = Math.ceil(max / step);
  return { domain: [0, steps * step], ticks: Array.from({ length: steps + 1 }, (_, at) => at * step) };
}

export default function Columns({ columns, x, y, histogram, height = 260, onSelect }: ColumnsProps) {
  const anySelected = columns.some(({ selected }) => selected);
  const rows = columns.map(({ key, value, colour = ACCENT, selected }) => ({
    x: key,
    value,
    fill: colour,
    fillOpacity: anySelected && !selected ? 0.35 : 1,
  }));
  return (
    <BarChart
      {...CHART}
      data={rows}
      aria-label={`${y.label} by ${x.label}`}
      barCategoryGap={histogram ? 1 : "14%"}
      style={{ width: "100%", height }}
    >
      <Axes
        x={x}
        y={y.domain || y.log ? y : { ...roundScale(columns.map(({ value }) => value)), ...y }}
        type="category"
      />
      <Bar
        dataKey="value"
        name={y.label}
        isAnimationActive={false}
        // The clear background makes a short column as easy to hit as a tall one.
        background={onSelect && { fill: "transparent" }}
        cursor={onSelect && "pointer"}
        onClick={({ payload }) => onSelect?.((payload as (typeof rows)[number]).x)}
        maxBarSize={histogram ? undefined : 72}
      />
    </BarChart>
  );
}
