import { Growing } from "@/lib/build/store/growing";
import type { Dataset } from "@/lib/corpus/dataset";
import { allRows, countBy } from "@/lib/corpus/rows";
import { rowsWithWords, storedPairName } from "@/lib/corpus/words/postings";
import { unpackRows } from "@/lib/corpus/words/row-lists";
import { readStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { byBusiness, PER_BUSINESS, STORED_REVIEWS } from "@/lib/explore/words/bags";
import { ContentTerms } from "@/lib/explore/words/content-terms";
import { MIN_BUSINESSES } from "@/lib/explore/words/distinctive";
import { TERMS_BY_STARS } from "@/lib/explore/words/exact-shares";
import { sampleReviews } from "@/lib/explore/words/sample";
import { TermTable, type Terms } from "@/lib/explore/words/term-table";
import { ENDS_SENTENCE } from "@/lib/text/reading/marks";
import { decode } from "@/lib/text/reading/units";
import { findPairs } from "./pairs";
import type { DeriveStep } from "./step";

const MAX_TERMS = 2 ** 16;

/** A word is a name when more than this share of its uses inside a clause start with a capital. */
const CAPITALISED_SHARE = 0.6;

/** Capitals are counted in at most about this many reviews, which is plenty to tell a name. */
const NAME_REVIEWS = 40_000;

/** Beside the charts' phrases, this many of the commonest pairs of any words have their reviews stored. */
const COMMON_PAIRS = 24;
const PAIR_REVIEWS = 3000;

const picked = ({ first, second }: Terms, numbers: number[]): Terms => ({
  first: Uint32Array.from(numbers, (term) => first[term]),
  second: Uint32Array.from(numbers, (term) => second[term]),
});

/** The terms of a sample, without names and without those used at few businesses. */
function sampleTerms(dataset: Dataset, rows: Uint32Array) {
  const business = dataset.column("review.business");
  const content = new ContentTerms(dataset);
  const table = new TermTable();
  const nameVotes = new Float32Array(vocabularyOf(dataset).array("reviews").length);
  const [businesses, lastRows, used] = [0, 0, 0].map(() => new Growing(Uint32Array));
  const ends = [0];
  const every = Math.ceil(rows.length / NAME_REVIEWS);
  let end = 0;
  // Read in the stream's own order, which takes a tenth of the time.
  const texts = new Map<number, Uint16Array>();
  readStream(dataset, "review", rows.toSorted(), (row, { units, from, to }) =>
    texts.set(row, units.slice(from, to)),
  );
  rows.forEach((row) => {
    const units = texts.get(row) ?? new Uint16Array();
    const reading = decode({ units, from: 0, to: units.length });
    if (ends.length % every === 0)
      content.visitCases(
        reading,
        (word, capitalised) => (nameVotes[word] += Number(capitalised) - CAPITALISED_SHARE),
      );
    content.visit(reading, (first, second) => {
      const term = table.add(first, second);
      const last = lastRows.values[term] ?? 0;
      if (last === row) return;
      // The rows are in the order of their businesses. A review of an unknown one stands for its own.
      if (business[last] !== business[row] || business[row] === 0)
        businesses.set(term, (businesses.values[term] ?? 0) + 1);
      lastRows.set(term, row);
      used.set(end++, term);
    });
    ends.push(end);
  });

  const all = table.terms();
  const spread = businesses.values;
  const kept = [...all.first.keys()]
    .filter(
      (term) =>
        spread[term] >= MIN_BUSINESSES && nameVotes[all.first[term]] <= 0 && nameVotes[all.second[term]] <= 0,
    )
    .sort((a, b) => spread[b] - spread[a])
    .slice(0, MAX_TERMS);
  const renumbered = new Int32Array(table.size).fill(-1);
  kept.forEach((term, at) => (renumbered[term] = at));
  const bags = new Uint16Array(end);
  let filled = 0;
  const starts = Uint32Array.from(ends, (to, bag) => {
    for (let at = ends[bag - 1] ?? 0; at < to; at++)
      if (renumbered[used.values[at]] >= 0) bags[filled++] = renumbered[used.values[at]];
    return filled;
  });
  return { terms: picked(all, kept), starts, bags: bags.slice(0, filled) };
}

function commonPairs(dataset: Dataset, rows: Uint32Array): Terms {
  const wordOf = vocabularyOf(dataset).array("wordOf");
  const table = new TermTable();
  const uses: number[] = [];
  readStream(dataset, "review", rows, (_, run) => {
    const { count, ids, marks } = decode(run);
    for (let at = 1; at < count; at++) {
      if (marks[at - 1] & ENDS_SENTENCE) continue;
      const pair = table.add(wordOf[ids[at - 1]], wordOf[ids[at]]);
      uses[pair] = (uses[pair] ?? 0) + 1;
    }
  });
  return picked(table.terms(), [...uses.keys()].sort((a, b) => uses[b] - uses[a]).slice(0, COMMON_PAIRS));
}

/** A sample's terms, by which the word charts rank; then, from every review, their counts and the phrases' rows. */
export const wordsStep: DeriveStep = (dataset) => {
  const everyReview = allRows(dataset.report.rows.reviews);
  const rows = byBusiness(dataset, sampleReviews(dataset, everyReview, STORED_REVIEWS, PER_BUSINESS));
  const { terms, starts, bags } = sampleTerms(dataset, rows);
  const charted = terms.first.length;
  const table = TermTable.of(terms);
  const common = commonPairs(dataset, sampleReviews(dataset, rows, PAIR_REVIEWS));
  common.first.forEach((word, at) => table.add(word, common.second[at]));

  const { first, second } = table.terms();
  const stars = dataset.column("review.stars");
  const byStars = new Uint32Array(6 * (charted + 1));
  const pairs = findPairs(dataset, { first, second }, everyReview).map((list) => list?.packed());
  for (let term = 0; term < charted; term++) {
    const pair = pairs[term];
    const own = pair ? unpackRows([pair]) : rowsWithWords(dataset, "review", [first[term]]);
    byStars.set(countBy(own, stars, 6), 6 * term);
  }
  byStars.set(countBy(everyReview, stars, 6), 6 * charted);

  const vocabulary = vocabularyOf(dataset);
  const nameOf = (term: number) =>
    [first[term], second[term]].flatMap((word) => (word ? vocabulary.wordNumbered(word) : [])).join(" ");
  return {
    arrays: {
      ...Object.fromEntries(
        pairs.flatMap((list, at) => (list ? [[storedPairName(first[at], second[at]), list]] : [])),
      ),
      "words.rows": rows,
      "words.starts": starts,
      "words.terms": bags,
      "words.first": terms.first,
      "words.second": terms.second,
      [TERMS_BY_STARS]: byStars,
    },
    documents: { words: Array.from(terms.first.keys(), nameOf) },
  };
};
