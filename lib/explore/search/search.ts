import { facet } from "@/lib/corpus/columns/facets";
import type { Dataset } from "@/lib/corpus/dataset";
import { MAX_POSTINGS } from "@/lib/corpus/matching/search-lexicon";
import { countBy, maskOf, rowsWhere, sumAt } from "@/lib/corpus/rows";
import { ftsExpression, postings } from "@/lib/corpus/words/postings";
import { expand, storedVocabulary } from "@/lib/corpus/words/vocabulary";
import { calendar, regroup, STARS } from "@/lib/explore/groups";
import { UserError } from "@/lib/runtime/errors";
import { spansOf, termFinder } from "@/lib/text/find-terms";
import { Passage } from "@/lib/text/passage";
import type { Term } from "@/lib/text/terms";
import type { SearchQuery } from "./query";

export const MAX_SEARCH_WORDS = 60;

type Searched = "review" | "tip";

/** A query cannot be interrupted, so one that would read too much of the index is refused first. */
function checkCost(dataset: Dataset, kind: Searched, terms: Term[]) {
  const refuse = (cause: string) => new UserError(`q: ${cause}`, { parameter: "q" });
  if (terms.flatMap(({ words }) => words).length > MAX_SEARCH_WORDS)
    throw refuse(`the search is over the limit of ${MAX_SEARCH_WORDS} words.`);
  if (kind === "tip") return;
  let entries = 0;
  for (const { words, openEnd } of terms) {
    words.forEach((word, at) => {
      const prefix = openEnd && at === words.length - 1;
      // A prefix's words are all read and merged, while FTS5 skips through a whole word's reviews.
      for (const [, reviews] of expand(storedVocabulary(dataset), {
        words: [word],
        openStart: false,
        openEnd: prefix,
      }))
        entries += prefix ? reviews : reviews / 3;
    });
  }
  if (entries > MAX_POSTINGS)
    throw refuse(
      "these words are too common to search together. Use longer prefixes, or leave out words like “the”.",
    );
}

/** The rows that match, ascending. Undefined stands for all of them. */
export function searchRows(dataset: Dataset, kind: Searched, { terms, exclude }: SearchQuery) {
  if (terms.length + exclude.length === 0) return undefined;
  checkCost(dataset, kind, [...terms, ...exclude]);
  const [wanted, unwanted] = [
    terms.map(ftsExpression).join(" AND "),
    exclude.map(ftsExpression).join(" OR "),
  ];
  const find = (expression: string) => postings(dataset, `${kind}_index`, expression);
  return dataset.cache.get(`search ${kind} ${wanted} NOT ${unwanted}`, () => {
    if (wanted) return { rows: find(unwanted ? `(${wanted}) NOT (${unwanted})` : wanted) };
    const count = dataset.report.rows[`${kind}s`];
    const ruledOut = maskOf([find(unwanted)], count);
    return { rows: rowsWhere(count, (row) => !ruledOut[row]) };
  }).rows;
}

/** Makes a function that gives the offsets of the terms in a text. */
export function marker(terms: Term[]) {
  const find = termFinder(terms);
  return (text: string) => {
    const passage = new Passage(text);
    return spansOf(passage, find(passage));
  };
}

/** How the results divide by stars, cuisine, state and year. */
export function facetCounts(dataset: Dataset, kind: Searched, rows: Uint32Array) {
  const byBusiness = countBy(rows, dataset.column(`${kind}.business`), dataset.report.rows.businesses + 1);
  const ofBusinesses = (name: "cuisine" | "state") =>
    [...facet(dataset, name)]
      .map(([key, businesses]) => ({ key, count: sumAt(businesses, byBusiness) }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count);
  return {
    stars: kind === "tip" ? [] : regroup(countBy(rows, dataset.column("review.stars"), 6), STARS),
    cuisine: ofBusinesses("cuisine"),
    state: ofBusinesses("state"),
    year: regroup(countBy(rows, dataset.column(`${kind}.day`), 2 ** 16), calendar("year")),
  };
}
