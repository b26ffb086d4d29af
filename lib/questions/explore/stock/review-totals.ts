import { z } from "zod";
import { columnOf } from "@/lib/corpus/columns/derived-columns";
import { BUSINESS_FILTERS } from "@/lib/corpus/filter/names";
import { selectedBitset } from "@/lib/corpus/filter/selected";
import { select } from "@/lib/corpus/filter/selection";
import { rowsWhere, sizeOfBitset } from "@/lib/corpus/rows";
import { defineQuestion } from "@/lib/questions/define";
import { page, paging } from "@/lib/runtime/params";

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
      reviews: sizeOfBitset(selectedBitset(dataset, selection)),
      reviewCountSum: chosen.reduce((sum, row) => sum + Math.max(0, counts[row]), 0),
      businesses: chosen.length,
    };
    return page([totals], paged);
  },
});
