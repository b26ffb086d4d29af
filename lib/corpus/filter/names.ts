/** The filters that choose among a facet's values, and so can also group businesses. */
export const FACET_FILTERS = ["cuisine", "region", "category", "state", "city"] as const;
export const BUSINESS_FILTERS = [...FACET_FILTERS, "without"] as const;
export const DATE_FILTERS = ["from", "to"] as const;
export const ALL_FILTERS = [...BUSINESS_FILTERS, "stars", ...DATE_FILTERS] as const;

export type FacetFilter = (typeof FACET_FILTERS)[number];
export type FilterName = (typeof ALL_FILTERS)[number];
