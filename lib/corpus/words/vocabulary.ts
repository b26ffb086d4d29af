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

  /** The numbers of the words that fit a pattern in lower case. */
  expand({ text, openStart, openEnd }: WordPattern): number[] {
    const needle = `${openStart ? "" : "\n"}${text}${openEnd ? "" : "\n"}`;
    let words = this.expansions.get(needle);
    if (words) return words;
    words = [];
    const [block, starts, bytes] = [
      toBlob(this.array("words")),
      this.array("wordStarts"),
      Buffer.from(needle),
    ];
    for (let at = block.indexOf(bytes); at >= 0;) {
      const word = numberAt(starts, at);
      words.push(word);
      at = openStart || openEnd ? block.indexOf(bytes, starts[word + 1]) : -1;
    }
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
