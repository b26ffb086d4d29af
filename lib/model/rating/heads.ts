import { applyHead, type Examples, type Head } from "./head";
import { FAMILIAR, LENGTH } from "./signals";

/**
 * The main head learnt from whole reviews, and trusts the word models as far as they earned there. They mislead it on a
 * line or two, and on phrases that they never met, as real English is to the demo's model. There the brief head, which
 * reads only the sentences' tones, has the say.
 */
export interface Heads {
  main: Head;
  brief: Head;
  /** All but one training review in a hundred had at least this share of familiar features. */
  familiar: number;
  fullWords: number;
}

/** The brief head has no say from this many words, or from this share of the median review's if that is fewer. */
const FULL = { words: 27, ofMedian: 0.75 };

/** It has the whole say up to this share of that length. */
const BRIEF = 0.37;

/** It also comes in between these multiples of `familiar`. */
const [STARTS, PEAKS] = [0.9, 0.7];

/** Where the main head's experience ends. */
export function experienceOf({ width, signals, stars }: Examples): Pick<Heads, "familiar" | "fullWords"> {
  const quantile = (signal: number, share: number) =>
    Float32Array.from(stars, (_, at) => signals[at * width + signal]).sort()[
      Math.floor(share * stars.length)
    ];
  return {
    familiar: quantile(FAMILIAR, 0.01),
    fullWords: Math.min(FULL.words, FULL.ofMedian * Math.expm1(quantile(LENGTH, 0.5))),
  };
}

const spare = new Float64Array(5);

/** Writes the five probabilities, and returns the brief head's share in them. */
export function applyHeads(
  heads: Heads,
  signals: Float32Array,
  words: number,
  probabilities: Float64Array,
): number {
  applyHead(heads.main, signals, 0, probabilities);
  const forLength = Math.log(Math.max(1, words) / heads.fullWords) / Math.log(BRIEF);
  const forNovelty = (STARTS * heads.familiar - signals[FAMILIAR]) / ((STARTS - PEAKS) * heads.familiar || 1);
  const share = Math.min(1, Math.max(0, forLength, forNovelty));
  if (share === 0) return 0;
  applyHead(heads.brief, signals, 0, spare);
  for (let k = 0; k < 5; k++) probabilities[k] += share * (spare[k] - probabilities[k]);
  return share;
}
