import type { Derived } from "@/lib/corpus/dataset";
import { selectedReviews } from "@/lib/corpus/filter/selected";
import { select } from "@/lib/corpus/filter/selection";
import { groupSelected, REVIEW_GROUPS, storedGroupsName } from "@/lib/explore/review-groups";
import { storedStrataName, strataOf } from "@/lib/study/sqlite/strata";
import { countReviews, storedTotalsName } from "@/lib/study/sqlite/tally";
import { SPLITS } from "@/lib/study/tally";
import type { DeriveStep } from "./step";

/** Counts of every review: the explorer's unfiltered groups, and the study's strata and denominators. */
export const totalsStep: DeriveStep = (dataset) => {
  const { arrays, documents }: Required<Derived> = { arrays: {}, documents: {} };
  const everything = select(dataset, {});
  for (const by of REVIEW_GROUPS) documents[storedGroupsName(by)] = groupSelected(dataset, everything, by);
  const rows = selectedReviews(dataset, everything);
  const places = Int32Array.from(everything.businesses.keys());
  for (const split of SPLITS) {
    arrays[storedTotalsName(split)] = countReviews(dataset, rows, split, places, places.length);
    if (split === "none") continue;
    const { strata, places: stratum } = strataOf(dataset, split);
    arrays[storedStrataName(split)] = stratum;
    documents[storedStrataName(split)] = strata;
  }
  return { arrays, documents };
};
