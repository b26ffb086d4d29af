import { CUISINE_WORDS } from "@/lib/taxonomy/cuisine-words";
import type { Lexis } from "@/lib/text/reading/lexis";
import { ROLES, TURNS } from "@/lib/text/reading/negation";
import { standInForSymbol, valenceOf } from "./sentiment";

/** FNV-1a over UTF-16 code units. */
export function hashWord(word: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), 0x01000193);
  return hash;
}

/** Scrambles a hash, so that every bit depends on every other (MurmurHash3's finaliser). */
export function scramble(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

const IRREGULAR = new Map([
  ["can't", "can not"],
  ["cannot", "can not"],
  ["won't", "will not"],
  ["shan't", "shall not"],
  ["ain't", "is not"],
  ["let's", "let us"],
]);

const ENDINGS: Record<string, string> = {
  "n't": "not",
  "'ll": "will",
  "'ve": "have",
  "'re": "are",
  "'m": "am",
  "'d": "would",
  "'s": "is",
};

/** A contraction as its two words, so that the model learns "do not" and "don't" as one. */
const spelledOut = (word: string) =>
  (
    IRREGULAR.get(word) ?? word.replace(/(?<=.)(n't|'(ll|ve|re|m|d|s))$/, (ending) => ` ${ENDINGS[ending]}`)
  ).split(" ");

/** "goooood" as "good", and "sooo" as "so". */
function undrawn(word: string) {
  const doubled = word.replace(/([a-z])\1{2,}/g, "$1$1");
  return valenceOf(doubled) !== 0 ? doubled : word.replace(/([a-z])\1{2,}/g, "$1");
}

/** A spelling's kind. */
export const [ORDINARY, TURNING, SYMBOL, NUMBER] = [1, 2, 3, 4];

/** Where each fact stands among a spelling's four. Its second word's hash is 0 unless it is a contraction. */
export const [HASH, SECOND_HASH, VALENCE, KIND] = [0, 1, 2, 3];

/** What the model needs to know of each spelling of a lexis, worked out when it is first met. */
export class WordFacts {
  private facts = new Int32Array();

  constructor(readonly lexis: Lexis) {}

  /** Four facts for each spelling, of which those of these ids are filled in. */
  of(ids: Uint32Array, count: number): Int32Array {
    if (this.facts.length < 4 * this.lexis.size) this.facts = new Int32Array(6 * this.lexis.size);
    const { facts } = this;
    for (let at = 0; at < count; at++) if (facts[4 * ids[at] + KIND] === 0) this.learn(ids[at]);
    return facts;
  }

  private learn(id: number) {
    const word = this.lexis.word(id);
    const standIn = standInForSymbol(word);
    const [first, second] = standIn
      ? [standIn]
      : CUISINE_WORDS.has(word)
        ? ["cuisine"]
        : spelledOut(undrawn(word));
    const kind = standIn
      ? SYMBOL
      : /^\d+(\.\d+)?$/.test(word)
        ? NUMBER
        : ROLES.get(word) === TURNS
          ? TURNING
          : ORDINARY;
    this.facts.set([hashWord(first), second ? hashWord(second) : 0, valenceOf(first), kind], 4 * id);
  }
}
