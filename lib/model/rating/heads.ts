import { applyHead, type Examples, type Head } from "./head";
import { FAMILIAR } from "./linear/signals";

/**
 * The main head trusts the word models as far as they earned in training. On a text made mostly of phrases
 * they never met, as real English is to the demo's model, a head that reads only the text's tone takes over.
 */
export interface Heads {
  main: Head;
  fallback: Head;
  /** All but one training review in a hundred had at least this share of familiar features. */
  familiar: number;
}

/** The fallback comes in between these multiples of `familiar`, and never has quite the whole say. */
const [STARTS, PEAKS] = [0.9, 0.7];
const MOST = 0.85;

export function usualFamiliarity({ width, signals, stars }: Examples): number {
  const shares = Float32Array.from(stars, (_, at) => signals[at * width + FAMILIAR]).sort();
  return shares[Math.floor(shares.length / 100)];
}

const spare = new Float64Array(5);

/** Writes the five probabilities, and returns the fallback's share in them. */
export function applyHeads(heads: Heads, signals: Float32Array, probabilities: Float64Array): number {
  applyHead(heads.main, signals, 0, probabilities);
  const shortfall = STARTS * heads.familiar - signals[FAMILIAR];
  if (shortfall <= 0) return 0;
  const share = MOST * Math.min(1, shortfall / ((STARTS - PEAKS) * heads.familiar));
  applyHead(heads.fallback, signals, 0, spare);
  for (let k = 0; k < 5; k++) probabilities[k] += share * (spare[k] - probabilities[k]);
  return share;
}
