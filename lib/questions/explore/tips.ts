import { z } from "zod";
import { selectedTips } from "@/lib/corpus/filter/selected";
import { select } from "@/lib/corpus/filter/selection";
import { countBy, rowsWhere } from "@/lib/corpus/rows";
import { calendar, regroup } from "@/lib/explore/groups";
import { rankedPage } from "@/lib/explore/ranked-page";
import { businessRecords } from "@/lib/explore/businesses/records";
import { defineQuestion } from "@/lib/questions/define";
import { MAX_ROWS, page, paging } from "@/lib/runtime/params";
import { businessRankings, sorting, UNRATED_FILTERS } from "./params";

export const tipYears = defineQuestion({
  name: "tip-years",
  summary: "Tips per year",
  needs: ["tips"],
  filters: UNRATED_FILTERS,
  params: z.object(paging(MAX_ROWS)),
  run({ dataset, filter }, paged) {
    const days = countBy(selectedTips(dataset, select(dataset, filter)), dataset.column("tip.day"), 2 ** 16);
    return page(
      regroup(days, calendar("year")).map(({ key, count }) => ({ key, tips: count })),
      paged,
    );
  },
});

export const mostTipped = defineQuestion({
  name: "most-tipped",
  summary: "The businesses with the most tips",
  needs: ["tips", "businesses"],
  filters: UNRATED_FILTERS,
  params: z.object({ ...sorting(["tips", "stars", "reviewCount", "name"]), ...paging() }),
  run({ dataset, filter }, { sort, order, ...paged }) {
    const selection = select(dataset, filter);
    const tips = countBy(
      selectedTips(dataset, selection),
      dataset.column("tip.business"),
      selection.businesses.length,
    );
    const rows = rowsWhere(tips.length - 1, (row) => tips[row] > 0);
    const ranking = { ...businessRankings(dataset), tips: { keys: tips } }[sort];
    const shown = rankedPage(rows, { ...ranking, descending: order === "desc" }, paged);
    return {
      total: rows.length,
      rows: businessRecords(dataset, shown).map((business, at) => ({ ...business, tips: tips[shown[at]] })),
    };
  },
});
