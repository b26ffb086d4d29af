import { Passage, type Span } from "@/lib/text/reading/passage";
import { SENTENCE_BREAK, type Features } from "./linear/features";
import { RARITY, UNIT, WIDTH, type Weights } from "./linear/weights";
import { CLASSES, classScale, thresholdScale } from "./signals";

/** `push` is in stars. Offsets are in UTF-16 code units. */
export interface Pushed extends Span {
  push: number;
}

export interface Explanation {
  /** What the offsets refer to, so that an answer still makes sense once the reader has typed on. */
  text: string;
  /** The mean rating in training. The pushes of all words lead from here to the expected rating. */
  start: number;
  sentences: (Pushed & { words: Pushed[] })[];
}

/** A point of tone as log-odds, in the main head and in the brief one. */
const TONE_TILTS = { main: 0.5, brief: 4 };

/** Roughly how far the expected rating moves, mid-scale, when all four log-odds move by one. */
const STARS_PER_TILT = 0.5;

/** Each word's log-odds of a higher rating, with a phrase's weight shared equally among its words. */
export function tilts(
  { table }: Weights,
  tones: number[],
  { slots, firstWords, lastWords }: Features,
  brief: number,
) {
  const main = 1 - brief;
  const rarities = Array.from(slots, (slot) => table[slot * WIDTH + RARITY] * UNIT).filter(Boolean);
  const forThresholds = (main * UNIT * thresholdScale(rarities.length)) / 4;
  const forClasses = (main * UNIT * classScale(rarities.reduce((sum, each) => sum + each * each, 0))) / 10;
  const byWord = tones.map((tone) => tone * (main * TONE_TILTS.main + brief * TONE_TILTS.brief));
  slots.forEach((slot, at) => {
    if (slot === SENTENCE_BREAK) return;
    let tilt = 0;
    for (let k = 0; k < 4; k++) tilt += forThresholds * table[slot * WIDTH + k];
    // The slope of the five class weights against stars, with the fifth put in terms of the rest.
    for (let k = 0; k < 4; k++) tilt += forClasses * (k - 4) * table[slot * WIDTH + CLASSES + k];
    for (let word = firstWords[at]; word <= lastWords[at]; word++) {
      byWord[word] += tilt / (lastWords[at] - firstWords[at] + 1);
    }
  });
  return byWord;
}

/**
 * Turns tilts into pushes that add up to `shift`. The head is not linear, so the words that lean up are all
 * stretched by one factor and those that lean down are shrunk by the same, which keeps every word's sign and rank.
 */
export function pushesOf(byWord: number[], shift: number): number[] {
  const up = byWord.reduce((sum, tilt) => sum + Math.max(0, tilt), 0);
  const down = byWord.reduce((sum, tilt) => sum - Math.min(0, tilt), 0);
  if ((shift > 0 && up === 0) || (shift < 0 && down === 0)) {
    const spare = (shift - up + down) / byWord.length;
    return byWord.map((tilt) => tilt + spare);
  }
  // Solves raised - lowered = shift with raised × lowered = up × down.
  const raised = (shift + Math.sqrt(shift * shift + 4 * up * down)) / 2;
  return byWord.map((tilt) =>
    tilt > 0 ? (tilt * raised) / up : tilt < 0 ? (tilt * (raised - shift)) / down : 0,
  );
}

/** `sources` says which word of the text each tilt belongs to. */
export function explain(
  text: string,
  byWord: number[],
  sources: Uint16Array,
  start: number,
  expected: number,
): Explanation {
  const pushes = pushesOf(
    byWord.map((tilt) => STARS_PER_TILT * tilt),
    expected - start,
  );
  const passage = new Passage(text);
  const all = passage.tokens.map(({ start, end }) => ({ start, end, push: 0 }));
  pushes.forEach((push, at) => (all[sources[at]].push += push));
  let next = 0;
  return {
    text,
    start,
    sentences: passage.sentences().map((sentence) => {
      const first = next;
      while (next < all.length && all[next].start < sentence.end) next++;
      const words = all.slice(first, next);
      return { ...sentence, push: words.reduce((sum, { push }) => sum + push, 0), words };
    }),
  };
}
