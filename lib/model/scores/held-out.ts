import type { Dataset } from "@/lib/corpus/dataset";
import { setSignals, type WordModels } from "@/lib/model/rating/all-signals";
import { applyHeads, type Heads } from "@/lib/model/rating/heads";
import { SIGNALS } from "@/lib/model/rating/signals";
import { scanReviews } from "@/lib/model/words/scan";
import { CERTAIN } from "./metrics";

/** The test part: its rows, ascending, and five probabilities for each in parts of CERTAIN. */
export interface HeldOut {
  rows: Uint32Array;
  probabilities: Uint16Array;
}

export function scoreReviews(
  dataset: Dataset,
  rows: Uint32Array,
  models: WordModels,
  heads: Heads,
): Uint16Array {
  const all = new Uint16Array(5 * rows.length);
  const signals = new Float32Array(SIGNALS);
  const probabilities = new Float64Array(5);
  let at = 0;
  scanReviews(dataset, rows, (_, scanned) => {
    setSignals(models, scanned, signals);
    applyHeads(heads, signals, scanned.count, probabilities);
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
