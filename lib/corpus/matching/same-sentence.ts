import type { Dataset } from "@/lib/corpus/dataset";
import { cursorOver, intersect, union } from "@/lib/corpus/rows";
import { keepByStream, readStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import type { Lexicon } from "@/lib/text/lexicon";
import { usesFinder } from "@/lib/text/lexicon-finders";

/** Of reviews that match both lexicons, those that use both in one sentence. */
export function sameSentenceRows(dataset: Dataset, first: Lexicon, second: Lexicon, rows: Uint32Array) {
  const [one, other] = [first, second].map((lexicon) => usesFinder(lexicon, vocabularyOf(dataset)));
  return keepByStream(dataset, "review", rows, (run) => one.sharesSentence(other, run));
}

export interface Matched {
  lexicon: Lexicon;
  rows: Uint32Array;
}

/** The same for each first lexicon with each second, in one pass over the stream. */
export function sameSentenceTable(dataset: Dataset, firsts: Matched[], seconds: Matched[]): Uint32Array[][] {
  const [ones, others] = [firsts, seconds].map((all) =>
    all.map(({ lexicon, rows }) => ({
      finder: usesFinder(lexicon, vocabularyOf(dataset)),
      has: cursorOver(rows),
    })),
  );
  const [anyFirst, anySecond] = [firsts, seconds].map((all) => union(all.map(({ rows }) => rows)));
  const found = ones.map(() => others.map((): number[] => []));
  readStream(dataset, "review", intersect(anyFirst, anySecond), (row, run) =>
    ones.forEach((one, i) => {
      if (!one.has(row)) return;
      others.forEach(
        ({ finder, has }, j) => has(row) && one.finder.sharesSentence(finder, run) && found[i][j].push(row),
      );
    }),
  );
  return found.map((lists) => lists.map((rows) => Uint32Array.from(rows)));
}
