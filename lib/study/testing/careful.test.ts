import { expect, it } from "vitest";
import { missRates } from "@/scripts/bench/simulation";
import reference from "@/test/reference/study_statistics.json";
import { carefulOdds } from "./careful";

function comparisonOf(reviews) {
  const [member, price] = [new Uint8Array(60), new Uint8Array(60)];
  const [all, first, second, both] = Array.from({ length: 4 }, () => new Uint32Array(60 * 20));
  for (const review of reviews) {
    const business = Number(review.slice(0, 2));
    const [inA, signs, stars, band, one, two] = [...review.slice(2)].map(Number);
    member[business] = inA ? 1 : 2;
    price[business] = signs;
    const at = business * 20 + (stars - 1) * 4 + band;
    all[at]++;
    first[at] += one;
    second[at] += two;
    both[at] += one * two;
  }
  return { member, price, all, first, second, both };
}

const REVIEWS = reference.reviews.split(" ");

it.each(Object.entries(reference.odds))("agrees with statsmodels on %s", (name, expected) => {
  const odds = carefulOdds(comparisonOf(REVIEWS))[name];
  expect(odds.logOdds).toBeCloseTo(expected.logOdds, 5);
  expect(odds.naiveStandardError).toBeCloseTo(expected.naiveStandardError, 5);
  expect(odds.uncorrectedStandardError).toBeCloseTo(expected.uncorrectedStandardError, 5);
  // One Newton step approximates refitting without each restaurant in turn.
  const jackknife = Math.max(expected.jackknifeStandardError, expected.naiveStandardError);
  expect(Math.abs(odds.standardError / jackknife - 1)).toBeLessThan(0.05);
});

it("gives no odds ratio for a group with an empty cell", () => {
  const odds = carefulOdds(comparisonOf(REVIEWS.filter((review) => !/^..1...11$/.test(review))));
  expect(odds).toMatchObject({ clustered: null, adjusted: null, contrast: null });
  expect(odds.otherReviews.estimate).toBeGreaterThan(0);
});

it("gives no adjusted odds ratio when price alone tells the groups apart", () => {
  const odds = carefulOdds(comparisonOf(REVIEWS.map((review) => review.replace(/^(..)(.)./, "$1$2$2"))));
  expect(odds.adjusted).toBeNull();
  expect(odds.clustered.logOdds).toBeCloseTo(reference.odds.clustered.logOdds, 5);
});

it.each([1, 1.8])(
  "misses a true effect of %d in 2% to 8% of runs, where the classic test misses far more",
  (effect) => {
    const { classic, adjusted, contrast } = missRates({ restaurants: 200, skew: 1.5, effect }, 400);
    for (const rate of [adjusted, contrast]) {
      expect(rate).toBeGreaterThanOrEqual(0.02);
      expect(rate).toBeLessThanOrEqual(0.08);
    }
    expect(classic).toBeGreaterThan(0.2);
  },
);
