import { sentenceTones, type Tone } from "@/lib/model/tone/tone";
import type { Scanned } from "@/lib/model/words/scan";
import { featuresOf } from "./linear/features";
import { setWeightSignals, type Weights } from "./linear/weights";
import { setSurfaceSignals, setToneSignals } from "./signals";

/** What reads the words: the models of whole reviews, and the model of one sentence. */
export interface WordModels {
  weights: Weights;
  tone: Tone;
}

/** Sets all of a text's signals, and returns its features. */
export function setSignals({ weights, tone }: WordModels, scanned: Scanned, signals: Float32Array) {
  const features = featuresOf(scanned, weights.bits);
  setSurfaceSignals(scanned, signals);
  setWeightSignals(weights, features.slots, signals);
  setToneSignals(sentenceTones(tone, scanned), signals);
  return features;
}
