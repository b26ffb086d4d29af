import type { Dataset } from "@/lib/corpus/dataset";
import { selectedReviews } from "@/lib/corpus/filter/selected";
import { narrowsReviews, type Selection } from "@/lib/corpus/filter/selection";
import { countBy, rowsOf } from "@/lib/corpus/rows";
import { placesOf, setKey, type ReviewSet, type Split, type Tally } from "@/lib/study/tally";
import { rowsInSet } from "./review-set";
import { strataOf } from "./strata";

/** Counts reviews by business and stratum. `places` has each business's place among the `size` that are counted. */
export function countReviews(
  dataset: Dataset,
  rows: Uint32Array,
  split: Split,
  places: Int32Array,
  size: number,
) {
  const business = dataset.column("review.business");
  const { strata, places: stratum } = strataOf(dataset, split);
  return scatter(rows, business, places, size, stratum, strata.length);
}

/** Reviews are counted this many at a time, in loops so short that the processor waits for many cache misses at once. */
const cells = new Int32Array(2048);

function scatter(
  rows: Uint32Array,
  business: Uint32Array,
  places: Int32Array,
  size: number,
  stratum: Uint8Array,
  width: number,
) {
  // Reviews of the other businesses go to a spare place at the end, which needs no branch.
  const counts = new Uint32Array((size + 1) * width);
  for (let from = 0; from < rows.length; from += cells.length) {
    const some = rows.subarray(from, from + cells.length);
    findCells(some, business, places, size);
    if (width > 1) for (let at = 0; at < some.length; at++) cells[at] = cells[at] * width + stratum[some[at]];
    for (let at = 0; at < some.length; at++) counts[cells[at]]++;
  }
  return counts.subarray(0, size * width);
}

function findCells(rows: Uint32Array, business: Uint32Array, places: Int32Array, size: number) {
  for (let at = 0; at < rows.length; at++) cells[at] = business[rows[at]];
  for (let at = 0; at < rows.length; at++) {
    const place = places[cells[at]];
    cells[at] = place + ((place >> 31) & (size + 1));
  }
}

/** Ingest stores the counts of every review, for every business. */
export const storedTotalsName = (split: Split) => `totals ${split}`;

/** Takes some businesses' counts from those of all. */
function countsAt(everywhere: Uint32Array, businesses: Uint32Array, width: number) {
  if (businesses.length * width === everywhere.length) return everywhere;
  const counts = new Uint32Array(businesses.length * width);
  for (let place = 0; place < businesses.length; place++) {
    for (let stratum = 0; stratum < width; stratum++)
      counts[place * width + stratum] = everywhere[businesses[place] * width + stratum];
  }
  return counts;
}

/** Kept, so that another grouping or another choice of businesses has no reviews to go through. */
const countsByBusiness = (dataset: Dataset, set: ReviewSet, selection: Selection) =>
  dataset.cache.get(`counts ${setKey(set)}`, () => ({
    counts: countBy(
      rowsInSet(dataset, set, selection) ?? new Uint32Array(),
      dataset.column("review.business"),
      selection.businesses.length,
    ),
  })).counts;

export function tally(dataset: Dataset, sets: ReviewSet[], split: Split, selection: Selection): Tally {
  const businesses = rowsOf(selection.businesses);
  const { strata } = strataOf(dataset, split);
  const narrows = narrowsReviews(selection);
  let places: Int32Array | undefined;
  const counts = sets.map((set) => {
    if (!narrows && !set.first && !set.second)
      return countsAt(dataset.cachedArray(storedTotalsName(split), Uint32Array), businesses, strata.length);
    if (!narrows && split === "none" && !set.sameSentence)
      return countsAt(countsByBusiness(dataset, set, selection), businesses, 1);
    const inSet = rowsInSet(dataset, set, selection);
    // Leaving out the other businesses first pays only when they are most.
    const rows =
      inSet && !narrows && 2 * businesses.length > selection.businesses.length
        ? inSet
        : selectedReviews(dataset, selection, inSet);
    places ??= placesOf(businesses, selection.businesses.length);
    return countReviews(dataset, rows, split, places, businesses.length);
  });
  return { businesses, strata, counts };
}
