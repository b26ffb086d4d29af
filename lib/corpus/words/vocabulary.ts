import { toBlob, type Dataset } from "@/lib/corpus/dataset";
import { NEGATED_MARKS } from "@/lib/text/index-text";
import type { Term } from "@/lib/text/terms";

/** Every indexed word, in one block of text that is quick to search. A pass over FTS5's own list takes seconds. */
export interface Vocabulary {
  /** UTF-8, with a line feed before and after each word. */
  text: Uint8Array;
  /** Where the line feed before each word is, and then the last one. */
  starts: Uint32Array;
  /** How many reviews hold each word. */
  reviews: Uint32Array;
}

export function buildVocabulary(dataset: Dataset): Vocabulary {
  const words: string[] = [];
  const starts = [0];
  const reviews: number[] = [];
  const all = dataset.sqlite.prepare<[], [string, number]>("SELECT term, doc FROM review_vocabulary").raw();
  for (const [word, count] of all.iterate()) {
    if (word.startsWith(NEGATED_MARKS.clause)) continue;
    starts.push(starts[words.length] + Buffer.byteLength(word) + 1);
    words.push(word);
    reviews.push(count);
  }
  return {
    text: Buffer.from(["", ...words, ""].join("\n")),
    starts: Uint32Array.from(starts),
    reviews: Uint32Array.from(reviews),
  };
}

export const vocabularyArrays = ({ text, starts, reviews }: Vocabulary) => ({
  "vocabulary.text": text,
  "vocabulary.starts": starts,
  "vocabulary.reviews": reviews,
});

export const storedVocabulary = (dataset: Dataset): Vocabulary => ({
  text: dataset.cachedArray("vocabulary.text", Uint8Array),
  starts: dataset.cachedArray("vocabulary.starts", Uint32Array),
  reviews: dataset.cachedArray("vocabulary.reviews", Uint32Array),
});

function wordNumberAt(starts: Uint32Array, offset: number): number {
  let [low, high] = [0, starts.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle;
  }
  return low;
}

/** The words that a term of one folded word stands for, each with its number of reviews. */
export function* expand({ text, starts, reviews }: Vocabulary, term: Term): Iterable<[string, number]> {
  const block = toBlob(text);
  const needle = Buffer.from(`${term.openStart ? "" : "\n"}${term.words[0]}${term.openEnd ? "" : "\n"}`);
  for (let at = block.indexOf(needle); at >= 0;) {
    const number = wordNumberAt(starts, at);
    yield [block.toString("utf8", starts[number] + 1, starts[number + 1]), reviews[number]];
    at = block.indexOf(needle, starts[number + 1]);
  }
}
