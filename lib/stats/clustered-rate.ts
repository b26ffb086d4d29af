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
  cells: ArrayLike<number>;
  /** A cell whose trials each stand alone, since their clusters are unknown. */
  loose?: number;
}

/**
 * A rate with a 95% interval that allows for clustering: Wilson's interval at Korn and Graubard's effective
 * sample size, from the leave-one-cluster-out variance and the effective number of clusters.
 */
export function clusteredRate({ trials, hits, cells, loose = -1 }: Clusters) {
  let [n, y, squares, clusters, largest] = [0, 0, 0, 0, -1];
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    const size = trials[cell];
    if (size === 0) continue;
    n += size;
    y += hits[cell];
    squares += cell === loose ? size : size * size;
    if (cell === loose) continue;
    clusters++;
    if (largest < 0 || size > trials[largest]) largest = cell;
  }
  const rate = n > 0 ? y / n : 0;
  const effective = effectiveNumber(n, squares);
  const counts = { trials: n, hits: y, rate, clusters, effective, largest };
  // One cluster says nothing about how clusters vary.
  if (effective <= 1) return { ...counts, independent: 1, low: 0, high: 1 };

  let variance = 0;
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    const size = trials[cell];
    if (size === 0) continue;
    variance +=
      cell === loose
        ? (hits[cell] * (1 - rate) ** 2 + (size - hits[cell]) * rate ** 2) / (n - 1) ** 2
        : ((hits[cell] - rate * size) / (n - size)) ** 2;
  }
  const independent = variance > 0 ? Math.min(n, (rate * (1 - rate)) / variance) : n;
  return {
    ...counts,
    independent,
    ...wilson(rate, independent * (Z_95 / t95(roundedDf(effective - 1))) ** 2),
  };
}

export type ClusteredRate = ReturnType<typeof clusteredRate>;
