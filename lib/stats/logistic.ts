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
  /** How far some of the trials move each coefficient: one Newton step towards the fit without them. */
  influenceOf(part: Pattern[]): number[];
}

/** Too small to move an estimate, and enough to keep unused, redundant or separated predictors finite. */
const RIDGE = 1e-8;
const MAX_ITERATIONS = 60;
const MAX_STEP = 2;

export function sumAt(values: number[], columns: number[]) {
  let sum = 0;
  for (const column of columns) sum += values[column];
  return sum;
}

const probability = (coefficients: number[], { columns }: Pattern) =>
  1 / (1 + Math.exp(-sumAt(coefficients, columns)));

/** Adds `sign` × the patterns' information to a matrix, and returns their score. */
function accumulate(patterns: Pattern[], coefficients: number[], information: number[][], sign: number) {
  const score = coefficients.map(() => 0);
  for (const pattern of patterns) {
    const { columns, trials, hits } = pattern;
    if (trials === 0) continue;
    const fitted = probability(coefficients, pattern);
    for (const i of columns) {
      score[i] += hits - trials * fitted;
      for (const j of columns) information[i][j] += sign * trials * fitted * (1 - fitted);
    }
  }
  return score;
}

function solverOf(information: number[][]) {
  const factors = new CholeskyDecomposition(information);
  return (vector: number[]) => factors.solve(Matrix.columnVector(vector)).to1DArray();
}

/** Logistic regression by Newton's method. */
export function fitLogistic(patterns: Pattern[], start: number[]): LogisticFit {
  const coefficients = [...start];
  for (let iteration = 1; ; iteration++) {
    const information = coefficients.map(() => coefficients.map(() => 0));
    const score = accumulate(patterns, coefficients, information, 1).map(
      (value, i) => value - RIDGE * coefficients[i],
    );
    // The second term keeps rounding in a large diagonal from swallowing the ridge.
    information.forEach((row, i) => (row[i] += RIDGE + 1e-12 * row[i]));
    const covarianceTimes = solverOf(information);
    const step = covarianceTimes(score);
    const gain = step.reduce((sum, value, i) => sum + value * score[i], 0);
    if (gain < 1e-12 || iteration === MAX_ITERATIONS) {
      const influenceOf = (part: Pattern[]) => {
        const rest = information.map((row) => [...row]);
        const own = accumulate(part, coefficients, rest, -1);
        return solverOf(rest)(own);
      };
      return {
        coefficients,
        fitted: patterns.map((pattern) => probability(coefficients, pattern)),
        covarianceTimes,
        influenceOf,
      };
    }
    const shrink = Math.min(1, MAX_STEP / Math.max(...step.map(Math.abs)));
    step.forEach((value, i) => (coefficients[i] += shrink * value));
  }
}
