import { z } from "zod";
import { facet, placeOf, type Facet } from "@/lib/corpus/columns/facets";
import type { Dataset } from "@/lib/corpus/dataset";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { defineQuestion } from "@/lib/questions/define";
import { flag, MAX_ROWS, page, paging } from "@/lib/runtime/params";
import { flatRate, groupsOfBusinesses, groupsOfStrata, rateRows, type RateRow } from "@/lib/study/rates";
import { minReviews } from "./params/breakdown-params";
import { firstOf, lexiconParams } from "./params/lexicon-params";

export interface PlaceRow extends RateRow {
  level: "total" | "state" | "city" | "city-only";
  state: string | null;
  city: string | null;
  /** A state's most reviewed city. */
  topCity: string | null;
}

/** Cities of one name, whatever their state. */
function cityNames(dataset: Dataset): Facet {
  return dataset.once("city names", () => {
    const named: Facet = new Map();
    for (const [key, rows] of facet(dataset, "city")) {
      const { city } = placeOf(key);
      named.set(city, Uint32Array.from([...(named.get(city) ?? []), ...rows]));
    }
    return named;
  });
}

const mostReviewed = (a: RateRow, b: RateRow) => b.reviews - a.reviews || (a.key < b.key ? -1 : 1);

export const authenticityPlaces = defineQuestion({
  name: "authenticity-places",
  summary: "A lexicon's rate by state and city, with subtotals and a grand total",
  openEnded: true,
  needs: ["reviews", "businesses"],
  filters: ALL_FILTERS,
  params: z.object({
    ...lexiconParams,
    cube: flag.default(false).describe("Add each city name's total over all states"),
    minReviews,
    ...paging(MAX_ROWS),
  }),
  example: { preset: "narrow", minReviews: 100 },
  async run(context, params) {
    const { dataset, engine } = context;
    const { lexicon: first, selection } = firstOf(context, params);
    const tally = await engine.tally([{}, { first }], "none", selection);
    const rate = (groups: Facet) =>
      rateRows(dataset, tally, groupsOfBusinesses(dataset, tally, groups))
        .map(({ row }) => row)
        .sort(mostReviewed);
    const blank = { state: null, city: null, topCity: null };
    const large = (row: RateRow) => row.reviews >= params.minReviews;

    const cities = rate(facet(dataset, "city")).map((row): PlaceRow => ({
      level: "city",
      ...blank,
      ...placeOf(row.key),
      ...row,
    }));
    const rollup = rate(facet(dataset, "state")).flatMap((row): PlaceRow[] => {
      const own = cities.filter(({ state }) => state === row.key);
      return [{ level: "state", ...blank, state: row.key, topCity: own[0]?.city ?? null, ...row }, ...own];
    });
    const cube = (params.cube ? rate(cityNames(dataset)) : []).map((row): PlaceRow => ({
      level: "city-only",
      ...blank,
      city: row.key,
      ...row,
    }));
    const total = rateRows(dataset, tally, groupsOfStrata(tally)).map(({ row }): PlaceRow => ({
      level: "total",
      ...blank,
      ...row,
      key: "All",
    }));
    const all = [...rollup, ...cube];
    return {
      ...page([...total, ...all.filter(large)], params),
      setAside: { groups: all.filter((row) => !large(row)).length, minReviews: params.minReviews },
    };
  },
  table: ({ rows }) => rows.map(flatRate),
});
