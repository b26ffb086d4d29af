"use client";

import { Area, ComposedChart, Line } from "recharts";
import { ACCENT } from "./colours";
import { Axes, CHART, type Axis } from "./frame/axes";
import { Legend } from "./frame/legend";

interface Point {
  x: number | string;
  /** Null leaves a gap in the line. */
  y: number | null;
  /** The interval's ends, drawn as a band. */
  low?: number | null;
  high?: number | null;
}

export interface Series {
  label: string;
  /** Either every x is a number, or every x is a name and the first series has them all in order. */
  points: readonly Point[];
  colour?: string;
  dashed?: boolean;
}

export interface LinesProps {
  series: readonly Series[];
  x: Axis;
  y: Axis;
  height?: number;
}

const DOTTED_UP_TO = 25;

const bandOf = ({ y, low, high }: Point) => (y === null || low == null || high == null ? null : [low, high]);

export default function Lines({ series, x, y, height = 260 }: LinesProps) {
  const byX = new Map<number | string, Record<string, number | number[] | string | null>>();
  series.forEach(({ points }, at) => {
    for (const point of points) {
      const own = { [`y${at}`]: point.y, [`band${at}`]: bandOf(point) };
      byX.set(point.x, { ...byX.get(point.x), x: point.x, ...own });
    }
  });
  const numeric = typeof series[0]?.points[0]?.x === "number";
  const rows = [...byX.values()];
  if (numeric) rows.sort((a, b) => Number(a.x) - Number(b.x));
  // A series is also null wherever only another has a point, and that is no gap.
  const unbroken = series.map(({ points }) => points.every(({ y }) => y !== null));
  const alone = (at: number, row: number) =>
    !unbroken[at] && rows[row - 1]?.[`y${at}`] == null && rows[row + 1]?.[`y${at}`] == null;
  return (
    <>
      {series.length > 1 && (
        <Legend items={series.map(({ label, colour = ACCENT }) => ({ label, colour }))} />
      )}
      <ComposedChart
        {...CHART}
        data={rows}
        aria-label={`${y.label} by ${x.label}`}
        style={{ width: "100%", height }}
      >
        <Axes x={x} y={y} type={numeric ? "number" : "category"} />
        {series.map(
          ({ label, points, colour = ACCENT }, at) =>
            points.some(bandOf) && (
              <Area
                key={label}
                dataKey={`band${at}`}
                name={`${label}, interval`}
                stroke="none"
                fill={colour}
                fillOpacity={0.15}
                activeDot={false}
                connectNulls={points.every(bandOf)}
                isAnimationActive={false}
              />
            ),
        )}
        {series.map(({ label, points, colour = ACCENT, dashed }, at) => (
          <Line
            key={label}
            dataKey={`y${at}`}
            name={label}
            stroke={colour}
            strokeWidth={dashed ? 1.5 : 2}
            strokeDasharray={dashed ? "5 4" : undefined}
            dot={({ cx, cy, index }) =>
              cy != null &&
              ((!dashed && points.length <= DOTTED_UP_TO) || alone(at, index)) && (
                <circle cx={cx} cy={cy} r={3.5} fill={colour} />
              )
            }
            connectNulls={unbroken[at]}
            isAnimationActive={false}
          />
        ))}
      </ComposedChart>
    </>
  );
}
