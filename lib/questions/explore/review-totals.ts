import { rowsWhere } from "@/lib/dataset/rows";
import { z } from "zod";
import { columnOf } from "@/lib/dataset/derived-columns";
import { selectedReviews } from "@/lib/filter/selected";
import { BUSINESS_FILTERS } from "@/lib/filter/names";
import { select } from "@/lib/filter/selection";
import { defineQuestion } from "@/lib/questions/define";
import { page, paging } from "@/lib/questions/params";

export const reviewTotals = defineQuestion({
  name: "review-totals",
  summary: "The reviews in the file, beside the sum of the businesses' own review counts",
  needs: [],
  filters: BUSINESS_FILTERS,
  params: z.object(paging()),
  run({ dataset, filter }, paged) {
    const selection = select(dataset, filter);
    const counts = columnOf(dataset, "business.reviewCount");
    const chosen = rowsWhere(counts.length - 1, (row) => selection.businesses[row] === 1);
    const totals = {
      reviews: selectedReviews(dataset, selection).length,
      reviewCountSum: chosen.reduce((sum, row) => sum + Math.max(0, counts[row]), 0),
      businesses: chosen.length,
    };
    return page([totals], paged);
  },
});
