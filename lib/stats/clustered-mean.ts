import type { Estimate } from "./chosen-gap";
import { effectiveNumber } from "./clustered-rate";
import { normalTail } from "./distributions";

/**
 * Whole clusters can be pooled into lots, and the lots are still independent. This many lose almost no precision,
 * and their sums stay in the processor's cache through a scan of millions of rows.
 */
export const LOTS = 256;

/** A mean whose standard error comes from leaving out one cluster at a time. */
export function clusteredMean(
  counts: ArrayLike<number>,
  sums: ArrayLike<number>,
): Estimate & { count: number } {
  let [count, sum, squares, variance] = [0, 0, 0, 0];
  for (let at = 0; at < counts.length; at++) {
    count += counts[at];
    sum += sums[at];
    squares += counts[at] ** 2;
  }
  const value = sum / count;
  const df = effectiveNumber(count, squares) - 1;
  // One cluster says nothing about how clusters vary.
  if (df <= 0) return { count, value, standardError: Infinity, df: 1 };
  for (let at = 0; at < counts.length; at++)
    variance += ((sums[at] - value * counts[at]) / (count - counts[at])) ** 2;
  return { count, value, standardError: Math.sqrt(variance), df };
}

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

/** Gathers a mean for each of several groups, by lot. */
export class LotMeans {
  /** Side by side, a lot's count and sum cost one look-up. */
  private readonly cells: Float64Array;

  constructor(groups: number) {
    this.cells = new Float64Array(2 * groups * LOTS);
  }

  add(group: number, cluster: number, value: number) {
    const cell = 2 * (group * LOTS + (cluster & (LOTS - 1)));
    this.cells[cell]++;
    this.cells[cell + 1] += value;
  }

  meanOf(group: number) {
    const [counts, sums] = [0, 1].map((side) =>
      Array.from({ length: LOTS }, (_, lot) => this.cells[2 * (group * LOTS + lot) + side]),
    );
    return clusteredMean(counts, sums);
  }
}

/**
 * The two-sided p of two counts being equal, given each cluster's part of both; 1 unless the first is the larger.
 * The variance is that of flipping each cluster's sign, so a lead that a few clusters make is never significant.
 */
export function leadP(first: ArrayLike<number>, second: ArrayLike<number>): number {
  let [lead, squares] = [0, 0];
  for (let at = 0; at < first.length; at++) {
    lead += first[at] - second[at];
    squares += (first[at] - second[at]) ** 2;
  }
  return lead > 0 ? 2 * normalTail(lead / Math.sqrt(squares)) : 1;
}
