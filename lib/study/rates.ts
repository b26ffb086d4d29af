import type { Facet } from "@/lib/corpus/columns/facets";
import type { Dataset } from "@/lib/corpus/dataset";
import { clusteredRate } from "@/lib/stats/clustered-rate";
import { CARRYING_SHARE, carrierOf, namesOf } from "./grouping/businesses";
import { placesOf, type Tally } from "./tally";

/** A group of reviews, as cells of a tally with at most one cell for each business. */
export interface Group {
  key: string;
  cells: Uint32Array;
}

export function groupsOfBusinesses(dataset: Dataset, tally: Tally, groups: Facet): Group[] {
  const places = placesOf(tally.businesses, dataset.report.rows.businesses + 1);
  return [...groups].map(([key, rows]) => {
    const cells = new Uint32Array(rows.length);
    let count = 0;
    for (let at = 0; at < rows.length; at++) if (places[rows[at]] >= 0) cells[count++] = places[rows[at]];
    return { key, cells: cells.subarray(0, count) };
  });
}

export function groupsOfStrata({ businesses, strata }: Tally): Group[] {
  return strata.map((value, stratum) => {
    const cells = new Uint32Array(businesses.length);
    for (let place = 0; place < cells.length; place++) cells[place] = place * strata.length + stratum;
    return { key: String(value), cells };
  });
}

/** The share of a group's reviews that are in set number `set`. The tally's first set must be all reviews. */
export function rateOf({ businesses, strata, counts }: Tally, set: number, { cells }: Group) {
  const unknownBusiness = businesses[0] === 0 && cells[0] < strata.length ? cells[0] : undefined;
  return clusteredRate({ trials: counts[0], hits: counts[set], cells, loose: unknownBusiness });
}

/** A row for each group that has reviews, for the tally's second set. */
export function rateRows<G extends Group>(dataset: Dataset, tally: Tally, groups: G[]) {
  const rated = groups.flatMap((group) => {
    const rate = rateOf(tally, 1, group);
    const share = rate.largest < 0 ? 0 : tally.counts[0][rate.largest] / rate.trials;
    return rate.trials > 0
      ? { group, rate, share, row: tally.businesses[Math.floor(rate.largest / tally.strata.length)] }
      : [];
  });
  const names = namesOf(
    dataset,
    rated.filter(({ share }) => share > CARRYING_SHARE).map(({ row }) => row),
  );
  return rated.map(({ group, rate, share, row }) => ({
    group,
    rate,
    row: {
      key: group.key,
      reviews: rate.trials,
      matches: rate.hits,
      rate: rate.rate,
      low: rate.low,
      high: rate.high,
      businesses: rate.clusters,
      effectiveBusinesses: rate.effective,
      carriedBy: carrierOf(names, row, share),
    },
  }));
}

export type RateRow = ReturnType<typeof rateRows>[number]["row"];

/** For CSV, which has no nested values. */
export const flatRate = <Row extends Pick<RateRow, "carriedBy">>({ carriedBy, ...row }: Row) => ({
  ...row,
  carriedBy: carriedBy?.name,
  carriedShare: carriedBy?.share,
});
