import type { Dataset } from "@/lib/corpus/dataset";
import { readStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { hashWord } from "@/lib/model/words/facts";
import { decode } from "@/lib/text/reading/units";
import { slotOfWord } from "./linear/features";
import { UNIT, WIDTH, type Weights } from "./linear/weights";
import { CLASSES } from "./signals";

/** Hashes of words in a sample of the training reviews. The weights' table cannot tell, since its slots collide. */
export interface Vocabulary {
  known: Set<number>;
  common: Set<number>;
}

/** A word is common when this share of reviews use it. */
const COMMON = 0.002;
const TELLING_WORDS = 15;
/** A telling word is used at this many businesses, so that no restaurant's name is one. */
const MIN_BUSINESSES = 5;

export const DIRECTIONS = ["up", "down", "middle"] as const;

export interface TellingWord {
  direction: (typeof DIRECTIONS)[number];
  word: string;
  weight: number;
  /** Of the sampled reviews. */
  share: number;
}

export function surveyWords(dataset: Dataset, rows: Uint32Array, { bits, table }: Weights) {
  const business = dataset.column("review.business");
  const uses = new Map<number, { reviews: number; row: number; businesses: number[] }>();
  const vocabulary = vocabularyOf(dataset);
  const wordOf = vocabulary.array("wordOf");
  readStream(dataset, "review", rows.toSorted(), (row, run) => {
    const { count, ids } = decode(run);
    for (const id of ids.subarray(0, count)) {
      const word = wordOf[id];
      let use = uses.get(word);
      if (!use) uses.set(word, (use = { reviews: 0, row: 0, businesses: [] }));
      if (use.row === row) continue;
      use.row = row;
      use.reviews++;
      // A review of an unknown business stands for a business of its own.
      const at = business[row] || -row;
      if (use.businesses.length < MIN_BUSINESSES && !use.businesses.includes(at)) use.businesses.push(at);
    }
  });
  const named = [...uses].map(([word, use]) => [vocabulary.wordNumbered(word), use] as const);
  const frequent = (least: number) => named.filter(([, { reviews }]) => reviews >= least);
  const candidates = frequent(rows.length / 1000).filter(
    ([, use]) => use.businesses.length === MIN_BUSINESSES,
  );
  const telling = DIRECTIONS.flatMap((direction): TellingWord[] =>
    candidates
      .map(([word, { reviews }]) => {
        const base = slotOfWord(hashWord(word), bits) * WIDTH;
        const tilt = (table[base] + table[base + 1] + table[base + 2] + table[base + 3]) / 4;
        const weight = { up: tilt, down: -tilt, middle: table[base + CLASSES + 2] }[direction] * UNIT;
        return { direction, word, weight, share: reviews / rows.length };
      })
      .filter(({ weight }) => weight > 0)
      .sort((a, b) => b.weight - a.weight)
      .slice(0, TELLING_WORDS),
  );
  const hashes = (least: number) => Int32Array.from(frequent(least), ([word]) => hashWord(word));
  return { known: hashes(1), common: hashes(Math.max(2, COMMON * rows.length)), telling };
}
