import type { Dataset } from "@/lib/corpus/dataset";
import type { Selection } from "@/lib/corpus/filter/selection";
import { rowsOf } from "@/lib/corpus/rows";
import { clusteredRate, effectiveNumber, type ClusteredRate } from "@/lib/stats/clustered-rate";
import type { TwoByTwo } from "@/lib/stats/two-by-two";
import type { Engine } from "@/lib/study/engine";
import { carrierOf, namesOf, prices, within } from "@/lib/study/grouping/businesses";
import type { Grouping } from "@/lib/study/grouping/group-presets";
import { IN_A, IN_B, membership } from "@/lib/study/grouping/groups";
import { type ReviewSet } from "@/lib/study/tally";
import type { Comparison } from "./careful";

/** The restaurants of one or more groupings, ready to be tallied together. */
export function arena(dataset: Dataset, engine: Engine, selection: Selection, groupings: Grouping[]) {
  const members = groupings.map((grouping) => membership(dataset, grouping));
  const chosen = within(
    selection,
    members.reduce((any, member) => any.map((bits, row) => bits | member[row])),
  );
  const businesses = rowsOf(chosen.businesses);
  const byPlace = (values: Uint8Array) =>
    new Uint8Array(businesses.length).map((_, place) => values[businesses[place]]);
  return {
    businesses,
    price: byPlace(prices(dataset)),
    members: members.map(byPlace),
    count: async (sets: ReviewSet[]) => (await engine.tally(sets, "stars-and-length", chosen)).counts,
  };
}

/** Each of a group's businesses' reviews in `counts`, summed over the strata that `counted` accepts. */
export function sizes(
  counts: Uint32Array,
  member: Uint8Array,
  group: number,
  counted?: (stratum: number) => boolean,
) {
  const width = counts.length / member.length;
  const totals = new Uint32Array(member.length);
  const weights = Uint8Array.from({ length: width }, (_, stratum) => Number(counted?.(stratum) ?? true));
  for (let place = 0; place < member.length; place++) {
    if (member[place] !== group) continue;
    let total = 0;
    for (let stratum = 0; stratum < width; stratum++)
      total += weights[stratum] * counts[place * width + stratum];
    totals[place] = total;
  }
  return totals;
}

export function sum(values: Uint32Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}

/** Groups A and B by whether their `trials` are `hits`. */
export function crossTable(member: Uint8Array, trials: Uint32Array, hits: Uint32Array): TwoByTwo {
  const row = (group: number): [number, number] => {
    const yes = sum(sizes(hits, member, group));
    return [yes, sum(sizes(trials, member, group)) - yes];
  };
  return [row(IN_A), row(IN_B)];
}

/** The share of each group's `trials` that are `hits`, clustered by restaurant. */
export function groupRates(member: Uint8Array, trials: Uint32Array, hits: Uint32Array) {
  const cells = Uint32Array.from(member.keys());
  const rateIn = (group: number) =>
    clusteredRate({ trials: sizes(trials, member, group), hits: sizes(hits, member, group), cells });
  return [rateIn(IN_A), rateIn(IN_B)] as const;
}

/** A rate as an answer gives it. */
export const shareOf = ({ trials, hits, rate, low, high }: ClusteredRate) => ({
  reviews: trials,
  matches: hits,
  rate,
  low,
  high,
});

export type Share = ReturnType<typeof shareOf>;

/** The reviews of one table that are not in another, which holds some of them. */
export const tableWithout = (whole: TwoByTwo, part: TwoByTwo) =>
  whole.map((row, group) => row.map((count, at) => count - part[group][at])) as TwoByTwo;

/** Not enough to void a test, and enough that a reader should know the business's name. */
const HEAVY_SHARE = 0.25;

/** How a group's reviews, and those that use the first lexicon, spread over its restaurants. */
export function groupSpread(
  dataset: Dataset,
  businesses: Uint32Array,
  { member, all, first }: Comparison,
  group: number,
) {
  const spread = (counts: Uint32Array) => {
    const each = sizes(counts, member, group);
    const reviews = sum(each);
    const largest = each.reduce((best, size, place) => (size > each[best] ? place : best), 0);
    const row = businesses[largest] ?? 0;
    const [names, share] = [namesOf(dataset, [row]), each[largest] / reviews];
    return {
      reviews,
      restaurants: each.reduce((count, size) => count + Number(size > 0), 0),
      effectiveRestaurants: effectiveNumber(
        reviews,
        each.reduce((total, size) => total + size * size, 0),
      ),
      carriedBy: carrierOf(names, row, share),
      weighsHeavily: carrierOf(names, row, share, HEAVY_SHARE),
    };
  };
  return { all: spread(all), matching: spread(first) };
}

export type GroupSpread = ReturnType<typeof groupSpread>;
