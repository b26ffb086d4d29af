import { scramble } from "@/lib/model/words/facts";
import { MAX_WORDS, TURNED, type Scanned } from "@/lib/model/words/scan";
import { ENDS_SENTENCE, EXCLAIMED, NEGATED } from "@/lib/text/reading/marks";

/** Raise this whenever a stored model would read a text differently: its scan, features, signals or head. */
export const FEATURE_VERSION = 5;

/** Stands among a text's slots at the end of each sentence. No feature has this slot. */
export const SENTENCE_BREAK = 0;

/** This many words at each end of a review get marked copies, since verdicts tend to stand there. */
const EDGE_WORDS = 8;

const [WORD, PAIR, TRIPLE, GAPPED_PAIR, OPENING, CLOSING, AFTER_NEGATION] = [0, 1, 2, 3, 4, 5, 6];
const [FULL_STOP, EXCLAMATION] = [1, 2];

export const MAX_FEATURES = 8 * MAX_WORDS;

/** A text's features, each once, as slots of a table. */
export interface Features {
  slots: Int32Array;
  /** The first and last word that made each feature. */
  firstWords: Int16Array;
  lastWords: Int16Array;
}

/** The table has 2^bits slots. */
export const bitsFor = (reviews: number) => Math.max(18, Math.min(22, Math.ceil(Math.log2(reviews * 16))));

/** Single words keep the first slots to themselves, away from collisions with the far more numerous phrases. */
export const wordSlots = (bits: number) => 1 << (bits - 3);

function slotOf(kind: number, hash: number, bits: number) {
  const words = wordSlots(bits);
  const mixed = scramble((hash + Math.imul(kind, 0x9e3779b9)) | 0);
  return kind === WORD ? mixed & (words - 1) || 1 : words + (((mixed >>> (29 - bits)) * 7) >> 6);
}

export const slotOfWord = (hash: number, bits: number) => slotOf(WORD, hash, bits);

const slots = new Int32Array(MAX_FEATURES);
const firstWords = new Int16Array(MAX_FEATURES);
const lastWords = new Int16Array(MAX_FEATURES);

/** An open-addressed set of this text's slots. Each call uses only as much as it needs, to stay in cache. */
const taken = new Int32Array(1 << 17);

const pair = (first: number, second: number) => (Math.imul(first, 0x2c1b3c6d) + second) | 0;

/** A feature's kind, until it has its slot. */
const kinds = new Int8Array(MAX_FEATURES);
const BREAK = -1;

let listed = 0;

function add(kind: number, hash: number, first: number, last: number) {
  const at = listed++;
  kinds[at] = kind;
  slots[at] = hash;
  firstWords[at] = first;
  lastWords[at] = last;
}

/** Turns the listed features into slots, keeps the first of each, and says how many are left. */
function distinctSlots(words: number, bits: number): number {
  const mask = (1 << (32 - Math.clz32(words * 16 + 16))) - 1;
  taken.fill(0, 0, mask + 1);
  let count = 0;
  for (let each = 0, end = listed; each < end; each++) {
    let slot = SENTENCE_BREAK;
    if (kinds[each] !== BREAK) {
      slot = slotOf(kinds[each], slots[each], bits);
      let at = slot & mask;
      while (taken[at] !== 0 && taken[at] !== slot) at = (at + 1) & mask;
      if (taken[at] === slot) continue;
      taken[at] = slot;
    }
    slots[count] = slot;
    firstWords[count] = firstWords[each];
    lastWords[count++] = lastWords[each];
  }
  return count;
}

/** The result is overwritten by the next call. */
export function featuresOf({ count: length, hashes, marks }: Scanned, bits: number): Features {
  listed = 0;
  let previous = FULL_STOP;
  let earlier = FULL_STOP;
  let opened = 0;
  for (let at = 0; at < length; at++) {
    const word = hashes[at];
    const two = pair(previous, word);
    const back = Math.max(opened, at - 1);
    add(WORD, word, at, at);
    add(PAIR, two, back, at);
    add(TRIPLE, (Math.imul(earlier, 0x297a2d39) + two) | 0, Math.max(opened, at - 2), at);
    add(GAPPED_PAIR, pair(earlier, word), Math.max(opened, at - 2), at);
    if (marks[at] & (NEGATED | TURNED)) add(AFTER_NEGATION, word, back, at);
    if (at < EDGE_WORDS) {
      add(OPENING, word, at, at);
      add(OPENING, two, back, at);
    }
    if (at >= length - EDGE_WORDS) {
      add(CLOSING, word, at, at);
      add(CLOSING, two, back, at);
    }
    earlier = previous;
    previous = word;
    if (marks[at] & ENDS_SENTENCE) {
      add(PAIR, pair(word, marks[at] & EXCLAIMED ? EXCLAMATION : FULL_STOP), at, at);
      add(BREAK, 0, at, at);
      earlier = word;
      previous = FULL_STOP;
      opened = at + 1;
    }
  }
  return { slots: slots.subarray(0, distinctSlots(length, bits)), firstWords, lastWords };
}
