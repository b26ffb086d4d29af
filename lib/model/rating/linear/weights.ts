import { WeightSums } from "@/lib/model/rating/signals";
import { prefetch } from "@/lib/model/words/prefetch";
import { SENTENCE_BREAK } from "./features";

/**
 * A slot holds four threshold weights, four class weights and its rarity, which is 0 if it was never met. The
 * weight for five stars is what makes the classes' sum 0.
 */
export const WIDTH = 9;
export const RARITY = 8;

/** What one step of a stored weight is worth. */
export const UNIT = 1 / 1024;

/** The trained linear models. */
export interface Weights {
  bits: number;
  table: Int16Array;
  biases: number[];
}

const weightSums = new WeightSums();

/** Sets the signals that come from the linear models. */
export function setWeightSignals({ table, biases }: Weights, slots: Int32Array, signals: Float32Array) {
  const { sums } = weightSums;
  prefetch(table, slots, slots.length, WIDTH);
  sums.fill(0);
  let known = 0;
  let squaredRarity = 0;
  for (let at = 0; at < slots.length; at++) {
    if (slots[at] === SENTENCE_BREAK) {
      weightSums.endSentence((sums[0] + sums[1] + sums[2] + sums[3]) * UNIT, known);
      continue;
    }
    const base = slots[at] * WIDTH;
    const rarity = table[base + RARITY];
    known += Math.min(rarity, 1);
    squaredRarity += rarity * rarity;
    for (let k = 0; k < RARITY; k++) sums[k] += table[base + k];
  }
  for (let k = 0; k < RARITY; k++) sums[k] *= UNIT;
  weightSums.finish(slots.length, squaredRarity * UNIT * UNIT, biases, signals);
}
