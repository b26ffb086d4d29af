import { subjectKey, type Subject } from "./subject";

/** The reviews that match every lexicon given. With none, that is all of them. */
export interface ReviewSet {
  first?: Subject;
  second?: Subject;
  /** Needs both lexicons: a use of each must start in one sentence. */
  sameSentence?: boolean;
}

export const setKey = ({ first, second, sameSentence = false }: ReviewSet) =>
  [first && subjectKey(first), second && subjectKey(second), sameSentence].join(" ");

/** What divides each business's reviews into strata. */
export const SPLITS = ["none", "stars", "year", "stars-and-length"] as const;
export type Split = (typeof SPLITS)[number];

export interface Tally {
  /** The selected businesses' rows, ascending. Row 0 holds the reviews whose business is not in the data. */
  businesses: Uint32Array;
  /** Each stratum's stars, year (0 for unknown) or `stratumOf` number. */
  strata: number[];
  /** For each set asked for, its reviews at: the business's place in `businesses` × strata.length + stratum. */
  counts: Uint32Array[];
}

/** Where each length band after the first starts, in UTF-16 code units. */
export const LENGTH_EDGES = [250, 500, 1000];
export const LENGTH_BANDS = LENGTH_EDGES.length + 1;

export const lengthBand = (length: number) => LENGTH_EDGES.filter((edge) => length >= edge).length;
export const stratumOf = (stars: number, band: number) => (stars - 1) * LENGTH_BANDS + band;
export const starsOf = (stratum: number) => Math.floor(stratum / LENGTH_BANDS) + 1;
export const bandOf = (stratum: number) => stratum % LENGTH_BANDS;

/** The strata of every split but "year", whose strata depend on the data. */
export const FIXED_STRATA = {
  none: [0],
  stars: [1, 2, 3, 4, 5],
  "stars-and-length": Array.from({ length: 5 * LENGTH_BANDS }, (_, stratum) => stratum),
};

/** From a business's row to its place among `businesses`, or -1. */
export function placesOf(businesses: Uint32Array, rows: number): Int32Array {
  const places = new Int32Array(rows).fill(-1);
  for (let place = 0; place < businesses.length; place++) places[businesses[place]] = place;
  return places;
}
