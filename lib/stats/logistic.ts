import { CholeskyDecomposition, Matrix } from "ml-matrix";

/** Trials that share their predictors, all of which are 0 or 1. */
export interface Pattern {
  /** The predictors that are 1. */
  columns: number[];
  trials: number;
  hits: number;
}

export interface LogisticFit {
  coefficients: number[];
  /** The fitted probability of each pattern. */
  fitted: number[];
  /** Multiplies a vector by the coefficients' covariance, the inverse of the information matrix. */
  covarianceTimes(vector: number[]): number[];
}

/** Too small to move an estimate, and enough to keep unused or separated predictors finite. */
const RIDGE = 1e-8;
const MAX_ITERATIONS = 60;
const MAX_STEP = 2;

export const sumAt = (values: number[], columns: number[]) =>
  columns.reduce((sum, column) => sum + values[column], 0);

/** Logistic regression by Newton's method. */
export function fitLogistic(patterns: Pattern[], start: number[]): LogisticFit {
  const coefficients = [...start];
  for (let iteration = 1; ; iteration++) {
    const fitted = patterns.map(({ columns }) => 1 / (1 + Math.exp(-sumAt(coefficients, columns))));
    const score = coefficients.map((value) => -RIDGE * value);
    const information = coefficients.map((_, i) => coefficients.map((_, j): number => (i === j ? RIDGE : 0)));
    patterns.forEach(({ columns, trials, hits }, at) => {
      const weight = trials * fitted[at] * (1 - fitted[at]);
      for (const i of columns) {
        score[i] += hits - trials * fitted[at];
        for (const j of columns) information[i][j] += weight;
      }
    });
    // Rounding in a large diagonal can swallow the ridge.
    information.forEach((row, i) => (row[i] *= 1 + 1e-12));
    const factors = new CholeskyDecomposition(information);
    const covarianceTimes = (vector: number[]) => factors.solve(Matrix.columnVector(vector)).to1DArray();
    const step = covarianceTimes(score);
    const gain = step.reduce((sum, value, i) => sum + value * score[i], 0);
    if (gain < 1e-12 || iteration === MAX_ITERATIONS) return { coefficients, fitted, covarianceTimes };
    const shrink = Math.min(1, MAX_STEP / Math.max(...step.map(Math.abs)));
    step.forEach((value, i) => (coefficients[i] += shrink * value));
  }
}
