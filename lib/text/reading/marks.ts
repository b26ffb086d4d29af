// What the reader notes of each word, as bits.

/** A denial covers it. */
export const NEGATED = 1;
/** The text just before it is "not " or "no ", which is the published rule of negation. */
export const AFTER_NOT = 2;
/** Punctuation parts it from the word before, within one sentence. */
export const PAUSED = 4;
/** It is the last of its sentence. Only such a word has either of the next two. */
export const ENDS_SENTENCE = 8;
export const EXCLAIMED = 16;
export const ASKED = 32;

/** A text as the numbers of its words' spellings, with the marks of each. */
export interface Reading {
  count: number;
  ids: Uint32Array;
  marks: Uint8Array;
}
