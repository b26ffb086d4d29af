import { z } from "zod";
import type { Dataset } from "@/lib/corpus/dataset";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { selectedReviews } from "@/lib/corpus/filter/selected";
import { select, type Selection } from "@/lib/corpus/filter/selection";
import { countBy, rowsWhere } from "@/lib/corpus/rows";
import { reviewsBy } from "@/lib/explore/authors";
import { rankedPage } from "@/lib/explore/ranked-page";
import { businessRecords } from "@/lib/explore/businesses/records";
import { defineQuestion } from "@/lib/questions/define";
import { businessRankings, sorting } from "@/lib/questions/explore/params";
import { paging, whole } from "@/lib/runtime/params";
import { influencerParams, influencerRows } from "./influencers";

/** For each business: its distinct reviewers among `users`, their reviews, and those reviews' mean stars. */
function tallyFavourites(dataset: Dataset, selection: Selection, users: Uint32Array) {
  const [business, author] = [dataset.column("review.business"), dataset.column("review.user")];
  const stars = dataset.column("review.stars");
  const rows = selectedReviews(dataset, selection, reviewsBy(dataset, users));

  const reviews = countBy(rows, business, selection.businesses.length);
  const ends = new Uint32Array(reviews.length);
  for (let at = 1; at < ends.length; at++) ends[at] = ends[at - 1] + reviews[at - 1];
  const authors = new Uint32Array(rows.length);
  const sums = new Float64Array(reviews.length);
  for (let at = 0; at < rows.length; at++) {
    authors[ends[business[rows[at]]]++] = author[rows[at]];
    sums[business[rows[at]]] += stars[rows[at]];
  }
  const influencers = new Uint32Array(reviews.length);
  const lastSeenAt = new Uint32Array(dataset.report.rows.users + 1);
  for (let row = 1; row < ends.length; row++) {
    for (let at = ends[row - 1]; at < ends[row]; at++) {
      if (lastSeenAt[authors[at]] !== row) influencers[row]++;
      lastSeenAt[authors[at]] = row;
    }
  }
  return { influencers, reviews, means: sums.map((sum, row) => sum / (reviews[row] || 1)) };
}

export const influencerFavourites = defineQuestion({
  name: "influencer-favourites",
  summary: "Businesses reviewed by several distinct influencers, with those influencers' mean rating",
  needs: ["businesses", "reviews", "users"],
  filters: ALL_FILTERS,
  params: z.object({
    minInfluencers: whole(1).default(6).describe("The fewest distinct influencers"),
    ...influencerParams,
    ...sorting(["influencers", "meanStars", "stars", "reviewCount", "name"]),
    ...paging(),
  }),
  example: { minInfluencers: 3, minReviews: 500 },
  run({ dataset, filter }, { minInfluencers, minReviews, minAverage, sort, order, ...paged }) {
    const { influencers, reviews, means } = dataset.cache.get(
      `favourites ${JSON.stringify([filter, minReviews, minAverage])}`,
      () =>
        tallyFavourites(dataset, select(dataset, filter), influencerRows(dataset, minReviews, minAverage)),
    );
    const rows = rowsWhere(influencers.length - 1, (row) => influencers[row] >= minInfluencers);
    const rankings = {
      ...businessRankings(dataset),
      influencers: { keys: influencers },
      meanStars: { keys: means, scale: 100_000 },
    };
    const shown = rankedPage(rows, { ...rankings[sort], descending: order === "desc" }, paged);
    return {
      total: rows.length,
      rows: businessRecords(dataset, shown).map((business, at) => ({
        ...business,
        influencers: influencers[shown[at]],
        influencerReviews: reviews[shown[at]],
        meanStars: means[shown[at]],
      })),
    };
  },
});
