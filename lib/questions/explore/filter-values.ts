import { z } from "zod";
import { facet } from "@/lib/corpus/columns/facets";
import { FACET_FILTERS } from "@/lib/corpus/filter/names";
import { leftOut } from "@/lib/corpus/filter/selection";
import { defineQuestion } from "@/lib/questions/define";
import { choice, MAX_ROWS, page, paging } from "@/lib/runtime/params";

export const filterValues = defineQuestion({
  name: "filter-values",
  summary: "The values that a filter can take in this data, commonest first",
  needs: [],
  filters: [],
  params: z.object({
    of: choice(FACET_FILTERS).default("cuisine").describe("The filter"),
    ...paging(MAX_ROWS),
  }),
  run: ({ dataset }, { of, ...paged }) =>
    page(
      [...facet(dataset, of)]
        .map(([key, rows]) => ({ key, businesses: rows.length }))
        .sort((a, b) => b.businesses - a.businesses),
      paged,
    ),
});

export const leftOutBusinesses = defineQuestion({
  name: "left-out",
  summary: "The names of the businesses that the filter `without` leaves out",
  needs: [],
  filters: ["without"],
  params: z.object({}),
  run({ dataset, filter }) {
    const rows = leftOut(dataset, filter).map(({ id, name }) => ({ id, name }));
    return { total: rows.length, rows };
  },
});
