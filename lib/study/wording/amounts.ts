import { counted } from "@/lib/runtime/wording";

const BASES = [100, 1000, 10_000];

/** Shares as whole counts out of 100, or out of more when that would round them to next to nothing. */
export function countsOutOf(shares: number[]) {
  const enough = (base: number) =>
    Math.max(...shares) * base >= 2.5 && shares.every((share) => share === 0 || share * base >= 0.5);
  const base = shares.some(Boolean) ? (BASES.find(enough) ?? BASES[BASES.length - 1]) : BASES[0];
  return { base, outOf: counted(base), counts: shares.map((share) => Math.round(share * base)) };
}

/** How a rate compares with a lower one: "twice as often", and the "as" or "than" that brings in the other. */
export function howMuchMore(ratio?: number): [amount: string, link: string] {
  if (ratio === undefined) return ["more often", "than"];
  if (ratio < 1.85) return [`${Math.max(1, Math.round(100 * (ratio - 1)))}% more often`, "than"];
  if (ratio < 2.15) return ["twice as often", "as"];
  return [`${ratio < 10 ? Number(ratio.toFixed(1)) : counted(Math.round(ratio))} times as often`, "as"];
}

export const capitalised = (text: string) => `${text[0].toUpperCase()}${text.slice(1)}`;
