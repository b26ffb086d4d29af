import { ENDS_SENTENCE, type Reading } from "./marks";

// A reading as 16-bit units, which is how the word stream stores it and how terms are found in it.
//
//   1 to 7            the marks NEGATED, AFTER_NOT and PAUSED of the word that follows
//   8 to 11           a sentence's end, with its EXCLAIMED and ASKED. One stands before every text, too
//   16 to 0xdfff      the spelling of that number
//   0xe000 to 0xefff  the first half of a higher number
//   0xf000 to 0xffff  its second half
//
// No unit can be mistaken for another kind, so a scan may start anywhere and go either way.

export const END = 8;
export const FIRST_ID = 16;
export const FIRST_HALF = 0xe000;
export const SECOND_HALF = 0xf000;
export const MAX_ID = FIRST_HALF + 2 ** 24 - 1;

/** The most units that a word can take. */
export const WORD_UNITS = 4;

export const isEnd = (unit: number) => unit >> 3 === 1;

export const firstUnitOf = (id: number) => (id < FIRST_HALF ? id : FIRST_HALF + ((id - FIRST_HALF) >> 12));

/** The spelling that starts at this unit. */
export const idAt = (units: Uint16Array, at: number) =>
  units[at] < FIRST_HALF ? units[at] : FIRST_HALF + (((units[at] & 0xfff) << 12) | (units[at + 1] & 0xfff));

/** Writes a word at `at`, and says where the next goes. */
export function writeWord(units: Uint16Array, at: number, id: number, marks: number): number {
  if (marks & 7) units[at++] = marks & 7;
  units[at++] = firstUnitOf(id);
  if (id >= FIRST_HALF) units[at++] = SECOND_HALF | ((id - FIRST_HALF) & 0xfff);
  if (marks & ENDS_SENTENCE) units[at++] = END | (marks >> 4);
  return at;
}

/** One text: the units from `from` up to `to`. */
export interface Run {
  units: Uint16Array;
  from: number;
  to: number;
}

const decoded: Reading = { count: 0, ids: new Uint32Array(4096), marks: new Uint8Array(4096) };

/** The result is overwritten by the next call. */
export function decode({ units, from, to }: Run): Reading {
  if (to - from > decoded.ids.length)
    Object.assign(decoded, { ids: new Uint32Array(to - from), marks: new Uint8Array(to - from) });
  const { ids, marks } = decoded;
  let count = 0;
  let before = 0;
  for (let at = from; at < to; at++) {
    const unit = units[at];
    if (unit >= FIRST_ID) {
      ids[count] = unit < FIRST_HALF ? unit : idAt(units, at++);
      marks[count++] = before;
      before = 0;
    } else if (unit < END) before = unit;
    else marks[count - 1] |= ENDS_SENTENCE | ((unit & 3) << 4);
  }
  decoded.count = count;
  return decoded;
}

/** The sentence that holds this unit, with its end. */
export function sentenceAt(units: Uint16Array, at: number): Run {
  let from = at;
  let to = at;
  while (!isEnd(units[from - 1])) from--;
  while (!isEnd(units[to++]));
  return { units, from, to };
}
