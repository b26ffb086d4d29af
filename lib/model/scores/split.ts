import { scramble } from "@/lib/model/rating/linear/scan";

export const TRAINING = 0;
export const VALIDATION = 1;
export const TEST = 2;
export type Part = typeof TRAINING | typeof VALIDATION | typeof TEST;

/**
 * Seven tenths train, one validates and two test. The words alone decide, so copies of a review fall on one
 * side, and no seed can move a review into or out of the test part.
 */
export function partOf(hashes: Int32Array): Part {
  let hash = 0;
  for (let at = 0; at < hashes.length; at++) hash = (Math.imul(hash, 31) + hashes[at]) | 0;
  const tenth = (scramble(hash) >>> 0) % 10;
  return tenth < 7 ? TRAINING : tenth === 7 ? VALIDATION : TEST;
}
