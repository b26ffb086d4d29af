import { addScaled, dot, type Vectors } from "@/lib/model/vectors/vectors";
import { POINTS, type Fit } from "./theme";

/** Weights are in log-odds. A word as like the seeds as this starts to count, and gains this much with its cosine. */
const START = { cosine: 0.3, gain: 8 };
const THRESHOLD = 3;

/** What a seed word weighs at least: enough by itself. */
const SEED_WEIGHT = THRESHOLD + 1.5;

const AGAINST = 2;

const LEAST_WEIGHT = 0.1;

/**
 * Logistic regression in which a word's weight is what its vector says, if that is above zero, plus a part of its own.
 * So most words weigh nothing, and a long sentence has no head start.
 */
export class ThemeLearner {
  private readonly direction: Float32Array;
  private offset = -START.gain * START.cosine;
  private readonly own = new Map<number, number>();
  threshold = THRESHOLD;

  /** `counts` says which words may have a weight. */
  constructor(
    private readonly vectors: Vectors,
    seeds: number[],
    private readonly counts: (word: number) => boolean,
  ) {
    this.direction = vectors.centreOf(seeds).map((value) => START.gain * value);
  }

  private likeness(word: number): number {
    const { values, starts } = this.vectors;
    return starts[word] >= 0 && this.counts(word)
      ? Math.max(0, dot(values, starts[word], this.direction) + this.offset)
      : 0;
  }

  weightOf(word: number): number {
    return this.likeness(word) + (this.own.get(word) ?? 0);
  }

  /** Makes each of these words enough for a match. */
  insistOn(words: number[]) {
    for (const word of words) this.own.set(word, Math.max(0, SEED_WEIGHT - this.likeness(word)));
  }

  /** Makes the words of a phrase enough together. One alone is left as it is. */
  insistOnAll(words: number[]) {
    const lacking = this.threshold + LEAST_WEIGHT - words.reduce((sum, word) => sum + this.weightOf(word), 0);
    if (words.length < 2 || lacking <= 0) return;
    for (const word of words) this.own.set(word, (this.own.get(word) ?? 0) + lacking / words.length);
  }

  /** Makes each of these words enough to undo one seed. */
  oppose(words: number[]) {
    for (const word of words) this.own.set(word, -AGAINST - this.likeness(word));
  }

  /** Scales what the vectors say. */
  shrink(share: number) {
    this.direction.forEach((value, at) => (this.direction[at] = share * value));
    this.offset *= share;
  }

  /** One step of gradient descent. `rates` are for the direction, the words' own parts and the threshold. */
  learn(words: number[], yes: boolean, rates: { direction: number; own: number; threshold: number }) {
    const { values, starts } = this.vectors;
    const likenesses = words.map((word) => this.likeness(word));
    const score = words.reduce(
      (sum, word, at) => sum + likenesses[at] + (this.own.get(word) ?? 0),
      -this.threshold,
    );
    const error = Number(yes) - 1 / (1 + Math.exp(-score));
    this.threshold -= rates.threshold * error;
    words.forEach((word, at) => {
      if (starts[word] < 0 || !this.counts(word)) return;
      if (rates.own > 0) this.own.set(word, (this.own.get(word) ?? 0) + rates.own * error);
      // A yes from the reader also draws the direction towards words that it has not reached.
      if (likenesses[at] === 0 && !(yes && rates.own > 0)) return;
      addScaled(this.direction, 0, values, starts[word], rates.direction * error);
      this.offset += 0.1 * rates.direction * error;
    });
  }

  fold(): Fit {
    const weighed = [...new Set([...this.vectors.words, ...this.own.keys()])]
      .map((word) => [word, Math.round(POINTS * this.weightOf(word))])
      .filter(([, weight]) => Math.abs(weight) >= POINTS * LEAST_WEIGHT)
      .sort((a, b) => b[1] - a[1]);
    // A sentence must say something to match.
    return {
      words: weighed.map(([word]) => word),
      weights: weighed.map(([, weight]) => weight),
      threshold: Math.round(POINTS * Math.max(1, this.threshold)),
    };
  }
}
