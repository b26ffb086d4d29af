import { CartesianGrid, Tooltip, XAxis, YAxis, type XAxisProps } from "recharts";

export interface Axis {
  /** What is measured, with its unit. */
  label: string;
  format?: (value: number) => string;
  domain?: [number | "auto", number | "auto"];
  ticks?: number[];
  log?: boolean;
}

export const CHART = { responsive: true, margin: { top: 26, right: 14, bottom: 0, left: 0 } };

const TEXT = { fill: "var(--color-muted)", fontSize: 12 };

const formatTick = (value: number) =>
  value.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 3 });

const formatValue = (value: number) => value.toLocaleString("en-US", { maximumFractionDigits: 3 });

const scaleOf = ({ format = formatTick, domain, ticks, log }: Axis) => ({
  tickFormatter: (value: number) => format(value),
  scale: log ? ("log" as const) : ("auto" as const),
  domain: domain ?? (log ? ["auto", "auto"] : undefined),
  ticks,
});

/** The grid, both axes and the tooltip. Rows have the fields `x` and, in a scatter plot, `y`. */
export function Axes({
  x,
  y,
  type,
  scatter,
}: {
  x: Axis;
  y: Axis;
  type: XAxisProps["type"];
  scatter?: boolean;
}) {
  const spell = (axis: Axis, value: unknown): string => {
    if (Array.isArray(value)) return value.map((end) => spell(axis, end)).join(" to ");
    return typeof value === "number" ? (axis.format ?? formatValue)(value) : String(value);
  };
  return (
    <>
      <CartesianGrid vertical={false} stroke="var(--color-line)" />
      <XAxis
        dataKey="x"
        name={x.label}
        type={type}
        {...(type === "number" && { ...scaleOf(x), domain: x.domain ?? ["auto", "auto"] })}
        height={44}
        tick={TEXT}
        tickLine={false}
        minTickGap={8}
        interval={type === "category" ? "equidistantPreserveStart" : undefined}
        stroke="var(--color-edge)"
        label={{ value: x.label, position: "insideBottom", ...TEXT }}
      />
      <YAxis
        dataKey={scatter ? "y" : undefined}
        name={y.label}
        type="number"
        {...scaleOf(y)}
        width={50}
        tick={TEXT}
        tickLine={false}
        axisLine={false}
        niceTicks="snap125"
      />
      <text x={0} y={12} {...TEXT}>
        {y.label}
      </text>
      <Tooltip
        isAnimationActive={false}
        cursor={{ fill: "var(--color-wash)", stroke: "var(--color-line)" }}
        contentStyle={{
          background: "var(--color-surface)",
          borderColor: "var(--color-line)",
          borderRadius: 6,
          fontSize: 13,
        }}
        itemStyle={{ color: "var(--color-ink)" }}
        labelFormatter={(value) => (scatter ? "" : spell(x, value))}
        formatter={(value, name) => spell(scatter && name === x.label ? x : y, value)}
      />
    </>
  );
}
