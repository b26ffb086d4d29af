export interface Venues {
  withoutMixed?: boolean | null;
  withoutChains?: boolean | null;
}

/** Any one of these makes a venue of many cuisines. A market hall may list one cuisine among dozens of trades. */
export const MIXED_FROM = { cuisines: 4, regions: 3, categories: 15 };

/** The data names no owners, so this many businesses of one name count as a chain. */
export const CHAIN_FROM = 5;

export const MIXED_RULE = `at least ${MIXED_FROM.cuisines} cuisines, cuisines of ${MIXED_FROM.regions} regions, or a cuisine among ${MIXED_FROM.categories} categories`;
export const CHAIN_RULE = `at least ${CHAIN_FROM} businesses of one name`;
