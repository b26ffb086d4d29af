import type { Dataset } from "@/lib/corpus/dataset";
import { selectedReviews } from "@/lib/corpus/filter/selected";
import { narrowsReviews, type Selection } from "@/lib/corpus/filter/selection";
import { rowsOf } from "@/lib/corpus/rows";
import { placesOf, type ReviewSet, type Split, type Tally } from "@/lib/study/tally";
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
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const place = places[business[row]];
    const own = place + ((place >> 31) & (size + 1));
    counts[width === 1 ? own : own * width + stratum[row]]++;
  }
  return counts.subarray(0, size * width);
}

/** Ingest stores the counts of every review, for every business. */
export const storedTotalsName = (split: Split) => `totals ${split}`;

function totalsOf(dataset: Dataset, split: Split, businesses: Uint32Array, width: number) {
  const everywhere = dataset.cachedArray(storedTotalsName(split), Uint32Array);
  if (businesses.length * width === everywhere.length) return everywhere;
  const counts = new Uint32Array(businesses.length * width);
  for (let place = 0; place < businesses.length; place++) {
    for (let stratum = 0; stratum < width; stratum++)
      counts[place * width + stratum] = everywhere[businesses[place] * width + stratum];
  }
  return counts;
}

export function tally(dataset: Dataset, sets: ReviewSet[], split: Split, selection: Selection): Tally {
  const businesses = rowsOf(selection.businesses);
  const places = placesOf(businesses, selection.businesses.length);
  const { strata } = strataOf(dataset, split);
  const counts = sets.map((set) => {
    const inSet = rowsInSet(dataset, set, selection);
    // Each column that a scattered walk can leave alone saves it a cache miss for every review.
    const rows = narrowsReviews(selection) ? selectedReviews(dataset, selection, inSet) : inSet;
    return rows
      ? countReviews(dataset, rows, split, places, businesses.length)
      : totalsOf(dataset, split, businesses, strata.length);
  });
  return { businesses, strata, counts };
}
