import type { Dataset } from "@/lib/corpus/dataset";
import type { Selection } from "@/lib/corpus/filter/selection";
import { rowsOf, valuesAt } from "@/lib/corpus/rows";
import { clusteredRate, effectiveNumber, type ClusteredRate } from "@/lib/stats/clustered-rate";
import { rowTotals } from "@/lib/stats/count-rows";
import type { TwoByTwo } from "@/lib/stats/two-by-two";
import type { Engine } from "@/lib/study/engine";
import { carrierOf, namesOf, prices, within } from "@/lib/study/grouping/businesses";
import type { Grouping } from "@/lib/study/grouping/group-presets";
import { IN_A, IN_B, IN_BOTH, membership } from "@/lib/study/grouping/groups";
import { type ReviewSet } from "@/lib/study/tally";
import type { Comparison } from "./careful";

/** The restaurants of one or more groupings, ready to be tallied together. */
export function arena(dataset: Dataset, engine: Engine, selection: Selection, groupings: Grouping[]) {
  const members = groupings.map((grouping) => membership(dataset, grouping));
  const inAny = new Uint8Array(selection.businesses.length);
  for (const member of members) for (let row = 0; row < inAny.length; row++) inAny[row] |= member[row];
  const chosen = within(selection, inAny);
  const businesses = rowsOf(chosen.businesses);
  const byPlace = (values: Uint8Array) => valuesAt(businesses, values);
  return {
    businesses,
    price: byPlace(prices(dataset)),
    members: members.map(byPlace),
    count: async (sets: ReviewSet[]) => (await engine.tally(sets, "stars-and-length", chosen)).counts,
  };
}

const totalsOf = (counts: Uint32Array, member: Uint8Array) =>
  rowTotals(counts, counts.length / member.length || 1);

/** Each of a group's businesses' reviews in `counts`, and 0 for the others. */
export function sizes(counts: Uint32Array, member: Uint8Array, group: number) {
  const own = totalsOf(counts, member).slice();
  for (let place = 0; place < own.length; place++) own[place] *= Number(member[place] === group);
  return own;
}

/** A group's reviews in each stratum. */
export function byStratum(counts: Uint32Array, member: Uint8Array, group: number, width: number) {
  const sums = new Uint32Array(width);
  for (let place = 0; place < member.length; place++)
    if (member[place] === group) for (let at = 0; at < width; at++) sums[at] += counts[place * width + at];
  return sums;
}

export function sum(values: Uint32Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}

/** Groups A and B by whether their `trials` are `hits`. */
export function crossTable(member: Uint8Array, trials: Uint32Array, hits: Uint32Array): TwoByTwo {
  const [all, found] = [trials, hits].map((counts) => {
    const [totals, sums] = [totalsOf(counts, member), new Uint32Array(IN_BOTH + 1)];
    for (let place = 0; place < member.length; place++) sums[member[place]] += totals[place];
    return sums;
  });
  const row = (group: number): [number, number] => [found[group], all[group] - found[group]];
  return [row(IN_A), row(IN_B)];
}

export function placesIn(member: Uint8Array, group: number): Uint32Array {
  const mask = new Uint8Array(member.length);
  for (let place = 0; place < mask.length; place++) mask[place] = Number(member[place] === group);
  return rowsOf(mask);
}

/** The share of each group's `trials` that are `hits`, clustered by restaurant. */
export function groupRates(member: Uint8Array, trials: Uint32Array, hits: Uint32Array) {
  const rateIn = (group: number) =>
    clusteredRate({
      trials: totalsOf(trials, member),
      hits: totalsOf(hits, member),
      cells: placesIn(member, group),
    });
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
    let [reviews, restaurants, squares, largest] = [0, 0, 0, 0];
    for (let place = 0; place < each.length; place++) {
      reviews += each[place];
      restaurants += Number(each[place] > 0);
      squares += each[place] * each[place];
      if (each[place] > each[largest]) largest = place;
    }
    const row = businesses[largest] ?? 0;
    const [names, share] = [namesOf(dataset, [row]), each[largest] / reviews];
    return {
      reviews,
      restaurants,
      effectiveRestaurants: effectiveNumber(reviews, squares),
      carriedBy: carrierOf(names, row, share),
      weighsHeavily: carrierOf(names, row, share, HEAVY_SHARE),
    };
  };
  return { all: spread(all), matching: spread(first) };
}

export type GroupSpread = ReturnType<typeof groupSpread>;
