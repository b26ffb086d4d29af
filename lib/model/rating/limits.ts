/** Twice what Yelp allows in a review. */
export const MAX_CHARACTERS = 10_000;

export const MAX_TEXTS = 1000;

/** For a file sent from the page. The command reads any size. */
export const MAX_FILE_BYTES = 5_000_000;
export const MAX_UNPACKED_BYTES = 25_000_000;
export const MAX_FILE_REVIEWS = 20_000;
