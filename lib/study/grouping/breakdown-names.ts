export const BREAKDOWNS = [
  "cuisine",
  "region",
  "category",
  "state",
  "city",
  "latitude",
  "urbanity",
  "year",
  "stars",
  "price",
] as const;

export type Breakdown = (typeof BREAKDOWNS)[number];

/** Degrees north. It puts St. Louis and Reno in the north, Nashville and Santa Barbara in the south. */
export const NORTH_FROM = 37;

/** Businesses in a city. The data has no population, so its count of businesses stands in. */
export const URBAN_FROM = 100;

/** A group with fewer reviews is listed after all the others, whatever its rate. */
export const SMALL_GROUP = 30;

/** Those whose groups can be set against a reference group. */
export const REFERENCE_BREAKDOWNS = ["region", "cuisine", "price", "state"] as const;

const CHART_ROWS = 20;
const LARGEST_DRAWN = 6;

/**
 * The rows of a ranking that its chart draws, and so the only ones that its headline may name. The highest alone
 * are mostly small groups, and give nothing to compare with, so the most reviewed are always among them.
 */
export function drawnRows<Row extends { reviews: number }>(ranked: readonly Row[]): Row[] {
  const largest = ranked.toSorted((a, b) => b.reviews - a.reviews).slice(0, LARGEST_DRAWN);
  const drawn = new Set([...new Set([...largest, ...ranked])].slice(0, CHART_ROWS));
  return ranked.filter((row) => drawn.has(row));
}
