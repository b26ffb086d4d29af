import { formatDecimal } from "@/components/format";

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
