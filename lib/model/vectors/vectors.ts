import type { Dataset } from "@/lib/corpus/dataset";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";

export const DIMENSIONS = 96;

/** Words that are used alike point the same way. */
export interface VectorArrays {
  /** Their numbers in the vocabulary. */
  vectorWords: Uint32Array;
  /** DIMENSIONS for each word, of length 1. */
  vectorValues: Float32Array;
  /** 1 for the name of a dish or a cuisine. */
  vectorDishes: Uint8Array;
}

export function dot(a: Float32Array, from: number, b: Float32Array, other = 0): number {
  let sum = 0;
  for (let at = 0; at < DIMENSIONS; at++) sum += a[from + at] * b[other + at];
  return sum;
}

export function addScaled(
  target: Float32Array,
  to: number,
  source: Float32Array,
  from: number,
  scale: number,
) {
  for (let at = 0; at < DIMENSIONS; at++) target[to + at] += scale * source[from + at];
}

export function normalise(values: Float32Array, from = 0) {
  const length = Math.sqrt(dot(values, from, values, from)) || 1;
  for (let at = 0; at < DIMENSIONS; at++) values[from + at] /= length;
}

export class Vectors {
  readonly words: Uint32Array;
  readonly values: Float32Array;
  readonly dishes: Uint8Array;
  /** By word number: where its vector starts in `values`, or -1. */
  readonly starts: Int32Array;

  constructor(dataset: Dataset, arrays: VectorArrays) {
    [this.words, this.values, this.dishes] = [arrays.vectorWords, arrays.vectorValues, arrays.vectorDishes];
    this.starts = new Int32Array(vocabularyOf(dataset).array("reviews").length).fill(-1);
    this.words.forEach((word, place) => (this.starts[word] = place * DIMENSIONS));
  }

  has(word: number) {
    return this.starts[word] >= 0;
  }

  isDish(word: number) {
    return this.dishes[this.starts[word] / DIMENSIONS] === 1;
  }

  /** The direction of those of these words that have one. */
  centreOf(words: number[]): Float32Array {
    const centre = new Float32Array(DIMENSIONS);
    for (const word of words) if (this.has(word)) addScaled(centre, 0, this.values, this.starts[word], 1);
    normalise(centre);
    return centre;
  }

  /** Every other word with its cosine to these, nearest first. */
  nearest(words: number[]) {
    const [centre, given] = [this.centreOf(words), new Set(words)];
    return Array.from(this.words, (word, place) => ({
      word,
      similarity: dot(this.values, place * DIMENSIONS, centre),
    }))
      .filter(({ word }) => !given.has(word))
      .sort((a, b) => b.similarity - a.similarity);
  }
}
