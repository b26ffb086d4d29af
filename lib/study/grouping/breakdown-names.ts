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

/** A ranked chart draws this many rows, and its headline names no other. */
export const CHART_ROWS = 20;
