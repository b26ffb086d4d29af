import { expect, test } from "vitest";
import { intervalOf, measuresOf, trueCases } from "@/lib/stats/corrected-rate";
import { simulateChecks } from "./coverage";

test("corrects a rate by the judged strata", () => {
  // 80 of the 100 counted say it, and 90 of the other 900.
  const strata = [
    { size: 100, counted: true, judged: 20, yes: 16 },
    { size: 900, counted: false, judged: 30, yes: 3 },
  ];
  const { counted, rate, precision, recall } = measuresOf(strata, trueCases(strata));
  expect([counted, ...[rate, precision, recall].map((each) => intervalOf(each).estimate)]).toEqual([
    0.1,
    0.17,
    0.8,
    80 / 170,
  ]);
});

test("where no miss was seen, the rate may be as low as precision alone allows", () => {
  // Wilson's interval for 30 of 51 starts at 45%, and 7% of the reviews are counted.
  const strata = [0, 1, 2].flatMap(() => [
    { size: 700, counted: true, judged: 17, yes: 10 },
    { size: 1300, counted: false, judged: 11, yes: 0 },
    { size: 8000, counted: false, judged: 11, yes: 0 },
  ]);
  expect(intervalOf(measuresOf(strata, trueCases(strata)).rate).low).toBeCloseTo(0.07 * 0.45, 2);
});

test("the corrected interval covers the truth where the classifier errs more in one group, and the plain one does not", () => {
  const { corrected, uncorrected, warned } = simulateChecks(500, "unequal");
  expect(corrected[0]).toBeGreaterThan(0.93);
  expect(corrected[0]).toBeLessThan(0.97);
  expect(uncorrected[0]).toBeLessThan(0.5);
  expect(warned).toBeGreaterThan(0.5);
});

test("the warning stays silent when the groups are dealt at random", () => {
  expect(simulateChecks(300, "equal").warned).toBeLessThan(0.075);
});
