import { normal, seededRandom } from "@/lib/stats/random";
import { compareShares } from "@/lib/stats/two-by-two";
import { IN_A, IN_B } from "@/lib/study/grouping/groups";
import { FIXED_STRATA, LENGTH_BANDS, stratumOf } from "@/lib/study/tally";
import { adjustedOdds, contrastOdds, type Comparison } from "@/lib/study/testing/careful";
import { crossTable } from "@/lib/study/testing/comparison";

/** A made-up world, in which the truth is known. */
export interface World {
  restaurants: number;
  /** The standard deviation of the log of a restaurant's number of reviews. */
  skew: number;
  /** The true ratio of group A's risk of the second lexicon to B's, among reviews that use the first. */
  effect: number;
}

const STRATA = FIXED_STRATA["stars-and-length"].length;
const MEDIAN_REVIEWS = 60;

/** Restaurants of skewed sizes, each with its own rate of the second lexicon, with and without the first. */
function simulate({ restaurants, skew, effect }: World, seed: number): Comparison {
  const random = seededRandom(seed);
  const [all, first, second, both] = Array.from({ length: 4 }, () => new Uint32Array(restaurants * STRATA));
  const member = new Uint8Array(restaurants).map((_, place) => (place % 2 ? IN_A : IN_B));
  const price = member.map(() => 1 + Math.floor(3 * random()));
  for (let place = 0; place < restaurants; place++) {
    const size = Math.min(7500, Math.ceil(MEDIAN_REVIEWS * Math.exp(skew * normal(random))));
    const [own, ownWithFirst] = [0.1 + 1.8 * random(), 0.5 + random()];
    for (let review = 0; review < size; review++) {
      const at =
        place * STRATA + stratumOf(1 + Math.floor(5 * random()), Math.floor(LENGTH_BANDS * random()));
      const usesFirst = random() < 0.15;
      const risk = BASE_RISK * own * (usesFirst ? ownWithFirst * (member[place] === IN_A ? effect : 1) : 1);
      const usesSecond = random() < risk;
      all[at]++;
      first[at] += Number(usesFirst);
      second[at] += Number(usesSecond);
      both[at] += Number(usesFirst && usesSecond);
    }
  }
  return { member, price, all, first, second, both };
}

// A restaurant's own factors average 1, so each arm's true risk, and with it the true odds ratio, is exact.
const BASE_RISK = 0.12;
const odds = (risk: number) => risk / (1 - risk);

/** The share of seeded runs in which each test's 95% interval misses the true odds ratio. */
export function missRates(world: World, runs: number) {
  const truth = odds(BASE_RISK * world.effect) / odds(BASE_RISK);
  const misses = { classic: 0, adjusted: 0, contrast: 0 };
  for (let seed = 1; seed <= runs; seed++) {
    const comparison = simulate(world, seed);
    const classic = compareShares(crossTable(comparison.member, comparison.first, comparison.both));
    const intervals = {
      classic: classic.oddsRatio,
      adjusted: adjustedOdds(comparison),
      contrast: contrastOdds(comparison),
    };
    for (const name of ["classic", "adjusted", "contrast"] as const) {
      const interval = intervals[name];
      if (interval && (interval.low > truth || interval.high < truth)) misses[name]++;
    }
  }
  return {
    classic: misses.classic / runs,
    adjusted: misses.adjusted / runs,
    contrast: misses.contrast / runs,
  };
}
