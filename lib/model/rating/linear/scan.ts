import { isNegated, NEGATOR_PAIRS, NEGATORS } from "@/lib/text/negation";
import { sentences } from "@/lib/text/sentences";
import { tokens, type Token } from "@/lib/text/words";

// Reads the words that lib/text finds as 32-bit hashes, without making a string for each.

/** Words beyond this are not read. Yelp allows 5,000 characters, which is about 1,000 words. */
export const MAX_WORDS = 5_000;

/** Bits of a word's marks. */
export const NEGATED = 1;
export const ENDS_SENTENCE = 2;
export const EXCLAIMED = 4;

/** A text as the model reads it. */
export interface Scanned {
  hashes: Int32Array;
  marks: Uint8Array;
}

const SEED = 0x811c9dc5 | 0;
const PRIME = 0x01000193;

/** FNV-1a over UTF-16 code units. */
export function hashWord(word: string): number {
  let hash = SEED;
  for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), PRIME);
  return hash;
}

const FOLDED_ASCII = Uint8Array.from({ length: 128 }, (_, code) => {
  const [token] = tokens(String.fromCharCode(code));
  return token ? token.word.charCodeAt(0) : 0;
});

/** A sieve of the words that can end a negator, so that the negation rule is asked only after those. */
const MAY_NEGATE = new Uint8Array(1 << 14);
for (const word of [...NEGATORS, ...NEGATOR_PAIRS.map((pair) => pair[1]), "t"]) {
  MAY_NEGATE[hashWord(word) >>> 18] = 1;
}

const hashes = new Int32Array(MAX_WORDS);
const marks = new Uint8Array(MAX_WORDS);
const starts = new Int32Array(MAX_WORDS);
const ends = new Int32Array(MAX_WORDS);

/** The number of words, or -1 at the first character that is not ASCII. */
function readAscii(text: string): number {
  let count = 0;
  let hash = SEED;
  let start = 0;
  for (let at = 0; at <= text.length && count < MAX_WORDS; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 0;
    if (code > 127) return -1;
    const folded = FOLDED_ASCII[code];
    if (folded !== 0) {
      hash = Math.imul(hash ^ folded, PRIME);
      continue;
    }
    if (at > start) {
      hashes[count] = hash;
      starts[count] = start;
      ends[count++] = at;
      hash = SEED;
    }
    start = at + 1;
  }
  return count;
}

function readTokens(found: Token[]): number {
  const count = Math.min(found.length, MAX_WORDS);
  for (let at = 0; at < count; at++) {
    hashes[at] = hashWord(found[at].word);
    starts[at] = found[at].start;
    ends[at] = found[at].end;
  }
  return count;
}

function markNegated(text: string, count: number, found: Token[] | undefined) {
  const token = (at: number): Token =>
    found?.[at] ?? { word: text.slice(starts[at], ends[at]).toLowerCase(), start: starts[at], end: ends[at] };
  for (let at = 0; at + 1 < count; at++) {
    if (MAY_NEGATE[hashes[at] >>> 18] === 0) continue;
    const near = at === 0 ? [token(0)] : [token(at - 1), token(at)];
    for (let next = at + 1; next < count; next++) {
      if (!isNegated(text, near, near.push(token(next)) - 1)) break;
      marks[next] |= NEGATED;
    }
  }
}

function markSentences(text: string, count: number) {
  let next = 0;
  for (const { end } of sentences(text)) {
    while (next < count && starts[next] < end) next++;
    if (next > 0) marks[next - 1] |= text[end - 1] === "!" ? ENDS_SENTENCE | EXCLAIMED : ENDS_SENTENCE;
  }
}

/** The result is overwritten by the next call. */
export function scan(text: string): Scanned {
  let count = readAscii(text);
  const found = count < 0 ? tokens(text) : undefined;
  if (found) count = readTokens(found);
  marks.fill(0, 0, count);
  markNegated(text, count, found);
  markSentences(text, count);
  return { hashes: hashes.subarray(0, count), marks: marks.subarray(0, count) };
}

/** Scrambles a hash, so that every bit depends on every other (MurmurHash3's finaliser). */
export function scramble(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
