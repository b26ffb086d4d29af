import { z } from "zod";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { findingsByStars, groupSelected, REVIEW_GROUPS } from "@/lib/explore/review-groups";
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
    const key = `review groups ${JSON.stringify([by, business, filter])}`;
    const { groups, ...summary } = dataset.cache.get(key, () => {
      const selection = selectionAt(context, business);
      const grouped = groupSelected(dataset, selection, by);
      return {
        ...grouped,
        ...(by === "stars"
          ? findingsByStars(dataset, selection, grouped, business !== undefined)
          : undefined),
      };
    });
    return { ...summary, ...page(groups, paged) };
  },
});
