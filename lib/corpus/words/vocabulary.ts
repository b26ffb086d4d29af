import { LRUCache } from "lru-cache";
import { toBlob, type Dataset } from "@/lib/corpus/dataset";
import type { Lexis, WordPattern } from "@/lib/text/reading/lexis";

/** Words are in lower case and numbered from 1. Each has one or more spellings, whose ids the stream holds. */
const ARRAYS = {
  /** UTF-8, with a line feed before and after each word: one block, which is quick to search. */
  words: Uint8Array,
  /** Where the line feed before each word is, and then the last one. */
  wordStarts: Uint32Array,
  /** The same two for the spellings. One that is the same as its word is left empty. */
  spellings: Uint8Array,
  spellingStarts: Uint32Array,
  /** By word: how many reviews hold it, and its newest spelling. */
  reviews: Uint32Array,
  lastId: Uint32Array,
  /** By spelling: its word, and that word's spelling before it, or 0. */
  wordOf: Uint32Array,
  earlierId: Uint32Array,
};

export type VocabularyArrays = { [Name in keyof typeof ARRAYS]: (typeof ARRAYS)[Name]["prototype"] };

export const storedVocabularyName = (name: string) => `vocabulary.${name}`;

function numberAt(starts: Uint32Array, offset: number): number {
  let [low, high] = [0, starts.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle;
  }
  return low;
}

/** Among English words. Any other byte is rarer still. */
const RAREST_FIRST = "qjxzwkvfbyghpmudclotnrsaie\n";

function standsAt(block: Buffer, start: number, needle: Buffer) {
  let at = 0;
  while (at < needle.length && block[start + at] === needle[at]) at++;
  return at === needle.length;
}

/** The two bytes after a line feed. */
const openingAt = (bytes: Buffer, at: number) => (bytes[at + 1] << 8) | bytes[at + 2];

/** The words in the order of their openings, and where each opening's words end. */
function byOpening(block: Buffer, starts: Uint32Array) {
  const [ends, words] = [new Uint32Array(2 ** 16 + 1), new Uint32Array(Math.max(0, starts.length - 2))];
  for (let word = 1; word <= words.length; word++) ends[openingAt(block, starts[word]) + 1]++;
  for (let opening = 1; opening < ends.length; opening++) ends[opening] += ends[opening - 1];
  for (let word = 1; word <= words.length; word++) words[ends[openingAt(block, starts[word])]++] = word;
  return { ends, words };
}

/** Every word of a database's reviews and tips. */
export class Vocabulary implements Lexis {
  private readonly loaded: Partial<VocabularyArrays> = {};
  private readonly expansions = new LRUCache<string, number[]>({
    maxSize: 500_000,
    sizeCalculation: (words) => words.length + 20,
  });

  constructor(private readonly dataset: Dataset) {}

  array<Name extends keyof VocabularyArrays>(name: Name): VocabularyArrays[Name] {
    type Any = VocabularyArrays[keyof VocabularyArrays];
    return (this.loaded[name] ??= this.dataset.cachedArray<Any>(
      storedVocabularyName(name),
      ARRAYS[name],
    ) as VocabularyArrays[Name]);
  }

  get size() {
    return this.array("wordOf").length;
  }

  wordNumbered(word: number): string {
    const starts = this.array("wordStarts");
    return toBlob(this.array("words")).toString("utf8", starts[word] + 1, starts[word + 1]);
  }

  word(id: number) {
    return this.wordNumbered(this.array("wordOf")[id]);
  }

  spelling(id: number) {
    const starts = this.array("spellingStarts");
    return toBlob(this.array("spellings")).toString("utf8", starts[id] + 1, starts[id + 1]) || this.word(id);
  }

  private holding(needle: Buffer): number[] {
    const [block, starts] = [toBlob(this.array("words")), this.array("wordStarts")];
    // A search stops at every byte like its first, so it starts from the rarest.
    const commonness = (at: number) => RAREST_FIRST.indexOf(String.fromCharCode(needle[at]));
    const skipped = [...needle.keys()].reduce(
      (best, at) => (commonness(at) < commonness(best) ? at : best),
      0,
    );
    const rest = needle.subarray(skipped);
    const words: number[] = [];
    for (let at = block.indexOf(rest, skipped); at >= 0;) {
      if (!standsAt(block, at - skipped, needle)) at = block.indexOf(rest, at + 1);
      else {
        const word = numberAt(starts, at - skipped);
        words.push(word);
        at = block.indexOf(rest, starts[word + 1] + skipped);
      }
    }
    return words;
  }

  /** `needle` starts with a line feed. If it ends with one too, only one word can have it. */
  private startingWith(needle: Buffer): number[] {
    const [block, starts] = [toBlob(this.array("words")), this.array("wordStarts")];
    if (needle.length < 3) return this.holding(needle);
    const { ends, words } = this.dataset.cache.get("words by opening", () => byOpening(block, starts));
    const opening = openingAt(needle, 0);
    const found: number[] = [];
    for (let at = ends[opening - 1] ?? 0; at < ends[opening]; at++) {
      if (!standsAt(block, starts[words[at]], needle)) continue;
      found.push(words[at]);
      if (needle.at(-1) === needle[0]) break;
    }
    return found;
  }

  /** The numbers of the words that fit a pattern in lower case. */
  expand({ text, openStart, openEnd }: WordPattern): number[] {
    const needle = `${openStart ? "" : "\n"}${text}${openEnd ? "" : "\n"}`;
    let words = this.expansions.get(needle);
    if (words) return words;
    words = openStart ? this.holding(Buffer.from(needle)) : this.startingWith(Buffer.from(needle));
    this.expansions.set(needle, words);
    return words;
  }

  /** A word's number, or 0 when no text holds it. */
  numberOf(text: string): number {
    return this.expand({ text, openStart: false, openEnd: false })[0] ?? 0;
  }

  spellingsOf(pattern: WordPattern): number[] {
    const [last, earlier] = [this.array("lastId"), this.array("earlierId")];
    const ids: number[] = [];
    for (const word of this.expand(pattern))
      for (let id = last[word]; id !== 0; id = earlier[id]) ids.push(id);
    return ids;
  }
}

export const vocabularyOf = (dataset: Dataset) => dataset.once("vocabulary", () => new Vocabulary(dataset));
