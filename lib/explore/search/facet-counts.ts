import { facet } from "@/lib/corpus/columns/facets";
import type { Dataset } from "@/lib/corpus/dataset";
import { countBy, sumAt } from "@/lib/corpus/rows";
import type { TextKind } from "@/lib/corpus/words/stream";
import { calendar, regroup, STARS } from "@/lib/explore/groups";

/** How the results divide by stars, cuisine, state and year. */
export function facetCounts(dataset: Dataset, kind: TextKind, rows: Uint32Array) {
  const byBusiness = countBy(rows, dataset.column(`${kind}.business`), dataset.report.rows.businesses + 1);
  const ofBusinesses = (name: "cuisine" | "state") =>
    [...facet(dataset, name)]
      .map(([key, businesses]) => ({ key, count: sumAt(businesses, byBusiness) }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count);
  return {
    stars: kind === "tip" ? [] : regroup(countBy(rows, dataset.column("review.stars"), 6), STARS),
    cuisine: ofBusinesses("cuisine"),
    state: ofBusinesses("state"),
    year: regroup(countBy(rows, dataset.column(`${kind}.day`), 2 ** 16), calendar("year")),
  };
}
