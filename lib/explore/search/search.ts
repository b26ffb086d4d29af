import type { Dataset } from "@/lib/corpus/dataset";
import { candidatesOf, costOf, MAX_POSTINGS, wholeWordsOf } from "@/lib/corpus/matching/candidates";
import { intersect, allRows, subtract, union } from "@/lib/corpus/rows";
import { rowsWithWords } from "@/lib/corpus/words/postings";
import { keepByStream, type TextKind } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import type { ThemeMatcher } from "@/lib/model/themes/matcher";
import { UserError } from "@/lib/runtime/errors";
import { passagesOf, type Span } from "@/lib/text/reading/passage";
import { TermFinder } from "@/lib/text/term-finder";
import { formatTerm, isPhrase, type Term } from "@/lib/text/terms";
import type { SearchQuery } from "./query";

const MAX_SEARCH_WORDS = 60;

const isWord = (term: Term) => !isPhrase(term) && !term.openEnd;

/** A query cannot be interrupted, so one that would read too much of the index is refused first. */
function checkCost(dataset: Dataset, kind: TextKind, { terms, exclude, any }: SearchQuery) {
  const refuse = (cause: string) => new UserError(`q: ${cause}`, { parameter: "q" });
  if ([...terms, ...exclude].flatMap(({ words }) => words).length > MAX_SEARCH_WORDS)
    throw refuse(`the search is over the limit of ${MAX_SEARCH_WORDS} words.`);
  if (kind === "tip") return;
  // FTS5 skips through the reviews of words that must all occur.
  const cost = (term: Term) => costOf(dataset, term) / (isWord(term) && !any ? 3 : 1);
  if ([...terms, ...exclude].reduce((sum, term) => sum + cost(term), 0) > MAX_POSTINGS)
    throw refuse(
      "these words are too common to search together. Use longer prefixes, or leave out words like “the”.",
    );
}

function withAny(dataset: Dataset, kind: TextKind, terms: Term[], among?: Uint32Array): Uint32Array {
  const found = terms.map((term) => ({ term, ...candidatesOf(dataset, kind, term) }));
  const sure = union(found.flatMap(({ rows, certain }) => (certain ? rows : [])));
  const unsure = found.filter(({ certain }) => !certain);
  if (unsure.length === 0) return sure;
  const finder = new TermFinder(
    unsure.map(({ term }) => term),
    vocabularyOf(dataset),
  );
  const open = subtract(union(unsure.map(({ rows }) => rows)), sure);
  return union([
    sure,
    keepByStream(dataset, kind, among ? intersect(open, among) : open, (run) => finder.isIn(run)),
  ]);
}

function withAll(dataset: Dataset, kind: TextKind, terms: Term[]): Uint32Array {
  const words = terms.filter(isWord).flatMap((term) => wholeWordsOf(dataset, term));
  const others = terms.flatMap((term) =>
    isWord(term) ? [] : { term, ...candidatesOf(dataset, kind, term) },
  );
  const rows = [
    ...(words.length > 0 ? [rowsWithWords(dataset, kind, words)] : []),
    ...others.map((each) => each.rows),
  ].reduce(intersect);
  const finders = others.flatMap(({ term, certain }) =>
    certain ? [] : new TermFinder([term], vocabularyOf(dataset)),
  );
  return finders.length > 0
    ? keepByStream(dataset, kind, rows, (run) => finders.every((finder) => finder.isIn(run)))
    : rows;
}

/** The rows that match, ascending. Undefined stands for all of them. */
export function searchRows(dataset: Dataset, kind: TextKind, query: SearchQuery) {
  const { terms, exclude, any } = query;
  if (terms.length + exclude.length === 0) return undefined;
  checkCost(dataset, kind, query);
  const key = JSON.stringify([kind, any, terms.map(formatTerm), exclude.map(formatTerm)]);
  return dataset.cache.get(`search ${key}`, () => {
    const rows =
      terms.length === 0
        ? allRows(dataset.report.rows[`${kind}s`])
        : (any ? withAny : withAll)(dataset, kind, terms);
    return { rows: subtract(rows, withAny(dataset, kind, exclude, rows)) };
  }).rows;
}

/** The offsets in each text of the theme's sentences, and of the terms outside those. */
export function markTerms(texts: string[], terms: Term[], theme?: ThemeMatcher): Span[][] {
  if (terms.length === 0 && !theme) return texts.map(() => []);
  const { passages, lexis } = passagesOf(texts);
  const finder = new TermFinder(terms, lexis);
  return passages.map((passage) => {
    const sentences = theme?.spansIn(passage) ?? [];
    const apart = (use: Span) => sentences.every(({ start, end }) => use.end <= start || use.start >= end);
    return [...sentences, ...finder.spansIn(passage).filter(apart)].sort((a, b) => a.start - b.start);
  });
}
