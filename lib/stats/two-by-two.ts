import { normalTail, Z_95 } from "./distributions";

/** Groups A and B, each as [with, without]. */
export type TwoByTwo = [[number, number], [number, number]];

export interface Interval {
  estimate: number;
  low: number;
  high: number;
}

const around = (estimate: number, error: number, scale = (value: number) => value): Interval => ({
  estimate: scale(estimate),
  low: scale(estimate - Z_95 * error),
  high: scale(estimate + Z_95 * error),
});

/** Fisher's exact test: two-sided, and one-sided for A above B. */
export function fisher([[a, b], [c, d]]: TwoByTwo) {
  const [inA, withWord, all] = [a + b, a + c, a + b + c + d];
  const [least, most] = [Math.max(0, inA + withWord - all), Math.min(inA, withWord)];
  // Hypergeometric log-probabilities up to a constant, each from the one before.
  const logs = new Float64Array(most - least + 1);
  let peak = 0;
  for (let k = least; k < most; k++) {
    logs[k - least + 1] =
      logs[k - least] + Math.log(((inA - k) * (withWord - k)) / ((k + 1) * (all - inA - withWord + k + 1)));
    peak = Math.max(peak, logs[k - least + 1]);
  }
  let [total, asExtreme, above] = [0, 0, 0];
  logs.forEach((log, at) => {
    const weight = Math.exp(log - peak);
    total += weight;
    if (log <= logs[a - least] + 1e-7) asExtreme += weight;
    if (at >= a - least) above += weight;
  });
  return { p: asExtreme / total, pOneSided: above / total };
}

/** The textbook comparison of two shares, which treats every review as independent. Null is "undefined here". */
export function compareShares(table: TwoByTwo) {
  const [[a, b], [c, d]] = table;
  const [inA, inB, all] = [a + b, c + d, a + b + c + d];
  const margins = inA * inB * (a + c) * (b + d);
  const cross = a * d - b * c;
  const chi = (correction: number) =>
    margins > 0 ? Math.max(0, Math.abs(cross) - correction) * Math.sqrt(all / margins) : null;
  const [yates, plain] = [chi(all / 2), chi(0)];
  const [shareA, shareB] = [inA > 0 ? a / inA : null, inB > 0 ? c / inB : null];
  const exact = margins > 0 ? fisher(table) : null;
  return {
    table,
    shareA,
    shareB,
    chiSquared: yates === null ? null : yates ** 2,
    p: yates === null ? null : 2 * normalTail(yates),
    pOneSided: yates === null ? null : normalTail(Math.sign(cross) * yates),
    chiSquaredUncorrected: plain === null ? null : plain ** 2,
    pUncorrected: plain === null ? null : 2 * normalTail(plain),
    fisherP: exact?.p ?? null,
    fisherPOneSided: exact?.pOneSided ?? null,
    /** An expected count under 5, where Fisher's test is the one to trust. */
    smallCells: Math.min(inA, inB) * Math.min(a + c, b + d) < 5 * Math.max(all, 1),
    difference:
      shareA === null || shareB === null
        ? null
        : around(shareA - shareB, Math.sqrt((shareA * (1 - shareA)) / inA + (shareB * (1 - shareB)) / inB)),
    oddsRatio:
      a * b * c * d > 0
        ? around(Math.log((a * d) / (b * c)), Math.sqrt(1 / a + 1 / b + 1 / c + 1 / d), Math.exp)
        : null,
  };
}
