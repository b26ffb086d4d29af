import { roundedDf, twoSidedT } from "./distributions";

export interface Estimate {
  value: number;
  standardError: number;
  df: number;
}

/** How often a headline may claim a difference that chance alone made. */
const FALSE_CLAIMS = 0.05;

/** Naming two of several groups, after seeing them all, is as good as trying every pair. */
export const pairsAmong = (groups: number) => (groups * (groups - 1)) / 2;

/** Bonferroni's rule, for a p-value that was the pick of so many tries. */
export const survives = (p: number, tries = 1) => p * tries < FALSE_CLAIMS;

/** Whether two independent estimates differ, by Welch's test, when the pair was the pick of so many tries. */
export function differ(a: Estimate, b: Estimate, tries = 1): boolean {
  const [one, other] = [a.standardError ** 2, b.standardError ** 2];
  if (!(one + other > 0 && Number.isFinite(one + other))) return false;
  const df = roundedDf((one + other) ** 2 / (one ** 2 / a.df + other ** 2 / b.df));
  return survives(twoSidedT((a.value - b.value) / Math.sqrt(one + other), df), tries);
}

/**
 * The highest group that is clearly above another, and the lowest that it is clearly above. The groups may be the
 * pick `among` a larger number, and this may be one of several `searches`.
 */
export function widestClearGap<Group extends Estimate>(
  groups: readonly Group[],
  { among = groups.length, searches = 1 } = {},
) {
  const ranked = groups.toSorted((a, b) => b.value - a.value);
  const tries = pairsAmong(among) * searches;
  for (const top of ranked) {
    const bottom = ranked.findLast((other) => other.value < top.value && differ(top, other, tries));
    if (bottom) return { top, bottom };
  }
  return undefined;
}
