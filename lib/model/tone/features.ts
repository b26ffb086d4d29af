import { scramble } from "@/lib/model/words/facts";
import { MAX_WORDS, TURNED, type Scanned } from "@/lib/model/words/scan";
import { ASKED, ENDS_SENTENCE, EXCLAIMED, NEGATED } from "@/lib/text/reading/marks";

/** A text's features, sentence by sentence, as slots of a table. */
export interface ToneFeatures {
  sentences: number;
  /** Where each sentence's features end. */
  ends: Int32Array;
  /** A negative one is the complement of a negated word's own slot, whose weight counts against the sentence. */
  slots: Int32Array;
  /** The last word that made each feature, and how many did. */
  lastWords: Int16Array;
  lengths: Uint8Array;
}

const ROOM = 6 * MAX_WORDS;

const features: ToneFeatures = {
  sentences: 0,
  ends: new Int32Array(MAX_WORDS),
  slots: new Int32Array(ROOM),
  lastWords: new Int16Array(ROOM),
  lengths: new Uint8Array(ROOM),
};

/** What a denial does. Its words, and the negator before them, count as other words for each kind. */
const [AFFIRMED, DENIES_PRAISE, TURNS, DENIES_FAULT] = [0, 1, 2, 3];

/**
 * Each kind has 16 of the first slots: one for its negators, and the rest for the sentiment list's ratings. Slots 0 and
 * 1 are a question and an exclamation.
 */
const SHARED_SLOTS = 64;
const valenceSlot = (kind: number, valence: number) => 16 * kind + 8 + valence;

/** A denial is of a fault when its strongest word, said plainly, weighs less than this. */
const FAULT = -0.08;

/** Single words keep an eighth of the table to themselves, away from collisions with the far more numerous phrases. */
const wordSlot = (hash: number, bits: number) =>
  Math.max(SHARED_SLOTS, scramble(hash) & ((1 << (bits - 3)) - 1));
const phraseSlot = (hash: number, bits: number) =>
  (1 << (bits - 3)) + (((scramble(hash) >>> (29 - bits)) * 7) >> 6);

const join = (first: number, second: number) => (Math.imul(first, 0x2c1b3c6d) + second) | 0;

/** The weights so far. */
export interface Weighing {
  bits: number;
  weightAt(slot: number): number;
}

const kinds = new Uint8Array(MAX_WORDS);

/** Sets each word's kind of denial. So the usual gloom of "not" and "no" does not fall on "no flaws". */
function findDenials({ count, hashes, marks, valences }: Scanned, model: Weighing) {
  for (let at = 0; at < count;) {
    const mark = marks[at] & (NEGATED | TURNED);
    if (mark === 0) {
      kinds[at++] = AFFIRMED;
      continue;
    }
    const from = at;
    let strongest = 0;
    for (; at < count && marks[at] & mark; at++) {
      const rated = valences[at] === 0 ? 0 : model.weightAt(valenceSlot(AFFIRMED, valences[at]));
      const weight = rated + model.weightAt(wordSlot(hashes[at], model.bits));
      if (Math.abs(weight) > Math.abs(strongest)) strongest = weight;
    }
    kinds.fill(
      mark === TURNED ? TURNS : strongest < FAULT ? DENIES_FAULT : DENIES_PRAISE,
      Math.max(0, from - 1),
      at,
    );
  }
}

let filled = 0;

function add(slot: number, last: number, length: number) {
  features.slots[filled] = slot;
  features.lastWords[filled] = last;
  features.lengths[filled++] = length;
}

/**
 * Words, pairs and triples. `hides` says which words to know by their rating in the sentiment list alone, as an
 * unfamiliar word is. The result is overwritten by the next call.
 */
export function toneFeatures(scanned: Scanned, model: Weighing, hides?: () => boolean): ToneFeatures {
  const { count, hashes, marks, valences } = scanned;
  const { bits } = model;
  findDenials(scanned, model);
  filled = features.sentences = 0;
  for (let at = 0, opened = 0, previous = 1, earlier = 1; at < count; at++) {
    const kind = kinds[at];
    const isNegator = kind !== AFFIRMED && !(marks[at] & (NEGATED | TURNED));
    const hidden = valences[at] !== 0 && hides?.();
    const word = hidden ? 0 : (hashes[at] + Math.imul(kind, 0x9e3779b9)) | 0;
    if (isNegator) add(16 * kind, at, 1);
    else if (valences[at] !== 0) add(valenceSlot(kind, valences[at]), at, 1);
    if (word !== 0) {
      const pair = join(previous, word);
      add(wordSlot(word, bits), at, 1);
      if (marks[at] & NEGATED) add(~wordSlot(hashes[at], bits), at, 1);
      if (previous !== 0) add(phraseSlot(pair, bits), at, at > opened ? 2 : 1);
      if (at > opened && previous !== 0 && earlier !== 0)
        add(phraseSlot(~join(pair, earlier), bits), at, Math.min(3, at - opened + 1));
    }
    earlier = previous;
    previous = word;
    if (!(marks[at] & ENDS_SENTENCE)) continue;
    if (word !== 0) add(phraseSlot(join(word, 2), bits), at, 1);
    if (marks[at] & (EXCLAIMED | ASKED)) add(marks[at] & ASKED ? 0 : 1, at, 1);
    features.ends[features.sentences++] = filled;
    opened = at + 1;
    previous = earlier = 1;
  }
  return features;
}

/** The model has two outputs: tone, and how lukewarm a sentence is, which tells "it was fine" from a mild complaint. */
export const [TONE, LUKEWARM, OUTPUTS] = [0, 1, 2];

/** For each output, how much of a word's weight counts under a denial, before anything is learnt of that denial. */
export const DENIED = [-0.75, 0];

const LENGTH_SCALES = new Float64Array(ROOM + 1).map((_, features) => (38 / (features + 8)) ** 0.7);

/** Keeps a long sentence from adding up to more than a short one that says the same. */
export const lengthScale = (features: number) => LENGTH_SCALES[features];
