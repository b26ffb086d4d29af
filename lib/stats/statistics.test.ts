import { expect, it } from "vitest";
import reference from "@/test/reference/study_statistics.json";
import { clusteredRate } from "./clustered-rate";
import { compareShares } from "./two-by-two";

const expectNear = (actual, expected) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-7 * Math.abs(expected));

it("gives the published chi-squared of 20.82, its p and its interval", () => {
  const { chiSquared, p, pOneSided, difference } = compareShares([
    [4976, 61448 - 4976],
    [1187, 16892 - 1187],
  ]);
  expect(chiSquared).toBeCloseTo(20.82, 2);
  expect(p).toBeCloseTo(5.0e-6, 6);
  expect(pOneSided).toBe(p / 2);
  expect([difference.low, difference.high].map((value) => value.toFixed(4))).toEqual(["0.0063", "0.0151"]);
});

it.each(reference.twoByTwo)(
  "agrees with SciPy and statsmodels on $table",
  ({ table, difference, oddsRatio, ...figures }) => {
    const result = compareShares(table);
    for (const [name, value] of Object.entries(figures)) expectNear(result[name], value);
    for (const [name, [low, high]] of Object.entries({ difference, oddsRatio })) {
      expectNear(result[name].low, low);
      expectNear(result[name].high, high);
    }
  },
);

it("leaves undefined what an empty row or cell cannot give", () => {
  expect(
    compareShares([
      [0, 0],
      [3, 4],
    ]),
  ).toMatchObject({ chiSquared: null, p: null, fisherP: null, shareA: null, difference: null });
  expect(
    compareShares([
      [0, 5],
      [3, 4],
    ]),
  ).toMatchObject({ oddsRatio: null, smallCells: true, shareA: 0 });
});

const rateOf = (trials, hits, loose) =>
  clusteredRate({ trials, hits, cells: trials.map((_, at) => at), loose });

it.each(reference.rates)("gives a clustered interval for $hits of $trials", ({ trials, hits, interval }) => {
  const { low, high } = rateOf(trials, hits);
  expectNear(low, interval[0]);
  expectNear(high, interval[1]);
});

it("claims nothing from one business", () =>
  expect(rateOf([500], [50])).toMatchObject({ rate: 0.1, low: 0, high: 1 }));

it("gives reviews of unknown businesses about Wilson's interval", () => {
  // proportion_confint(100, 1000, method="wilson") is 0.0829 to 0.1202.
  const { low, high } = rateOf([1000], [100], 0);
  expect(low).toBeCloseTo(0.0829, 3);
  expect(high).toBeCloseTo(0.1202, 3);
});
