"use client";

import { ReferenceLine, Scatter as Dots, ScatterChart, ZAxis } from "recharts";
import { ACCENT } from "./colours";
import { Axes, CHART, type Axis } from "./frame/axes";

export interface ScatterProps {
  /** With `size`, a dot's area follows it. */
  points: readonly { x: number; y: number; size?: number; colour?: string }[];
  x: Axis;
  y: Axis;
  sizeLabel?: string;
  /** A dashed line between two points, such as predicted = actual. */
  line?: [{ x: number; y: number }, { x: number; y: number }];
  height?: number;
}

export default function Scatter({ points, x, y, sizeLabel, line, height = 300 }: ScatterProps) {
  const sized = points.some(({ size }) => size !== undefined);
  return (
    <ScatterChart {...CHART} aria-label={`${y.label} against ${x.label}`} style={{ width: "100%", height }}>
      <Axes x={x} y={y} type="number" scatter />
      <ZAxis dataKey={sized ? "size" : undefined} name={sizeLabel} range={sized ? [4, 500] : [22, 22]} />
      {line && <ReferenceLine segment={line} stroke="var(--color-muted)" strokeDasharray="5 4" />}
      <Dots
        data={points.map(({ colour = ACCENT, ...point }) => ({ ...point, fill: colour }))}
        shape={({ cx, cy, size, fill }) => (
          <circle cx={cx} cy={cy} r={Math.sqrt(size / Math.PI)} fill={String(fill)} fillOpacity={0.55} />
        )}
        isAnimationActive={false}
      />
    </ScatterChart>
  );
}
