import { z } from "zod";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { rowsWhere } from "@/lib/corpus/rows";
import { authorTally } from "@/lib/explore/authors";
import { rankedPage } from "@/lib/explore/ranked-page";
import { userRecords } from "@/lib/explore/businesses/records";

import { defineQuestion } from "@/lib/questions/define";
import { paging, whole } from "@/lib/runtime/params";
import { sorting } from "@/lib/questions/explore/params";

export const usersByAverage = defineQuestion({
  name: "users-by-average",
  summary: "Users by the mean stars of their reviews in the file, then by how many those are",
  needs: ["users", "reviews"],
  filters: ALL_FILTERS,
  params: z.object({
    minReviews: whole(1).default(1).describe("The fewest reviews in the file"),
    ...sorting(["meanStars", "reviews"]),
    ...paging(),
  }),
  example: { minReviews: 5 },
  run({ dataset, filter }, { minReviews, sort, order, ...paged }) {
    const { reviews, sums, ranks } = authorTally(dataset, filter);
    const rows = rowsWhere(reviews.length - 1, (row) => reviews[row] >= minReviews);
    const shown = rankedPage(
      rows,
      { keys: sort === "reviews" ? reviews : ranks, descending: order === "desc" },
      paged,
    );
    return {
      total: rows.length,
      rows: userRecords(dataset, shown).map(({ id, name, ...profile }, at) => ({
        id,
        name,
        meanStars: sums[shown[at]] / reviews[shown[at]],
        reviews: reviews[shown[at]],
        ...profile,
      })),
      reviewsWithoutAuthor: reviews[0],
    };
  },
});
