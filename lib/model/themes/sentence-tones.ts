import type { Dataset } from "@/lib/corpus/dataset";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { isTrained } from "@/lib/model/stored";
import { storedTones, TONE_STEPS } from "@/lib/model/tone/stored";
import { valenceOf } from "@/lib/model/words/sentiment";
import type { Side } from "@/lib/taxonomy/sides";
import { ENDS_SENTENCE, NEGATED } from "@/lib/text/reading/marks";
import { decode, type Run } from "@/lib/text/reading/units";
import { BUILT_IN, isPlain } from "./built-in";

const wordsOf = (side: Side) =>
  new Set(
    BUILT_IN.flatMap((theme) =>
      theme.side === side && !isPlain(theme.name) && (side === "complaint" || theme.aspect !== "ambience")
        ? theme.words
        : [],
    ),
  );

// A general list of rated words lacks "soggy" and "attentive". A word on both sides only names a subject.
const [PRAISING, COMPLAINING] = [wordsOf("praise"), wordsOf("complaint")];
const ratingOf = (word: string) =>
  valenceOf(word) || 2 * (Number(PRAISING.has(word)) - Number(COMPLAINING.has(word)));

/** "Not good" is less bad than "good" is good. */
const DENIED = -0.7;

/** The sum of ratings that makes a tone of 0.76. */
const STRONG = 4;

/** Makes a function that gives the tone of each sentence of a review: the model's, or without one that of its words. */
export function sentenceToner(dataset: Dataset): (row: number, run: Run) => number[] {
  if (isTrained(dataset)) {
    const { starts, tones } = storedTones(dataset);
    return (row) => Array.from(tones.subarray(starts[row], starts[row + 1]), (tone) => tone / TONE_STEPS);
  }
  const vocabulary = vocabularyOf(dataset);
  const ratings = dataset.once("word ratings", () => new Float32Array(vocabulary.size).fill(NaN));
  return (_, run) => {
    const { count, ids, marks } = decode(run);
    const tones: number[] = [];
    for (let at = 0, sum = 0; at < count; at++) {
      if (Number.isNaN(ratings[ids[at]])) ratings[ids[at]] = ratingOf(vocabulary.word(ids[at]));
      sum += ratings[ids[at]] * (marks[at] & NEGATED ? DENIED : 1);
      if (!(marks[at] & ENDS_SENTENCE)) continue;
      tones.push(Math.tanh(sum / STRONG));
      sum = 0;
    }
    return tones;
  };
}
