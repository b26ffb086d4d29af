import { z } from "zod";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { groupSelected, REVIEW_GROUPS } from "@/lib/explore/review-groups";
import { defineQuestion } from "@/lib/questions/define";
import { choice, MAX_ROWS, page, paging } from "@/lib/runtime/params";
import { oneBusiness, selectionAt } from "./params";

export const reviewGroups = defineQuestion({
  name: "review-groups",
  summary: "Reviews by stars, year, month or length, with their mean stars, length and votes",
  needs: ["reviews"],
  filters: ALL_FILTERS,
  params: z.object({
    by: choice(REVIEW_GROUPS).default("stars").describe("What to group by; length is in characters"),
    ...oneBusiness,
    ...paging(MAX_ROWS),
  }),
  example: { by: "year" },
  run(context, { by, business, ...paged }) {
    const { dataset, filter } = context;
    const { reviews, groups } = dataset.cache.get(
      `review groups ${JSON.stringify([by, business, filter])}`,
      () => groupSelected(dataset, selectionAt(context, business), by),
    );
    return { reviews, ...page(groups, paged) };
  },
});
