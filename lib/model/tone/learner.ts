import { prefetch } from "@/lib/model/words/prefetch";
import type { Scanned } from "@/lib/model/words/scan";
import type { Random } from "@/lib/stats/random";
import { DENIED, lengthScale, OUTPUTS, toneFeatures, type ToneFeatures } from "./features";
import { TONE_UNIT, type Tone } from "./tone";

/** Each review is kept from one of this many models, which can then score it as honestly as a new text. */
export const FOLDS = 3;

/** For each output, a slot has a weight for each fold and the sum of their squared gradients. */
const PART = FOLDS + 1;
const SLOT = OUTPUTS * PART;

const RATE = 0.03;
const BUSINESS_RATE = 0.1;

/** What one to five stars ask of each output. Short of 1, so that the strongest sentences can stand out. */
const TARGETS = [
  [-0.8, -0.4, 0, 0.4, 0.8],
  [-0.55, 0.3, 0.6, 0.15, -0.5],
];

/**
 * How much of a sentence's error is its whole review's. With none, "The soup was lovely" in a one-star review would
 * be pulled down as hard as the complaint beside it.
 */
const SHARED_ERROR = 0.65;

/** The share of rated words that are hidden, so that the ratings learn to stand in for words never met. */
const HIDDEN = 0.1;

/** What is known of a review beside its words. Its business is 0 if that is unknown. */
export interface Lesson {
  stars: number;
  business: number;
  fold: number;
  importance: number;
}

/** Learns sentence tone from reviews' stars by AdaGrad, on squared error. */
export class ToneLearner {
  private readonly table: Float32Array;
  private readonly tableBits: Int32Array;
  /** By business and output: what its stars owe to the place, and the sum of squared gradients. It keeps dishes from taking the credit. */
  private readonly offsets: Float32Array;
  private readonly tones: number[] = [];

  constructor(
    private readonly bits: number,
    businesses: number,
    private readonly random: Random,
  ) {
    this.table = new Float32Array(SLOT << bits);
    this.tableBits = new Int32Array(this.table.buffer);
    this.offsets = new Float32Array(2 * OUTPUTS * (businesses + 1));
  }

  learn(scanned: Scanned, lesson: Lesson) {
    const { table, bits } = this;
    const { fold } = lesson;
    const weightAt = (slot: number) => table[SLOT * slot + ((fold + 1) % FOLDS)];
    const features = toneFeatures(scanned, { bits, weightAt }, () => this.random() < HIDDEN);
    prefetch(this.tableBits, features.slots, features.ends[features.sentences - 1] ?? 0, SLOT);
    for (let output = 0; output < OUTPUTS; output++) this.descend(features, output, lesson);
  }

  /** One step for each of the two models that may see this review. */
  private descend(features: ToneFeatures, output: number, { stars, business, fold, importance }: Lesson) {
    const { table, offsets, tones } = this;
    const { sentences, ends, slots } = features;
    const [one, other] = [1, 2].map((step) => PART * output + ((fold + step) % FOLDS));
    const squares = PART * output + FOLDS;
    const offset = 2 * (OUTPUTS * business + output);
    const denied = DENIED[output];
    const means = this.score(features, one, other, denied, offsets[offset]);
    const target = TARGETS[output][stars - 1];
    // A sentence of a short review says more of its stars.
    const weight = importance * (8 / (sentences + 1)) ** 0.7;
    const errorOf = (own: number, mean: number) =>
      weight * (target - SHARED_ERROR * mean - (1 - SHARED_ERROR) * own);
    let total = 0;
    for (let sentence = 0, at = 0; sentence < sentences; sentence++) {
      const scale = lengthScale(ends[sentence] - at);
      const first = scale * errorOf(tones[2 * sentence], means[0]);
      const second = scale * errorOf(tones[2 * sentence + 1], means[1]);
      const square = (first * first + second * second) / FOLDS;
      total += (first + second) / 2 / scale;
      for (const end = ends[sentence]; at < end; at++) {
        const base = SLOT * (slots[at] < 0 ? ~slots[at] : slots[at]);
        const step =
          (slots[at] < 0 ? denied * RATE : RATE) / Math.sqrt((table[base + squares] += square) + 1);
        table[base + one] += step * first;
        table[base + other] += step * second;
      }
    }
    if (business > 0)
      offsets[offset] += (BUSINESS_RATE * total) / Math.sqrt((offsets[offset + 1] += total * total) + 10);
  }

  /** Leaves two models' tones for each sentence in `tones`, and gives their means. */
  private score(
    { sentences, ends, slots }: ToneFeatures,
    one: number,
    other: number,
    denied: number,
    offset: number,
  ) {
    const { table, tones } = this;
    const means = [0, 0];
    for (let sentence = 0, at = 0; sentence < sentences; sentence++) {
      const scale = lengthScale(ends[sentence] - at);
      let first = 0;
      let second = 0;
      for (const end = ends[sentence]; at < end; at++) {
        const base = SLOT * (slots[at] < 0 ? ~slots[at] : slots[at]);
        const sign = slots[at] < 0 ? denied : 1;
        first += sign * table[base + one];
        second += sign * table[base + other];
      }
      means[0] += (tones[2 * sentence] = Math.tanh(first * scale + offset)) / sentences;
      means[1] += (tones[2 * sentence + 1] = Math.tanh(second * scale + offset)) / sentences;
    }
    return means;
  }

  /** Each fold's model and their mean, in memory that threads can share. */
  freeze(): { tone: Tone; folds: Tone[] } {
    const { table, bits } = this;
    const [mean, ...folds] = Array.from(
      { length: FOLDS + 1 },
      () => new Int16Array(new SharedArrayBuffer((2 * OUTPUTS) << bits)),
    );
    for (let slot = 0; slot < mean.length; slot++) {
      let sum = 0;
      for (let fold = 0; fold < FOLDS; fold++)
        sum += folds[fold][slot] = Math.max(
          -0x7fff,
          Math.min(0x7fff, Math.round(table[PART * slot + fold] / TONE_UNIT)),
        );
      mean[slot] = Math.round(sum / FOLDS);
    }
    return { tone: { bits, weights: mean }, folds: folds.map((weights) => ({ bits, weights })) };
  }
}
