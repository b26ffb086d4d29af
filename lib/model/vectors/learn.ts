import type { Dataset } from "@/lib/corpus/dataset";
import { readStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { seededRandom } from "@/lib/stats/random";
import { ENDS_SENTENCE } from "@/lib/text/reading/marks";
import { decode } from "@/lib/text/reading/units";
import { isStopWord } from "@/lib/text/stop-words";
import { findDishes } from "./dishes";
import { factorise, type Sparse } from "./factorise";
import { DIMENSIONS, type VectorArrays } from "./vectors";

/** With fewer reviews than this, what words stand near each other is mostly chance. */
export const MIN_VECTOR_REVIEWS = 2000;

const MAX_WORDS = 16_000;
const MIN_REVIEWS_A_WORD = 8;
/** Only the commonest words count as neighbours. */
const CONTEXTS = 3000;
/** In words that have a vector, within one sentence. */
const WINDOW = 4;

/** The commonest words that say something, commonest first. */
function chooseWords(dataset: Dataset): Uint32Array {
  const vocabulary = vocabularyOf(dataset);
  const reviews = vocabulary.array("reviews");
  const common = [...reviews.keys()]
    .filter((word) => reviews[word] >= MIN_REVIEWS_A_WORD)
    .sort((a, b) => reviews[b] - reviews[a]);
  return Uint32Array.from(
    common.slice(0, MAX_WORDS).filter((word) => !isStopWord(vocabulary.wordNumbered(word))),
  );
}

function countNeighbours(dataset: Dataset, rows: Uint32Array, words: Uint32Array, width: number) {
  const wordOf = vocabularyOf(dataset).array("wordOf");
  const places = new Int32Array(vocabularyOf(dataset).array("reviews").length).fill(-1);
  words.forEach((word, place) => (places[word] = place));
  const counts = new Uint16Array(words.length * width);
  const count = (place: number, context: number) =>
    context < width && counts[place * width + context] < 0xffff && counts[place * width + context]++;
  const sentence: number[] = [];
  readStream(dataset, "review", rows, (_, run) => {
    const reading = decode(run);
    for (let at = 0; at < reading.count; at++) {
      const place = places[wordOf[reading.ids[at]]];
      if (place >= 0) {
        for (let back = Math.max(0, sentence.length - WINDOW); back < sentence.length; back++) {
          count(place, sentence[back]);
          count(sentence[back], place);
        }
        sentence.push(place);
      }
      if (reading.marks[at] & ENDS_SENTENCE) sentence.length = 0;
    }
  });
  return counts;
}

/** Positive pointwise mutual information, with the contexts' counts smoothed (Levy, Goldberg and Dagan, 2015). */
function associations(counts: Uint16Array, width: number): Sparse {
  const height = counts.length / width;
  const [rowSums, columnSums] = [new Float64Array(height), new Float64Array(width)];
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at++) {
      rowSums[row] += counts[at];
      columnSums[column] += counts[at];
    }
  }
  const smoothed = columnSums.map((sum) => sum ** 0.75);
  const total = smoothed.reduce((sum, each) => sum + each, 0);
  const matrix: Sparse = { width, ends: [], columns: [], values: [] };
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at++) {
      if (counts[at] === 0) continue;
      // One meeting is weak evidence, so each count gives a little up.
      const information = Math.log(((counts[at] - 0.5) * total) / rowSums[row] / smoothed[column]);
      if (information <= 0.2) continue;
      matrix.columns.push(column);
      matrix.values.push(information);
    }
    matrix.ends.push(matrix.values.length);
  }
  return matrix;
}

/** Learns from which words share a sentence in these reviews. With too few, there are no vectors. */
export function learnVectors(dataset: Dataset, rows: Uint32Array, seed: number): VectorArrays {
  const vectorWords = rows.length < MIN_VECTOR_REVIEWS ? new Uint32Array() : chooseWords(dataset);
  if (vectorWords.length < 2 * DIMENSIONS)
    return {
      vectorWords: new Uint32Array(),
      vectorValues: new Float32Array(),
      vectorDishes: new Uint8Array(),
    };
  const width = Math.min(CONTEXTS, vectorWords.length);
  const vectorValues = factorise(
    associations(countNeighbours(dataset, rows, vectorWords, width), width),
    seededRandom(seed),
  );
  return { vectorWords, vectorValues, vectorDishes: findDishes(dataset, rows, vectorWords, vectorValues) };
}
