import type { Dataset } from "@/lib/corpus/dataset";
import { applyHeads, type Heads } from "@/lib/model/rating/heads";
import { featuresOf } from "@/lib/model/rating/linear/features";
import { scanReviews, type Scanned } from "@/lib/model/rating/linear/scan";
import { setSurfaceSignals, SIGNALS } from "@/lib/model/rating/linear/signals";
import { setWeightSignals, type Weights } from "@/lib/model/rating/linear/weights";
import { CERTAIN } from "./metrics";

/** The test part: its rows, ascending, and five probabilities for each in parts of CERTAIN. */
export interface HeldOut {
  rows: Uint32Array;
  probabilities: Uint16Array;
}

/** Sets all of a text's signals, and returns its features. */
export function setSignals(weights: Weights, scanned: Scanned, signals: Float32Array) {
  const features = featuresOf(scanned, weights.bits);
  setSurfaceSignals(scanned, signals);
  setWeightSignals(weights, features.slots, signals);
  return features;
}

export function scoreReviews(
  dataset: Dataset,
  rows: Uint32Array,
  weights: Weights,
  heads: Heads,
): Uint16Array {
  const all = new Uint16Array(5 * rows.length);
  const signals = new Float32Array(SIGNALS);
  const probabilities = new Float64Array(5);
  let at = 0;
  scanReviews(dataset, rows, (_, scanned) => {
    setSignals(weights, scanned, signals);
    applyHeads(heads, signals, probabilities);
    for (const probability of probabilities) all[at++] = Math.round(probability * CERTAIN);
  });
  return all;
}

/** Visits the held-out reviews that pass `test`. The probabilities are overwritten for the next review. */
export function visitHeldOut(
  { rows, probabilities }: HeldOut,
  test: (row: number) => boolean,
  visit: (row: number, probabilities: Float64Array) => void,
) {
  const own = new Float64Array(5);
  for (let at = 0; at < rows.length; at++) {
    if (!test(rows[at])) continue;
    for (let k = 0; k < 5; k++) own[k] = probabilities[5 * at + k] * (1 / CERTAIN);
    visit(rows[at], own);
  }
}
