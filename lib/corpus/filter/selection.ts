import { inArray, sql, type SQL } from "drizzle-orm";
import { businesses } from "@/db/schema";
import { dayOf, LAST_DAY } from "@/lib/corpus/columns/days";
import { facet, placeOf } from "@/lib/corpus/columns/facets";
import type { Dataset } from "@/lib/corpus/dataset";
import { UserError } from "@/lib/runtime/errors";
import { cityKey } from "@/lib/taxonomy/city-key";
import { fold } from "@/lib/text/fold";
import type { Filter } from "./filter";
import { BUSINESS_FILTERS, FACET_FILTERS, type FacetFilter } from "./names";

/** A filter as look-ups that a scan of the stored arrays can test quickly. */
export interface Selection {
  /** 1 at each chosen business's row. Index 0, for "business unknown", is 1 only with no facet filter. */
  businesses: Uint8Array;
  /** 1 at each chosen number of stars. */
  stars: Uint8Array;
  /** Inclusive. Day 0, "date unknown", is inside only with no date filter. */
  firstDay: number;
  lastDay: number;
}

/** Every accepted spelling of a facet's keys, to the lists of businesses that it stands for. */
function spellings(dataset: Dataset, name: FacetFilter) {
  return dataset.once(`spellings ${name}`, () => {
    const found = new Map<string, Uint32Array[]>();
    for (const [key, rows] of facet(dataset, name)) {
      const forms = name === "city" ? [cityKey(key), cityKey(placeOf(key).city)] : [fold(key)];
      for (const form of new Set(forms)) found.set(form, [...(found.get(form) ?? []), rows]);
    }
    return found;
  });
}

const filtersBusinesses = (filter: Filter) => BUSINESS_FILTERS.some((name) => filter[name]?.length);

/** The businesses that the filter leaves out by id. */
export function leftOut({ db }: Dataset, { without: ids = [] }: Filter) {
  if (ids.length === 0) return [];
  const { row, id, name } = businesses;
  const found = db.select({ row, id, name }).from(businesses).where(inArray(id, ids)).all();
  const unknown = ids.find((wanted) => !found.some((business) => business.id === wanted));
  if (unknown !== undefined)
    throw new UserError(`without: no business has the id "${unknown}".`, { parameter: "without" });
  return found.map((business) => ({ ...business, name: business.name ?? business.id }));
}

export function selectBusinesses(dataset: Dataset, filter: Filter): Uint8Array {
  let chosen = new Uint8Array(dataset.report.rows.businesses + 1).fill(1);
  for (const name of FACET_FILTERS) {
    const values = filter[name];
    if (!values?.length) continue;
    const narrowed = new Uint8Array(chosen.length);
    for (const value of values) {
      for (const rows of spellings(dataset, name).get(name === "city" ? cityKey(value) : fold(value)) ?? []) {
        for (let at = 0; at < rows.length; at++) narrowed[rows[at]] = chosen[rows[at]];
      }
    }
    chosen = narrowed;
  }
  for (const { row } of leftOut(dataset, filter)) chosen[row] = 0;
  return chosen;
}

export function select(dataset: Dataset, filter: Filter): Selection {
  return {
    businesses: selectBusinesses(dataset, filter),
    stars: Uint8Array.from({ length: 6 }, (_, stars) =>
      Number(!filter.stars?.length || filter.stars.includes(stars)),
    ),
    firstDay: filter.from ? Math.max(1, dayOf(filter.from)) : filter.to ? 1 : 0,
    lastDay: filter.to ? dayOf(filter.to) : LAST_DAY,
  };
}

/** Tests a review's row against a selection. A scan of every review should inline this instead. */
export function reviewTest(dataset: Dataset, selection: Selection): (row: number) => boolean {
  const business = dataset.column("review.business");
  const stars = dataset.column("review.stars");
  const day = dataset.column("review.day");
  const { businesses, stars: chosenStars, firstDay, lastDay } = selection;
  return (row) =>
    (businesses[business[row]] & chosenStars[stars[row]]) === 1 &&
    day[row] >= firstDay &&
    day[row] <= lastDay;
}

/** The business filters as a condition on the businesses table. */
export function matching(dataset: Dataset, filter: Filter): SQL | undefined {
  if (!filtersBusinesses(filter)) return undefined;
  return sql`substr(${Buffer.from(selectBusinesses(dataset, filter))}, ${businesses.row} + 1, 1) = x'01'`;
}

/** Whether a selection leaves out any review by its stars or date. */
export const narrowsReviews = ({ stars, firstDay, lastDay }: Selection) =>
  stars.includes(0, 1) || firstDay > 0 || lastDay < LAST_DAY;

export const selectsEverything = (selection: Selection) =>
  !narrowsReviews(selection) && !selection.businesses.includes(0);
