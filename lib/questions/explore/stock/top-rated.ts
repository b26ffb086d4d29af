import { z } from "zod";
import { BUSINESS_FILTERS } from "@/lib/corpus/filter/names";
import { selectBusinesses } from "@/lib/corpus/filter/selection";
import { rowsWhere } from "@/lib/corpus/rows";
import { rankedPage } from "@/lib/explore/ranked-page";
import { businessRecords } from "@/lib/explore/businesses/records";
import { defineQuestion } from "@/lib/questions/define";
import { businessRankings, sorting } from "@/lib/questions/explore/params";
import { decimal, paging, whole } from "@/lib/runtime/params";

export const topRated = defineQuestion({
  name: "top-rated",
  summary: "Businesses with a high rating from many reviewers",
  needs: ["businesses"],
  filters: BUSINESS_FILTERS,
  params: z.object({
    minStars: decimal(0, 5).default(5).describe("The lowest rating"),
    minReviews: whole(0).default(500).describe("The lowest review count, as Yelp reports it"),
    ...sorting(["reviewCount", "stars", "name"]),
    ...paging(),
  }),
  example: { minStars: 4.5, minReviews: 100 },
  run({ dataset, filter }, { minStars, minReviews, sort, order, ...paged }) {
    const chosen = selectBusinesses(dataset, filter);
    const rankings = businessRankings(dataset);
    const [stars, counts] = [rankings.stars.keys, rankings.reviewCount.keys];
    const rows = rowsWhere(
      chosen.length - 1,
      (row) =>
        chosen[row] === 1 && stars[row] >= Math.fround(minStars) && Math.max(0, counts[row]) >= minReviews,
    );
    const shown = rankedPage(rows, { ...rankings[sort], descending: order === "desc" }, paged);
    return { total: rows.length, rows: businessRecords(dataset, shown) };
  },
});
