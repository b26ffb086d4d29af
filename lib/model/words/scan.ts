import type { Dataset } from "@/lib/corpus/dataset";
import { readStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import type { Lexis } from "@/lib/text/reading/lexis";
import { AFTER_NOT, ENDS_SENTENCE, NEGATED, PAUSED, type Reading } from "@/lib/text/reading/marks";
import { Reader } from "@/lib/text/reading/reader";
import { decode, type Run } from "@/lib/text/reading/units";
import { HASH, hashWord, KIND, NUMBER, SECOND_HASH, SYMBOL, TURNING, VALENCE, WordFacts } from "./facts";
import { SCORE_STAND_INS, valenceOf } from "./sentiment";

/** Words beyond this are not read. Yelp allows 5,000 characters, which is about 1,000 words. */
export const MAX_WORDS = 5_000;

/** A mark in place of NEGATED, on the words of a denial that its last word turns around: "can't praise it enough". */
export const TURNED = 64;

/**
 * A reading as the models take it. Each word is a hash, which means the same in a pasted text as in any database.
 * Contractions are spelled out, and emoji and scores are read as words.
 */
export interface Scanned {
  count: number;
  hashes: Int32Array;
  marks: Uint8Array;
  /** From the sentiment list, whatever negation there is. */
  valences: Int8Array;
  /** The word of the reading that each comes from. */
  sources: Uint16Array;
}

const scanned: Scanned = {
  count: 0,
  hashes: new Int32Array(MAX_WORDS),
  marks: new Uint8Array(MAX_WORDS),
  valences: new Int8Array(MAX_WORDS),
  sources: new Uint16Array(MAX_WORDS),
};

const BEFORE = NEGATED | AFTER_NOT | PAUSED;
const SCALES = [5, 10, 100];

/** Reads "7/10" or "2 out of 5" at a number, as stars and the place of its last word. A date is no score. */
function scoreAt({ count, ids, marks }: Reading, at: number, lexis: Lexis) {
  const word = (place: number) => (place >= 0 && place < count ? lexis.word(ids[place]) : "");
  if (marks[at] & ENDS_SENTENCE) return undefined;
  const next = word(at + 1);
  const last = next === "/" ? at + 2 : next === "out" && word(at + 2) === "of" ? at + 3 : 0;
  if (last === 0 || word(at - 1) === "/" || word(last + 1) === "/") return undefined;
  const [points, scale] = [Number(word(at)), Number(word(last))];
  if (!SCALES.includes(scale) || points > 1.2 * scale) return undefined;
  return { last, stars: Math.max(1, Math.min(5, Math.round((5 * points) / scale - 0.01))) };
}

function add(hash: number, marks: number, valence: number, source: number) {
  const at = scanned.count++;
  scanned.hashes[at] = hash;
  scanned.marks[at] = marks;
  scanned.valences[at] = valence;
  scanned.sources[at] = source;
}

/** The result is overwritten by the next call. */
function scanReading(reading: Reading, known: WordFacts): Scanned {
  const { count, ids, marks } = reading;
  const facts = known.of(ids, Math.min(count, MAX_WORDS));
  scanned.count = 0;
  for (let at = 0; at < count && scanned.count < MAX_WORDS - 1; at++) {
    const own = 4 * ids[at];
    const kind = facts[own + KIND];
    const score = kind === NUMBER && scoreAt(reading, at, known.lexis);
    if (score) {
      const standIn = SCORE_STAND_INS[score.stars - 1];
      add(hashWord(`${score.stars}/5`), marks[at] & BEFORE, 0, at);
      add(hashWord(standIn), marks[score.last] & ~(AFTER_NOT | PAUSED), valenceOf(standIn), at);
      at = score.last;
    } else if (facts[own + SECOND_HASH] !== 0) {
      add(facts[own + HASH], marks[at] & BEFORE, 0, at);
      add(facts[own + SECOND_HASH], marks[at] & ~PAUSED, 0, at);
    } else
      add(facts[own + HASH], kind === SYMBOL ? marks[at] & ~NEGATED : marks[at], facts[own + VALENCE], at);
    if (kind !== TURNING) continue;
    for (let back = scanned.count - 1; back >= 0 && scanned.marks[back] & NEGATED; back--)
      scanned.marks[back] ^= NEGATED | TURNED;
  }
  if (scanned.count > 0) scanned.marks[scanned.count - 1] |= ENDS_SENTENCE;
  return scanned;
}

const reader = new Reader();
let readerFacts = new WordFacts(reader.lexis);

export function scan(text: string): Scanned {
  if (reader.rest()) readerFacts = new WordFacts(reader.lexis);
  return scanReading(reader.read(text), readerFacts);
}

/** Makes a function that scans a run of a database's stream. */
export function reviewScanner(dataset: Dataset) {
  const known = dataset.once("word facts", () => new WordFacts(vocabularyOf(dataset)));
  return (run: Run) => scanReading(decode(run), known);
}

export function scanReviews(
  dataset: Dataset,
  rows: Uint32Array,
  visit: (row: number, scanned: Scanned) => void,
) {
  const scanRun = reviewScanner(dataset);
  readStream(dataset, "review", rows, (row, run) => visit(row, scanRun(run)));
}

/** How good or bad word number `at` is. A denial reverses it. */
export const valenceAt = ({ valences, marks }: Scanned, at: number) =>
  marks[at] & NEGATED ? -valences[at] : valences[at];
