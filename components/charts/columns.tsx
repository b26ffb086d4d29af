"use client";

import { Bar, BarChart } from "recharts";
import { Axes, CHART, type Axis } from "./axes";
import { ACCENT } from "./colours";

export interface ColumnsProps {
  columns: readonly { key: string; value: number; colour?: string; selected?: boolean }[];
  x: Axis;
  y: Axis;
  /** A histogram's columns touch. */
  histogram?: boolean;
  height?: number;
  onSelect?: (key: string) => void;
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
      style={{ width: "100%", height, cursor: onSelect && "pointer" }}
      onClick={({ activeLabel }) => activeLabel !== undefined && onSelect?.(String(activeLabel))}
    >
      <Axes x={x} y={y} type="category" />
      <Bar dataKey="value" name={y.label} isAnimationActive={false} maxBarSize={histogram ? undefined : 72} />
    </BarChart>
  );
}
