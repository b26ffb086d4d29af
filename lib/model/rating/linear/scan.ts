import type { Dataset } from "@/lib/corpus/dataset";
import { readStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import type { Lexis } from "@/lib/text/reading/lexis";
import type { Reading } from "@/lib/text/reading/marks";
import { Reader } from "@/lib/text/reading/reader";
import { decode } from "@/lib/text/reading/units";

/** Words beyond this are not read. Yelp allows 5,000 characters, which is about 1,000 words. */
export const MAX_WORDS = 5_000;

/** A reading with each word as a hash, which means the same in a pasted text as in any database. */
export interface Scanned {
  hashes: Int32Array;
  marks: Uint8Array;
}

/** FNV-1a over UTF-16 code units. */
export function hashWord(word: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), 0x01000193);
  return hash;
}

const hashes = new Int32Array(MAX_WORDS);

/** `known` holds the hashes worked out so far, by spelling. The result is overwritten by the next call. */
function hashed({ count, ids, marks }: Reading, lexis: Lexis, known?: Int32Array): Scanned {
  const length = Math.min(count, MAX_WORDS);
  for (let at = 0; at < length; at++) {
    const id = ids[at];
    hashes[at] = known ? (known[id] ||= hashWord(lexis.word(id))) : hashWord(lexis.word(id));
  }
  return { hashes: hashes.subarray(0, length), marks: marks.subarray(0, length) };
}

const reader = new Reader();

export function scan(text: string): Scanned {
  reader.rest();
  return hashed(reader.read(text), reader.lexis);
}

export function scanReviews(
  dataset: Dataset,
  rows: Uint32Array,
  visit: (row: number, scanned: Scanned) => void,
) {
  const vocabulary = vocabularyOf(dataset);
  const known = dataset.once("word hashes", () => new Int32Array(vocabulary.size));
  readStream(dataset, "review", rows, (row, run) => visit(row, hashed(decode(run), vocabulary, known)));
}

/** Scrambles a hash, so that every bit depends on every other (MurmurHash3's finaliser). */
export function scramble(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
