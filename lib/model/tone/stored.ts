import type { Dataset } from "@/lib/corpus/dataset";

/** Every sentence's tone as a byte, from -127 to 127. Review `row` has those from `starts[row]` up to `starts[row + 1]`. */
export interface StoredTones {
  starts: Uint32Array;
  tones: Int8Array;
}

export const TONE_STEPS = 127;

export const storedTones = (dataset: Dataset): StoredTones => ({
  starts: dataset.cachedArray("model.sentenceStarts", Uint32Array),
  tones: dataset.cachedArray("model.sentenceTones", Int8Array),
});
