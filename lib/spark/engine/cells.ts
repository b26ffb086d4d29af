import { dateOf, LAST_DAY } from "@/lib/corpus/columns/days";
import type { Selection } from "@/lib/corpus/filter/selection";
import type { Form } from "@/lib/study/engine";
import { FIXED_STRATA, placesOf, starsOf, type Split } from "@/lib/study/tally";

// A cell is a year, a number of stars and a length band: year number × STRATA + `stratumOf`.

export const STRATA = FIXED_STRATA["stars-and-length"].length;

/** Years are numbered from the one after this, and 0 is "unknown". */
export const YEAR_ZERO = 1969;

export const CELLS = 4096;

const yearOf = (cell: number) => (cell < STRATA ? 0 : YEAR_ZERO + Math.floor(cell / STRATA));

/** One batch of counts from the cluster. A run is the cells of one business, and of one form when forms are counted. */
export interface Runs {
  business: Uint32Array;
  form: string[];
  ends: Uint32Array;
  cell: Uint16Array;
  reviews: Uint32Array;
}

export type Counts = Runs[];

export const bytesOf = (counts: Counts) =>
  counts.reduce(
    (sum, { ends, form, cell }) => sum + 500 + 8 * ends.length + 8 * form.length + 6 * cell.length,
    1,
  );

export type Days = Pick<Selection, "firstDay" | "lastDay">;

/** The days that the cluster must pick out itself, because cells tell only whole years apart. */
export function daysToAsk({ firstDay, lastDay }: Days): Days | undefined {
  const fromNewYear = firstDay <= 1 || firstDay > LAST_DAY || dateOf(firstDay).endsWith("01-01");
  const toNewYear = lastDay >= LAST_DAY || dateOf(lastDay).endsWith("12-31");
  return fromNewYear && toNewYear ? undefined : { firstDay, lastDay };
}

/** Gives each selected cell the place that `placeOf` says, and every other -1. */
function cellPlaces({ stars, firstDay, lastDay }: Selection, placeOf: (cell: number) => number) {
  const [from, to] = [firstDay, lastDay].map((day) => Number(dateOf(day).slice(0, 4)));
  return new Int16Array(CELLS).map((_, cell) => {
    const year = yearOf(cell);
    const dated = year === 0 ? firstDay === 0 : year >= from && year <= to;
    return dated && stars[starsOf(cell % STRATA)] ? placeOf(cell) : -1;
  });
}

export const totalOf = (counts: Counts) =>
  counts.reduce((total, { reviews }) => reviews.reduce((sum, count) => sum + count, total), 0);

/** The years that have reviews, ascending. */
export function yearsOf(counts: Counts): number[] {
  const seen = new Uint8Array(CELLS);
  for (const { cell } of counts) for (let at = 0; at < cell.length; at++) seen[cell[at]] = 1;
  return [...new Set([...seen.keys()].filter((cell) => seen[cell]).map(yearOf))];
}

/** Makes a function that lays counts out as a Tally does. */
export function tallier(split: Split, strata: number[], selection: Selection, businesses: Uint32Array) {
  const stratumOf = {
    none: () => 0,
    stars: (cell: number) => starsOf(cell % STRATA),
    year: yearOf,
    "stars-and-length": (cell: number) => cell % STRATA,
  }[split];
  const stratum = cellPlaces(selection, (cell) => strata.indexOf(stratumOf(cell)));
  const places = placesOf(businesses, selection.businesses.length);
  return (counts: Counts) => {
    const tally = new Uint32Array(businesses.length * strata.length);
    for (const { business, ends, cell, reviews } of counts) {
      for (let run = 0; run < ends.length; run++) {
        const start = places[business[run]] * strata.length;
        if (start < 0) continue;
        for (let at = run === 0 ? 0 : ends[run - 1]; at < ends[run]; at++)
          if (stratum[cell[at]] >= 0) tally[start + stratum[cell[at]]] += reviews[at];
      }
    }
    return tally;
  };
}

/** The selected reviews of each form. Counts without forms give one total. */
export function formsOf(counts: Counts, selection: Selection): Form[] {
  const chosen = cellPlaces(selection, () => 0);
  const totals = new Map<string, number>();
  for (const { business, form, ends, cell, reviews } of counts) {
    for (let run = 0; run < ends.length; run++) {
      if (!selection.businesses[business[run]]) continue;
      let sum = 0;
      for (let at = run === 0 ? 0 : ends[run - 1]; at < ends[run]; at++)
        if (chosen[cell[at]] === 0) sum += reviews[at];
      const name = form[run] ?? "";
      if (sum > 0) totals.set(name, (totals.get(name) ?? 0) + sum);
    }
  }
  return [...totals].map(([form, reviews]) => ({ form, reviews }));
}
