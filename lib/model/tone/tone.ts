import { prefetch } from "@/lib/model/words/prefetch";
import type { Scanned } from "@/lib/model/words/scan";
import { DENIED, lengthScale, LUKEWARM, OUTPUTS, TONE, toneFeatures } from "./features";

/** A linear model of one sentence. Its tone runs from -1, as in one-star reviews, to 1, as in five-star ones. */
export interface Tone {
  bits: number;
  /** For each slot, one for each output. */
  weights: Int16Array;
}

/** What one step of a weight is worth. */
export const TONE_UNIT = 1 / 16_384;

const featuresOf = ({ bits, weights }: Tone, scanned: Scanned) =>
  toneFeatures(scanned, { bits, weightAt: (slot) => weights[OUTPUTS * slot] * TONE_UNIT });

const weightOf = (weights: Int16Array, slot: number, output: number) =>
  slot < 0 ? DENIED[output] * weights[OUTPUTS * ~slot + output] : weights[OUTPUTS * slot + output];

/** One number for each sentence of a text. */
export interface Tones {
  tones: number[];
  lukewarm: number[];
}

export function sentenceTones(tone: Tone, scanned: Scanned): Tones {
  const { weights } = tone;
  const { sentences, ends, slots } = featuresOf(tone, scanned);
  prefetch(weights, slots, sentences > 0 ? ends[sentences - 1] : 0, OUTPUTS);
  const found: Tones = { tones: [], lukewarm: [] };
  for (let sentence = 0, at = 0; sentence < sentences; sentence++) {
    const scale = lengthScale(ends[sentence] - at) * TONE_UNIT;
    // Whole numbers, apart from the few negated words'.
    let [sum, tepid, deniedSum, deniedTepid] = [0, 0, 0, 0];
    for (const end = ends[sentence]; at < end; at++) {
      const slot = slots[at];
      if (slot >= 0) {
        sum += weights[OUTPUTS * slot + TONE];
        tepid += weights[OUTPUTS * slot + LUKEWARM];
      } else {
        deniedSum += weightOf(weights, slot, TONE);
        deniedTepid += weightOf(weights, slot, LUKEWARM);
      }
    }
    found.tones.push(Math.tanh((sum + deniedSum) * scale));
    found.lukewarm.push(Math.tanh((tepid + deniedTepid) * scale));
  }
  return found;
}

/** What each word adds to its sentence's tone, with a phrase's weight shared equally among its words. */
export function wordTones(tone: Tone, scanned: Scanned): number[] {
  const { weights } = tone;
  const { sentences, ends, slots, lastWords, lengths } = featuresOf(tone, scanned);
  const tones = Array<number>(scanned.count).fill(0);
  for (let sentence = 0, at = 0; sentence < sentences; sentence++) {
    const scale = lengthScale(ends[sentence] - at) * TONE_UNIT;
    for (; at < ends[sentence]; at++) {
      const weight = weightOf(weights, slots[at], TONE);
      for (let back = 0; back < lengths[at]; back++)
        tones[lastWords[at] - back] += (weight * scale) / lengths[at];
    }
  }
  return tones;
}
