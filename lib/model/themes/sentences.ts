import type { Dataset } from "@/lib/corpus/dataset";
import { readStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { TONE_STEPS } from "@/lib/model/tone/stored";
import { sentenceTones, type Tone } from "@/lib/model/tone/tone";
import { scan } from "@/lib/model/words/scan";
import { ENDS_SENTENCE, NEGATED } from "@/lib/text/reading/marks";
import type { Passage } from "@/lib/text/reading/passage";
import { decode } from "@/lib/text/reading/units";

/** A sentence as its words' numbers in the vocabulary. A denied word's is negative, and an unknown word's is 0. */
export type Sentence = number[];

/** Visits each sentence of these reviews, with its place in its review. */
export function visitSentences(
  dataset: Dataset,
  rows: Uint32Array,
  visit: (sentence: Sentence, row: number, place: number) => void,
) {
  const wordOf = vocabularyOf(dataset).array("wordOf");
  readStream(dataset, "review", rows, (row, run) => {
    const { count, ids, marks } = decode(run);
    for (let at = 0, place = 0, sentence = []; at < count; at++) {
      sentence.push(marks[at] & NEGATED ? -wordOf[ids[at]] : wordOf[ids[at]]);
      if (!(marks[at] & ENDS_SENTENCE)) continue;
      visit(sentence, row, place++);
      sentence = [];
    }
  });
}

/** The same for a text that is not in the database. */
export function sentencesOf(dataset: Dataset, { tokens }: Passage): Sentence[] {
  const vocabulary = vocabularyOf(dataset);
  const sentences: Sentence[] = [[]];
  for (const { word, marks } of tokens) {
    sentences[sentences.length - 1].push(vocabulary.numberOf(word) * (marks & NEGATED ? -1 : 1));
    if (marks & ENDS_SENTENCE) sentences.push([]);
  }
  return sentences.slice(0, -1);
}

/** A text's tones as training would store them. */
export const tonesOf = (tone: Tone, text: string) =>
  sentenceTones(tone, scan(text)).tones.map((each) => Math.round(each * TONE_STEPS) / TONE_STEPS);
