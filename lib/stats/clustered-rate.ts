import { roundedDf, t95, Z_95 } from "./distributions";

export function wilson(rate: number, trials: number) {
  const spread = Z_95 ** 2 / trials;
  const half = Math.sqrt(spread * rate * (1 - rate) + spread ** 2 / 4);
  const bound = (sign: number) => (rate + spread / 2 + sign * half) / (1 + spread);
  return { low: rate === 0 ? 0 : bound(-1), high: rate === 1 ? 1 : bound(1) };
}

/** Kish's count: as many clusters of equal size would carry as much information. */
export const effectiveNumber = (sum: number, sumOfSquares: number) => (sum > 0 ? sum ** 2 / sumOfSquares : 0);

/** Counts by cluster, of which `cells` are one group's. */
export interface Clusters {
  trials: Uint32Array;
  hits: Uint32Array;
  cells: Uint32Array;
  /** A cell whose trials each stand alone, since their clusters are unknown. */
  loose?: number;
}

/** The trials and hits of the clusters in hand, side by side, so that scattered cells are visited once. */
let gathered = new Uint32Array();

/**
 * A rate with a 95% interval that allows for clustering: Wilson's interval at Korn and Graubard's effective
 * sample size, from the leave-one-cluster-out variance and the effective number of clusters.
 */
export function clusteredRate({ trials, hits, cells, loose = -1 }: Clusters) {
  let [n, y, squares, clusters, largest, most, looseTrials, looseHits] = [0, 0, 0, 0, -1, 0, 0, 0];
  if (gathered.length < 2 * cells.length) gathered = new Uint32Array(2 * cells.length);
  const own = gathered;
  for (let at = 0; at < cells.length; at++) {
    own[2 * clusters] = trials[cells[at]];
    own[2 * clusters + 1] = hits[cells[at]];
    const size = own[2 * clusters];
    if (cells[at] === loose) {
      looseTrials = size;
      looseHits = own[2 * clusters + 1];
      continue;
    }
    n += size;
    y += own[2 * clusters + 1];
    squares += size * size;
    if (size > most) largest = cells[at];
    most = Math.max(most, size);
    // No branch on whether it is empty, which the processor cannot predict.
    clusters += (0 - size) >>> 31;
  }
  n += looseTrials;
  y += looseHits;
  squares += looseTrials;
  const rate = n > 0 ? y / n : 0;
  const effective = effectiveNumber(n, squares);
  const counts = { trials: n, hits: y, rate, clusters, effective, largest };
  // One cluster says nothing about how clusters vary.
  if (effective <= 1) return { ...counts, independent: 1, low: 0, high: 1 };

  let variance = (looseHits * (1 - rate) ** 2 + (looseTrials - looseHits) * rate ** 2) / (n - 1) ** 2;
  for (let at = 0; at < 2 * clusters; at += 2) {
    const shift = (own[at + 1] - rate * own[at]) / (n - own[at]);
    variance += shift * shift;
  }
  const independent = variance > 0 ? Math.min(n, (rate * (1 - rate)) / variance) : n;
  return {
    ...counts,
    independent,
    ...wilson(rate, independent * (Z_95 / t95(roundedDf(effective - 1))) ** 2),
  };
}

export type ClusteredRate = ReturnType<typeof clusteredRate>;
