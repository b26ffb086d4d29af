import { createHash } from "node:crypto";
import type { Dataset } from "@/lib/corpus/dataset";
import { selectedReviews } from "@/lib/corpus/filter/selected";
import { narrowsReviews, type Selection } from "@/lib/corpus/filter/selection";
import { rowsOf } from "@/lib/corpus/rows";
import { placesOf, setKey, type ReviewSet, type Split, type Tally } from "@/lib/study/tally";
import { rowsInSet } from "./review-set";
import { strataOf } from "./strata";

function count(
  dataset: Dataset,
  set: ReviewSet,
  split: Split,
  selection: Selection,
  businesses: Uint32Array,
) {
  const rows = rowsInSet(dataset, set, selection);
  // Each column that a scattered walk can leave alone saves it a cache miss for every review.
  const counted = narrowsReviews(selection) ? selectedReviews(dataset, selection, rows) : rows;
  const { strata, places: stratum } = strataOf(dataset, split);
  const places = placesOf(businesses, selection.businesses.length);
  return scatter(
    counted,
    dataset.column("review.business"),
    places,
    businesses.length,
    stratum,
    strata.length,
  );
}

function scatter(
  rows: Uint32Array | undefined,
  business: Uint32Array,
  places: Int32Array,
  size: number,
  stratum: Uint8Array,
  width: number,
) {
  // Reviews of the other businesses go to a spare place at the end, which needs no branch.
  const counts = new Uint32Array((size + 1) * width);
  const total = rows ? rows.length : business.length - 1;
  for (let at = 0; at < total; at++) {
    const row = rows ? rows[at] : at + 1;
    const place = places[business[row]];
    const own = place + ((place >> 31) & (size + 1));
    counts[width === 1 ? own : own * width + stratum[row]]++;
  }
  return counts.subarray(0, size * width);
}

const isEveryReview = ({ first, second }: ReviewSet) => !first && !second;

const keyOf = (set: ReviewSet, split: Split, { stars, firstDay, lastDay }: Selection) =>
  `counts ${split} ${stars.join("")} ${firstDay} ${lastDay} ${setKey(set)}`;

export const storedTotalsName = (split: Split) => `totals ${split}`;

/** Counts once for every business, so that another business filter or grouping costs no scan. */
function countEverywhere(dataset: Dataset, set: ReviewSet, split: Split, selection: Selection) {
  return dataset.cache.get(keyOf(set, split, selection), () => {
    const isStored = isEveryReview(set) && !narrowsReviews(selection);
    const stored = isStored ? dataset.array(storedTotalsName(split), Uint32Array) : undefined;
    if (stored) return { counts: stored };
    const every = new Uint8Array(selection.businesses.length).fill(1);
    return { counts: count(dataset, set, split, { ...selection, businesses: every }, rowsOf(every)) };
  }).counts;
}

function pick(everywhere: Uint32Array, businesses: Uint32Array, width: number) {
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
  const { strata } = strataOf(dataset, split);
  const counts = sets.map((set) => {
    // A split table is too large to keep for every set, and sentences are read for the selected reviews alone.
    const reusable = split === "none" ? !set.sameSentence : isEveryReview(set) && !narrowsReviews(selection);
    if (reusable) return pick(countEverywhere(dataset, set, split, selection), businesses, strata.length);
    if (!isEveryReview(set)) return count(dataset, set, split, selection, businesses);
    const key = `${keyOf(set, split, selection)} ${createHash("sha256").update(businesses).digest("base64")}`;
    return dataset.cache.get(key, () => ({ counts: count(dataset, set, split, selection, businesses) }))
      .counts;
  });
  return { businesses, strata, counts };
}
