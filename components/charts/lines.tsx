"use client";

import { Line, LineChart } from "recharts";
import { ACCENT } from "./colours";
import { Axes, CHART, type Axis } from "./frame/axes";
import { Legend } from "./frame/legend";

export interface Series {
  label: string;
  /** Either every x is a number, or every x is a name and the first series has them all in order. */
  points: readonly { x: number | string; y: number | null }[];
  colour?: string;
  dashed?: boolean;
}

export interface LinesProps {
  series: readonly Series[];
  x: Axis;
  y: Axis;
  height?: number;
}

export default function Lines({ series, x, y, height = 260 }: LinesProps) {
  const byX = new Map<number | string, Record<string, number | string | null>>();
  series.forEach(({ points }, at) => {
    for (const point of points) byX.set(point.x, { ...byX.get(point.x), x: point.x, [`y${at}`]: point.y });
  });
  const numeric = typeof series[0]?.points[0]?.x === "number";
  const rows = [...byX.values()];
  if (numeric) rows.sort((a, b) => Number(a.x) - Number(b.x));
  return (
    <>
      {series.length > 1 && (
        <Legend items={series.map(({ label, colour = ACCENT }) => ({ label, colour }))} />
      )}
      <LineChart
        {...CHART}
        data={rows}
        aria-label={`${y.label} by ${x.label}`}
        style={{ width: "100%", height }}
      >
        <Axes x={x} y={y} type={numeric ? "number" : "category"} />
        {series.map(({ label, points, colour = ACCENT, dashed }, at) => (
          <Line
            key={label}
            dataKey={`y${at}`}
            name={label}
            stroke={colour}
            strokeWidth={dashed ? 1.5 : 2}
            strokeDasharray={dashed ? "5 4" : undefined}
            dot={!dashed && points.length <= 25 && { r: 2.5, fill: colour }}
            connectNulls
            isAnimationActive={false}
          />
        ))}
      </LineChart>
    </>
  );
}
