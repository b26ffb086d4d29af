import { required, type Dataset } from "@/lib/corpus/dataset";
import { selectedReviews } from "@/lib/corpus/filter/selected";
import type { Selection } from "@/lib/corpus/filter/selection";
import { readStream } from "@/lib/corpus/words/stream";
import { decode } from "@/lib/text/reading/units";
import { ContentTerms } from "./content-terms";
import { sampleReviews } from "./sample";
import { TermTable, type Terms } from "./term-table";

/** How many reviews ingest ranks words by, and the most that one business gives to any sample. */
export const STORED_REVIEWS = 120_000;
export const PER_BUSINESS = 60;

/** How many reviews a request reads itself, when the stored sample has fewer of those it wants. */
const READ_REVIEWS = 700;

/** Reviews as the numbers of their distinct terms. Review `rows[i]` has `terms` from `starts[i]` to `starts[i + 1]`. */
export interface Bags {
  rows: Uint32Array;
  starts: Uint32Array;
  terms: Uint16Array;
}

export const termList = (dataset: Dataset) =>
  dataset.once("word list", () => required(dataset.document<string[]>("words"), "words"));

const storedBags = (dataset: Dataset): Bags => ({
  rows: dataset.cachedArray("words.rows", Uint32Array),
  starts: dataset.cachedArray("words.starts", Uint32Array),
  terms: dataset.cachedArray("words.terms", Uint16Array),
});

export const storedTerms = (dataset: Dataset): Terms => ({
  first: dataset.cachedArray("words.first", Uint32Array),
  second: dataset.cachedArray("words.second", Uint32Array),
});

export function readBags(dataset: Dataset, rows: Uint32Array): Bags {
  const table = dataset.once("term table", () => TermTable.of(storedTerms(dataset)));
  const content = dataset.once("content terms", () => new ContentTerms(dataset));
  const lastRows = new Uint32Array(table.size);
  const starts = [0];
  const terms: number[] = [];
  readStream(dataset, "review", rows, (row, run) => {
    content.visit(decode(run), (first, second) => {
      const term = table.find(first, second);
      if (term < 0 || lastRows[term] === row) return;
      lastRows[term] = row;
      terms.push(term);
    });
    starts.push(terms.length);
  });
  return { rows, starts: Uint32Array.from(starts), terms: Uint16Array.from(terms) };
}

export interface TermCounts {
  /** How many reviews were counted. */
  reviews: number;
  /** By term: the reviews that use it, and the businesses that those are about. */
  uses: Uint32Array;
  businesses: Uint32Array;
  /** The sum of `uses`. */
  total: number;
  /** Sums over businesses, for variances. By term: uses², and uses × reviews. In all: reviews². */
  squaredUses: Uint32Array;
  sizedUses: Uint32Array;
  squaredSizes: number;
}

/** Counts the `size` terms of those of the bags' reviews that are in `rows`. Both are in the order of their businesses. */
export function tallyTerms(business: Uint32Array, size: number, bags: Bags, rows = bags.rows): TermCounts {
  const [uses, businesses, squaredUses, sizedUses, usesBefore, lastSeenAt] = Array.from(
    { length: 6 },
    () => new Uint32Array(size),
  );
  const { starts, terms } = bags;
  let [total, squaredSizes] = [0, 0];
  for (let bag = 0, next = 0; next < rows.length;) {
    const owner = business[rows[next]];
    let last = next + 1;
    // A review of an unknown business stands alone.
    while (owner !== 0 && last < rows.length && business[rows[last]] === owner) last++;
    const reviews = last - next;
    squaredSizes += reviews ** 2;
    for (; next < last; next++, bag++) {
      while (bags.rows[bag] !== rows[next]) bag++;
      total += starts[bag + 1] - starts[bag];
      for (let at = starts[bag], end = starts[bag + 1]; at < end; at++) {
        const term = terms[at];
        if (lastSeenAt[term] !== last) {
          lastSeenAt[term] = last;
          usesBefore[term] = uses[term];
          businesses[term]++;
        }
        // One more use takes a business's square from n² to n² + 2n + 1.
        squaredUses[term] += 2 * (uses[term]++ - usesBefore[term]) + 1;
        sizedUses[term] += reviews;
      }
    }
  }
  return { reviews: rows.length, uses, businesses, total, squaredUses, sizedUses, squaredSizes };
}

export const countTerms = (dataset: Dataset, bags: Bags, rows = bags.rows) =>
  tallyTerms(dataset.column("review.business"), termList(dataset).length, bags, rows);

export function byBusiness(dataset: Dataset, rows: Uint32Array) {
  const business = dataset.column("review.business");
  return rows.toSorted((a, b) => business[a] - business[b]);
}

/** The terms of a sample of the selected reviews: the stored sample's, or a fresh one's where that is larger. */
export function termsOf(dataset: Dataset, selection: Selection): TermCounts {
  const stored = storedBags(dataset);
  const rows = selectedReviews(dataset, selection, stored.rows);
  if (rows.length < READ_REVIEWS / 2 && stored.rows.length < dataset.report.rows.reviews) {
    const fresh = sampleReviews(dataset, selectedReviews(dataset, selection), READ_REVIEWS, PER_BUSINESS);
    if (fresh.length > rows.length) return countTerms(dataset, readBags(dataset, byBusiness(dataset, fresh)));
  }
  return countTerms(dataset, stored, rows);
}
