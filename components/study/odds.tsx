import { Bars, type Bar } from "@/components/charts/bars";
import { formatDecimal, formatP } from "@/components/format";
import type { Column } from "@/components/ui/table";

export const formatOdds = (ratio: number | null | undefined) =>
  ratio != null && ratio >= 100
    ? "over 100"
    : ratio != null && ratio < 0.01
      ? "under 0.01"
      : `${formatDecimal(ratio)}×`;

const WIDEST = 16;

/** A power of two that holds these odds ratios on a log scale around 1. Wider intervals run off its ends. */
export const oddsReach = (ratios: number[]) =>
  Math.min(WIDEST, 2 ** Math.ceil(Math.max(1, ...ratios.map((ratio) => Math.abs(Math.log2(ratio))))));

type Odds = Record<"estimate" | "low" | "high" | "p", number | null>;

export const oddsColumns = <Row extends Odds>(): Column<Row>[] => [
  { key: "estimate", label: "Odds ratio", format: formatOdds },
  { key: "low", label: "From", format: formatOdds },
  { key: "high", label: "To", format: formatOdds },
  { key: "p", label: "p", format: formatP },
];

/** Odds ratios as dots on a log scale around 1. */
export function OddsDots({ bars, same }: { bars: (Bar & { low: number; high: number })[]; same: string }) {
  const reach = Math.log(oddsReach(bars.flatMap(({ low, high }) => [low, high])));
  return (
    <Bars
      mark="dot"
      domain={[-reach, reach]}
      format={(log) => formatOdds(Math.exp(log))}
      reference={{ value: 0, label: same }}
      bars={bars.map(({ value, low, high, ...bar }) => ({
        ...bar,
        value: Math.log(value),
        low: Math.log(low),
        high: Math.log(high),
        note: `${formatOdds(low)} to ${formatOdds(high)}`.replaceAll("×", ""),
      }))}
    />
  );
}
