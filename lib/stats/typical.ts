import type { Estimate } from "./chosen-gap";
import { effectiveNumber } from "./clustered-rate";

/** A cluster of this size weighs half as much as an endless one. */
const HALF_WEIGHT = 10;

/**
 * The mean of a typical cluster: each counts about once, however large, and the smallest less. `noise` is the part of
 * its variance that comes from the clusters' sizes, for values whose own variance is 1.
 */
export function typical(counts: ArrayLike<number>, sums: ArrayLike<number>): Estimate & { noise: number } {
  const clusters = Array.from(counts, (count, at) => ({
    count,
    mean: sums[at] / count,
    weight: count / (count + HALF_WEIGHT),
  })).filter(({ count }) => count > 0);
  const sum = (term: (cluster: (typeof clusters)[number]) => number) =>
    clusters.reduce((total, cluster) => total + term(cluster), 0);
  const weights = sum(({ weight }) => weight);
  const value = sum(({ weight, mean }) => weight * mean) / weights;
  const df =
    effectiveNumber(
      weights,
      sum(({ weight }) => weight ** 2),
    ) - 1;
  const spread = sum(({ weight, mean }) => (weight * (mean - value)) ** 2) / weights ** 2;
  return {
    value,
    standardError: df > 0 ? Math.sqrt((spread * (df + 1)) / df) : 0,
    df: Math.max(1, df),
    noise: sum(({ weight, count }) => weight ** 2 / count) / weights ** 2,
  };
}
