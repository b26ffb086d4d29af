import { z } from "zod";
import { columnOf } from "@/lib/corpus/columns/derived-columns";
import type { Dataset } from "@/lib/corpus/dataset";
import { rowsWhere } from "@/lib/corpus/rows";
import { rankedPage } from "@/lib/explore/ranked-page";
import { userRecords } from "@/lib/explore/businesses/records";
import { defineQuestion } from "@/lib/questions/define";
import { sorting } from "@/lib/questions/explore/params";
import { decimal, paging, whole } from "@/lib/runtime/params";

export const influencerParams = {
  minReviews: whole(0).default(1000).describe("The fewest reviews on an influencer's profile"),
  minAverage: decimal(0, 5).optional().describe("The lowest average stars on an influencer's profile"),
};

export function influencerRows(dataset: Dataset, minReviews: number, minAverage = 0) {
  const [counts, averages] = [columnOf(dataset, "user.reviewCount"), columnOf(dataset, "user.averageStars")];
  const lowest = Math.fround(minAverage);
  return rowsWhere(
    counts.length - 1,
    (row) => Math.max(0, counts[row]) >= minReviews && averages[row] >= lowest,
  );
}

export const influencers = defineQuestion({
  name: "influencers",
  summary: "Users with many reviews on their profile",
  needs: ["users"],
  filters: [],
  params: z.object({
    ...influencerParams,
    ...sorting(["reviewCount", "averageStars", "fans", "since"]),
    ...paging(),
  }),
  example: { minReviews: 500, minAverage: 4 },
  run({ dataset }, { minReviews, minAverage, sort, order, ...paged }) {
    const rows = influencerRows(dataset, minReviews, minAverage);
    const keys = columnOf(dataset, sort === "since" ? "user.day" : `user.${sort}`);
    const ranking = { keys, scale: sort === "averageStars" ? 100 : 1, descending: order === "desc" };
    return { total: rows.length, rows: userRecords(dataset, rankedPage(rows, ranking, paged)) };
  },
});
