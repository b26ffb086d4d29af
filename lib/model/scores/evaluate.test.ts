import { expect, test } from "vitest";
import { evaluate } from "./evaluate";
import { Calibration, CERTAIN } from "./metrics";

// Each review's stars, and its five probabilities in per cent.
const REVIEWS = [
  [1, [70, 20, 5, 3, 2]],
  [1, [40, 45, 10, 5, 0]],
  [1, [10, 10, 20, 35, 25]],
  [2, [30, 41, 19, 10, 0]],
  [2, [5, 20, 52, 20, 3]],
  [3, [5, 15, 55, 20, 5]],
  [3, [0, 10, 32, 38, 20]],
  [3, [24, 27, 34, 10, 5]],
  [4, [0, 5, 15, 61, 19]],
  [4, [0, 0, 5, 30, 65]],
  [4, [5, 15, 55, 20, 5]],
  [4, [0, 2, 8, 47, 43]],
  [5, [0, 0, 0, 5, 95]],
  [5, [0, 0, 4, 24, 72]],
  [5, [1, 1, 8, 56, 34]],
  [5, [0, 0, 2, 14, 84]],
  [5, [44, 6, 5, 7, 38]],
];

// From scikit-learn 1.2.1's metrics module.
const BY_TASK = {
  5: {
    confusion: [
      [1, 1, 0, 1, 0],
      [0, 1, 1, 0, 0],
      [0, 0, 2, 1, 0],
      [0, 0, 1, 2, 1],
      [1, 0, 0, 1, 3],
    ],
    accuracy: 0.52941,
    macroF1: 0.51651,
    weightedF1: 0.53091,
    precision: [0.5, 0.5, 0.5, 0.4, 0.75],
    recall: [0.33333, 0.5, 0.66667, 0.5, 0.6],
    f1: [0.4, 0.5, 0.57143, 0.44444, 0.66667],
    baselineF1: 0.09091,
  },
  3: {
    confusion: [
      [3, 1, 1],
      [1, 1, 1],
      [1, 1, 7],
    ],
    accuracy: 0.64706,
    macroF1: 0.57037,
    weightedF1: 0.64706,
    precision: [0.6, 0.33333, 0.77778],
    recall: [0.6, 0.33333, 0.77778],
    f1: [0.6, 0.33333, 0.77778],
    baselineF1: 0.23077,
  },
  2: {
    confusion: [
      [6, 2],
      [2, 7],
    ],
    accuracy: 0.76471,
    macroF1: 0.76389,
    weightedF1: 0.76471,
    precision: [0.75, 0.77778],
    recall: [0.75, 0.77778],
    f1: [0.75, 0.77778],
    baselineF1: 0.34615,
  },
};
const OVERALL = {
  rmse: 0.95905,
  mae: 0.67765,
  r2: 0.56424,
  logLoss: 0.91506,
  auc: 0.9375,
  baselineRmse: 2.19625,
  baselineR2: -1.28525,
};

const SHARES = [0.1, 0.1, 0.1, 0.3, 0.4];

const scoresOf = (test = () => true) =>
  evaluate(
    {
      rows: Uint32Array.from(REVIEWS.keys()),
      probabilities: Uint16Array.from(
        REVIEWS.flatMap(([, each]) => each),
        (each) => Math.round((each / 100) * CERTAIN),
      ),
    },
    Uint8Array.from(REVIEWS, ([stars]) => stars),
    SHARES,
    test,
  );

const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 3));
const allNear = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, near(value)]));

test.each([5, 3, 2])("scores of %i classes agree with scikit-learn", (count) => {
  const { classes, baseline, ...scores } = scoresOf().tasks[count];
  const [precision, recall, f1] = ["precision", "recall", "f1"].map((name) =>
    classes.map((each) => each[name]),
  );
  expect({ ...scores, precision, recall, f1, baselineF1: baseline.macroF1 }).toEqual(allNear(BY_TASK[count]));
});

test("RMSE, MAE, R², log loss and AUC with ties agree with scikit-learn", () => {
  const { rmse, mae, r2, logLoss, roc, baseline } = scoresOf();
  expect({
    rmse,
    mae,
    r2,
    logLoss,
    auc: roc.auc,
    baselineRmse: baseline.rmse,
    baselineR2: baseline.r2,
  }).toEqual(allNear(OVERALL));
  expect(roc.curve.at(-1)).toMatchObject({ falsePositiveRate: 1, truePositiveRate: 1 });
});

test("balancing divides each class's probability by its share", () => {
  // Low 0.2, neutral 0.1, high 0.7: the three 3-star reviews all become neutral, against one before.
  const { balanced, tasks } = scoresOf();
  expect([tasks[3].confusion[1][1], balanced.confusion[1][1]]).toEqual([1, 3]);
});

test("what cannot be computed is null", () => {
  expect(scoresOf(() => false)).toBeNull();
  expect(scoresOf((row) => REVIEWS[row][0] === 5)).toMatchObject({ r2: null, roc: { auc: null } });
});

test("calibration error weighs each bin's gap by its reviews", () => {
  const calibration = new Calibration();
  for (const right of [true, true, false]) calibration.add(0.95, right);
  calibration.add(0.45, true);
  expect(calibration.result().error).toBeCloseTo((3 * (0.95 - 2 / 3) + 0.55) / 4);
});
