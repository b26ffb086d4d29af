import type { Dataset } from "@/lib/corpus/dataset";
import { selectedBitset } from "@/lib/corpus/filter/selected";
import { selectsEverything, type Selection } from "@/lib/corpus/filter/selection";
import { countInBitset, sizeOfBitset } from "@/lib/corpus/rows";
import { rowsWithWords, storedPairRows } from "@/lib/corpus/words/postings";
import { meanOf } from "@/lib/explore/groups";
import { storedTerms } from "./bags";
import type { TermRow } from "./distinctive";

/** For each term, its reviews by stars, in six places from 0 stars. The reviews themselves follow, as one more term. */
export const TERMS_BY_STARS = "words.byStars";

const EVERY_RATING = new Uint8Array(6).fill(1);

function countExactly(dataset: Dataset, terms: number[], selections: Selection[]) {
  const byStars = dataset.cachedArray(TERMS_BY_STARS, Uint32Array);
  const stored = (term: number, stars: Uint8Array = EVERY_RATING) =>
    stars.reduce((sum, chosen, at) => sum + chosen * byStars[6 * term + at], 0);
  const { first, second } = storedTerms(dataset);
  const postings = (term: number) =>
    second[term]
      ? (storedPairRows(dataset, first[term], second[term]) ?? new Uint32Array())
      : rowsWithWords(dataset, "review", [first[term]]);
  let lists: Uint32Array[] | undefined;

  return selections.map((selection) => {
    if (selectsEverything({ ...selection, stars: EVERY_RATING }))
      return {
        reviews: stored(first.length, selection.stars),
        uses: terms.map((term) => stored(term, selection.stars)),
      };
    const bits = selectedBitset(dataset, selection);
    lists ??= dataset.reading(() => terms.map(postings));
    return { reviews: sizeOfBitset(bits), uses: lists.map((list) => countInBitset(list, bits)) };
  });
}

/** Replaces the sample's figures with those of every selected review, so that each equals what a search finds. */
export function exactShares(dataset: Dataset, ranked: TermRow[], own: Selection, other: Selection) {
  const [theirs, ours] = countExactly(
    dataset,
    ranked.map(({ number }) => number),
    [other, own],
  );
  return {
    reviews: ours.reviews,
    otherReviews: theirs.reviews,
    rows: ranked.map(({ term, businesses, z }, at) => ({
      term,
      reviews: ours.uses[at],
      businesses,
      share: ours.uses[at] / ours.reviews,
      otherShare: meanOf(theirs.uses[at], theirs.reviews),
      z,
    })),
  };
}

export type ShareRow = ReturnType<typeof exactShares>["rows"][number];
