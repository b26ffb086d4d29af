/** Twice what Yelp allows in a review. */
export const MAX_CHARACTERS = 10_000;

export const MAX_TEXTS = 1000;

/** For a file sent from the page. The command reads any size. */
export const MAX_FILE_CHARACTERS = 5_000_000;
export const MAX_FILE_REVIEWS = 20_000;
