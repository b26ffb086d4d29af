import { rowsOf } from "@/lib/dataset/rows";
import type { Dataset } from "@/lib/dataset/dataset";
import { LAST_DAY, monthsByDay } from "@/lib/dataset/days";
import { selectedReviews } from "@/lib/filter/selected";
import { narrowsReviews, type Selection } from "@/lib/filter/selection";
import {
  FIXED_STRATA,
  lengthBand,
  LENGTH_EDGES,
  placesOf,
  stratumOf,
  type ReviewSet,
  type Split,
  type Tally,
} from "@/lib/study/tally";
import { rowsInSet } from "./review-set";

/** The split's strata, and each review's place among them. */
function strataOf(dataset: Dataset, split: Split) {
  return dataset.cache.get(`strata ${split}`, () => {
    const stars = dataset.column("review.stars");
    const places = new Uint8Array(stars.length);
    if (split === "year") {
      const day = dataset.column("review.day");
      const yearOf = monthsByDay().map((month) => Math.floor(month / 12));
      const seen = new Uint8Array(yearOf[LAST_DAY] + 1);
      for (let row = 1; row < day.length; row++) seen[yearOf[day[row]]] = 1;
      const years = rowsOf(seen);
      const placeOf = placesOf(years, seen.length);
      for (let row = 1; row < day.length; row++) places[row] = placeOf[yearOf[day[row]]];
      return { strata: [...years], places };
    }
    if (split === "stars") for (let row = 1; row < stars.length; row++) places[row] = stars[row] - 1;
    if (split === "stars-and-length") {
      const length = dataset.column("review.length");
      const longest = Math.max(...LENGTH_EDGES);
      const bands = Uint8Array.from({ length: longest + 1 }, (_, value) => lengthBand(value));
      for (let row = 1; row < stars.length; row++)
        places[row] = stratumOf(stars[row], bands[Math.min(length[row], longest)]);
    }
    return { strata: FIXED_STRATA[split], places };
  });
}

function count(
  dataset: Dataset,
  rows: Uint32Array | undefined,
  split: Split,
  selection: Selection,
  places: Int32Array,
  size: number,
) {
  const { strata, places: stratum } = strataOf(dataset, split);
  const width = strata.length;
  const business = dataset.column("review.business");
  // Each column that a scattered walk can leave alone saves it a cache miss for every review.
  const counted = narrowsReviews(selection) ? selectedReviews(dataset, selection, rows) : rows;
  // Reviews of the other businesses go to a spare place at the end, which needs no branch.
  const counts = new Uint32Array((size + 1) * width);
  const total = counted ? counted.length : business.length - 1;
  for (let at = 0; at < total; at++) {
    const row = counted ? counted[at] : at + 1;
    const place = places[business[row]];
    const own = place + ((place >> 31) & (size + 1));
    counts[width === 1 ? own : own * width + stratum[row]]++;
  }
  return counts.subarray(0, size * width);
}

/** Counts all reviews once for every business, so that another business filter costs no scan. */
function countAll(dataset: Dataset, split: Split, selection: Selection, businesses: Uint32Array) {
  const size = selection.businesses.length;
  const key = `all ${split} ${selection.stars.join("")} ${selection.firstDay} ${selection.lastDay}`;
  const { all } = dataset.cache.get(key, () => ({
    all: count(
      dataset,
      undefined,
      split,
      { ...selection, businesses: new Uint8Array(size).fill(1) },
      new Int32Array(size).map((_, row) => row),
      size,
    ),
  }));
  if (businesses.length === size) return all;
  const width = all.length / size;
  const counts = new Uint32Array(businesses.length * width);
  for (let place = 0; place < businesses.length; place++) {
    for (let stratum = 0; stratum < width; stratum++)
      counts[place * width + stratum] = all[businesses[place] * width + stratum];
  }
  return counts;
}

export function tally(dataset: Dataset, sets: ReviewSet[], split: Split, selection: Selection): Tally {
  const businesses = rowsOf(selection.businesses);
  const places = placesOf(businesses, selection.businesses.length);
  const counts = sets.map((set) => {
    const rows = rowsInSet(dataset, set, selection);
    return rows
      ? count(dataset, rows, split, selection, places, businesses.length)
      : countAll(dataset, split, selection, businesses);
  });
  return { businesses, strata: strataOf(dataset, split).strata, counts };
}
