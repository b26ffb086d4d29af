import { rowsWhere } from "@/lib/corpus/rows";
import { readTexts } from "@/lib/corpus/words/texts";
import { byBusiness, PER_BUSINESS, STORED_REVIEWS } from "@/lib/explore/words/bags";
import { MIN_BUSINESSES } from "@/lib/explore/words/distinctive";
import { Names, termsWithoutNames } from "@/lib/explore/words/names";
import { sampleReviews } from "@/lib/explore/words/sample";
import { tokens } from "@/lib/text/words";
import type { DeriveStep } from "./step";

const MAX_TERMS = 2 ** 16;

/** Capitals are counted in at most about this many reviews, which is plenty to tell a name. */
const NAME_REVIEWS = 40_000;

/** The words and phrases of a sample of reviews, without names and without those used at few businesses. */
export const wordsStep: DeriveStep = (dataset) => {
  const everyReview = rowsWhere(dataset.report.rows.reviews, () => true);
  const rows = byBusiness(dataset, sampleReviews(dataset, everyReview, STORED_REVIEWS, PER_BUSINESS));
  const business = dataset.column("review.business");
  const names = new Names();
  const every = Math.ceil(rows.length / NAME_REVIEWS);
  const numbers = new Map<string, number>();
  const [businesses, lastSeenAt, used, ends]: number[][] = [[], [], [], []];
  readTexts(dataset, rows, (row, text) => {
    const all = tokens(text);
    if (ends.length % every === 0) names.observe(text, all);
    const owner = business[row] || -row;
    for (const term of termsWithoutNames(text, all)) {
      let number = numbers.get(term);
      if (number === undefined) {
        numbers.set(term, (number = businesses.length));
        businesses.push(0);
        lastSeenAt.push(0);
      }
      if (lastSeenAt[number] !== owner) businesses[number]++;
      lastSeenAt[number] = owner;
      used.push(number);
    }
    ends.push(used.length);
  });

  const kept: [string, number][] = [];
  for (const entry of numbers)
    if (businesses[entry[1]] >= MIN_BUSINESSES && !names.has(entry[0])) kept.push(entry);
  kept.sort((a, b) => businesses[b[1]] - businesses[a[1]]).splice(MAX_TERMS);
  const renumbered = new Int32Array(numbers.size).fill(-1);
  kept.forEach(([, number], at) => (renumbered[number] = at));
  const starts = new Uint32Array(rows.length + 1);
  const terms = new Uint16Array(used.length);
  let filled = 0;
  ends.forEach((end, bag) => {
    for (let at = ends[bag - 1] ?? 0; at < end; at++)
      if (renumbered[used[at]] >= 0) terms[filled++] = renumbered[used[at]];
    starts[bag + 1] = filled;
  });
  return {
    arrays: { "words.rows": rows, "words.starts": starts, "words.terms": terms.slice(0, filled) },
    documents: { words: kept.map(([term]) => term) },
  };
};
