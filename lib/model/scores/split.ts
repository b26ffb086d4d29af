import { scramble } from "@/lib/model/words/facts";
import type { Scanned } from "@/lib/model/words/scan";

export const TRAINING = 0;
const VALIDATION = 1;
export const TEST = 2;
export type Part = typeof TRAINING | typeof VALIDATION | typeof TEST;

/**
 * Seven tenths train, one validates and two test. The words alone decide, so copies of a review fall on one
 * side, and no seed can move a review into or out of the test part.
 */
export function partOf(scanned: Scanned): Part {
  const tenth = textHash(scanned) % 10;
  return tenth < 7 ? TRAINING : tenth === 7 ? VALIDATION : TEST;
}

export function textHash({ count, hashes }: Scanned): number {
  let hash = 0;
  for (let at = 0; at < count; at++) hash = (Math.imul(hash, 31) + hashes[at]) | 0;
  return scramble(hash) >>> 0;
}
