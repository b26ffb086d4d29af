/** Filters on the business, and filters on the review itself. */
export const BUSINESS_FILTERS = ["cuisine", "region", "category", "state", "city"] as const;
export const DATE_FILTERS = ["from", "to"] as const;
export const ALL_FILTERS = [...BUSINESS_FILTERS, "stars", ...DATE_FILTERS] as const;

export type FilterName = (typeof ALL_FILTERS)[number];
