import { z } from "zod";
import { facet } from "@/lib/corpus/columns/facets";
import { BUSINESS_FILTERS, FACET_FILTERS } from "@/lib/corpus/filter/names";
import { selectBusinesses } from "@/lib/corpus/filter/selection";
import { rowsWhere } from "@/lib/corpus/rows";
import { businessBands, businessSummariser, centreOf } from "@/lib/explore/businesses/business-groups";
import { sizeFinding } from "@/lib/explore/findings/ratings";
import { defineQuestion } from "@/lib/questions/define";
import { choice, MAX_ROWS, page, paging } from "@/lib/runtime/params";

export const businessGroups = defineQuestion({
  name: "business-groups",
  summary: "Businesses by place, category, cuisine, price, open or closed, rating or review count",
  needs: ["businesses"],
  filters: BUSINESS_FILTERS,
  params: z.object({
    by: choice([...FACET_FILTERS, "price", "status", "stars", "size"])
      .default("state")
      .describe("What to group by; size is the review count"),
    ...paging(MAX_ROWS),
  }),
  example: { by: "city", limit: 10 },
  run({ dataset, filter }, { by, ...paged }) {
    const chosen = selectBusinesses(dataset, filter);
    const summarise = businessSummariser(dataset, chosen);
    const all = rowsWhere(chosen.length - 1, (row) => chosen[row] === 1);
    const banded = by === "status" || by === "stars" || by === "size";
    const band = banded && businessBands(dataset)[by];
    const groups = banded ? new Map<string, Uint32Array>() : facet(dataset, by);
    if (band)
      band.keys.forEach((key, at) =>
        groups.set(
          key,
          all.filter((row) => band.of(row) === at),
        ),
      );
    const rows = [...groups]
      .map(([key, members]) => ({ key, ...summarise(members) }))
      .filter(({ businesses }) => (banded ? all.length : businesses) > 0);
    if (!banded && by !== "price") rows.sort((a, b) => b.businesses - a.businesses);
    const shown = page(rows, paged);
    const centres =
      by === "city" &&
      dataset.once(
        "city centres",
        () => new Map([...groups].map(([key, members]) => [key, centreOf(dataset, members)])),
      );
    return {
      total: shown.total,
      rows: shown.rows.map((row) => ({ ...row, ...(centres ? centres.get(row.key) : undefined) })),
      all: summarise(all),
    };
  },
});

export const ratingBySize = defineQuestion({
  name: "rating-by-size",
  summary: "Review count against rating: the businesses in each band of review count, by their stars",
  needs: ["businesses"],
  filters: BUSINESS_FILTERS,
  params: z.object(paging(MAX_ROWS)),
  run({ dataset, filter }, paged) {
    const chosen = selectBusinesses(dataset, filter);
    const { size, stars } = businessBands(dataset);
    const counts = size.keys.map(() => stars.keys.map(() => 0));
    for (let row = 1; row < chosen.length; row++)
      if (chosen[row] === 1 && size.of(row) >= 0 && stars.of(row) >= 0) counts[size.of(row)][stars.of(row)]++;
    const bands = counts.map((band, at) => ({
      size: size.keys[at],
      businesses: band.reduce((sum, count) => sum + count),
      perfect: band[band.length - 1],
    }));
    const rows = counts.flatMap((band, at) => {
      const total = bands[at].businesses;
      return total === 0
        ? []
        : band.map((businesses, step) => ({
            size: size.keys[at],
            stars: Number(stars.keys[step]),
            businesses,
            share: businesses / total,
          }));
    });
    return { finding: sizeFinding(bands), ...page(rows, paged) };
  },
});
