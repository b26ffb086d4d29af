import type { Dataset } from "@/lib/corpus/dataset";
import { intersect, union } from "@/lib/corpus/rows";
import { rowsWithWords, storedPairRows } from "@/lib/corpus/words/postings";
import type { TextKind } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { isPhrase, patternsOf, type Term } from "@/lib/text/terms";

/** It bounds a request's memory, and its time if the stream must settle every one. */
export const MAX_POSTINGS = 14_000_000;

export interface Candidates {
  rows: Uint32Array;
  /** Whether all of them hold the term. Otherwise the stream must tell which do. */
  certain: boolean;
}

/** The numbers of a term's words, leaving out one that is open. 0 is a word that no text holds. */
export const wholeWordsOf = (dataset: Dataset, term: Term) =>
  patternsOf(term).flatMap(({ text, openStart, openEnd }) =>
    openStart || openEnd ? [] : vocabularyOf(dataset).numberOf(text),
  );

/** How much of the index a term would read, in entries. */
export function costOf(dataset: Dataset, term: Term): number {
  const vocabulary = vocabularyOf(dataset);
  const reviews = vocabulary.array("reviews");
  const sum = (words: number[]) => words.reduce((all, word) => all + reviews[word], 0);
  // Only the reviews that hold all of a phrase's words are kept.
  return isPhrase(term) ? sum(wholeWordsOf(dataset, term)) / 3 : sum(vocabulary.expand(patternsOf(term)[0]));
}

/** The texts that may hold a term in lower case. */
export function candidatesOf(dataset: Dataset, kind: TextKind, term: Term): Candidates {
  if (!isPhrase(term)) {
    const words = vocabularyOf(dataset).expand(patternsOf(term)[0]);
    return {
      rows: union(dataset.reading(() => words.map((word) => rowsWithWords(dataset, kind, [word])))),
      certain: true,
    };
  }
  const words = wholeWordsOf(dataset, term);
  if (words.includes(0)) return { rows: new Uint32Array(), certain: true };
  const pairs = words
    .slice(1)
    .flatMap(
      (word, at) => (kind === "review" && !term.stops[at] && storedPairRows(dataset, words[at], word)) || [],
    );
  if (pairs.length === 1 && term.words.length === 2) return { rows: pairs[0], certain: true };
  if (pairs.length > 0 && pairs.length === words.length - 1)
    return { rows: pairs.reduce(intersect), certain: false };
  return { rows: pairs.reduce(intersect, rowsWithWords(dataset, kind, words)), certain: false };
}
