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
