import { effectiveNumber } from "./clustered-rate";
import { roundedDf, t95, twoSidedT } from "./distributions";
import { fitLogistic, sumAt, type LogisticFit, type Pattern } from "./logistic";
import type { Interval } from "./two-by-two";

/** Counts by cluster and pattern. A cluster's cells are together, and all on one side of the comparison. */
export interface Cells {
  /** Where each cluster's cells end. */
  ends: ArrayLike<number>;
  sides: ArrayLike<number>;
  pattern: ArrayLike<number>;
  trials: ArrayLike<number>;
  hits: ArrayLike<number>;
}

/**
 * The first columns are arms, each with its own intercept; the rest are covariates. Each pattern lists its
 * arm and then its covariates.
 */
export interface Design {
  arms: number;
  columns: number;
  patterns: number[][];
}

export interface OddsRatio extends Interval {
  p: number;
  logOdds: number;
  /** The one behind the interval and p: clustered, and corrected for few or unequal clusters. */
  standardError: number;
  df: number;
  /** For comparison: as if reviews were independent, and the usual clustered one (CR1). */
  naiveStandardError: number;
  uncorrectedStandardError: number;
  /** On each side. */
  effectiveClusters: [number, number];
}

/** Past this, the covariates predict the arm and the data hold no comparison. */
const MAX_STANDARD_ERROR = 30;

/** A cluster under this share of the trials and of the variance has too little leverage to need correcting. */
const LARGE = 0.01;

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
const dot = (a: number[], b: number[]) => total(a.map((value, i) => value * b[i]));

const patternsIn = ({ pattern, trials, hits }: Cells, patterns: Pattern[], start: number, end: number) =>
  Array.from({ length: end - start }, (_, at) => ({
    columns: patterns[pattern[start + at]].columns,
    trials: trials[start + at],
    hits: hits[start + at],
  }));

/** The cells summed over their clusters. */
function pooled({ pattern, trials, hits }: Cells, { patterns }: Design): Pattern[] {
  const sums = new Float64Array(2 * patterns.length);
  for (let cell = 0; cell < pattern.length; cell++) {
    sums[2 * pattern[cell]] += trials[cell];
    sums[2 * pattern[cell] + 1] += hits[cell];
  }
  return patterns.map((columns, at) => ({ columns, trials: sums[2 * at], hits: sums[2 * at + 1] }));
}

function estimate(cells: Cells, patterns: Pattern[], fit: LogisticFit, contrast: number[]): OddsRatio | null {
  const direction = fit.covarianceTimes(contrast);
  // How far one more hit in a pattern moves the estimate, and the variance that one trial adds to it.
  const pull = Float64Array.from(patterns, ({ columns }) => sumAt(direction, columns));
  const fitted = Float64Array.from(fit.fitted);
  const weight = pull.map((value, at) => value * value * fitted[at] * (1 - fitted[at]));
  const naive = dot(direction, contrast);
  if (!(naive < MAX_STANDARD_ERROR ** 2)) return null;
  const n = total(patterns.map((each) => each.trials));

  const sides = [0, 1].map(() => ({ variance: 0, weight: 0, squares: 0 }));
  let [plain, clusters] = [0, 0];
  const { ends, pattern, trials, hits } = cells;
  for (let cluster = 0, start = 0; cluster < ends.length; start = ends[cluster++]) {
    let influence = 0;
    let own = 0;
    let size = 0;
    for (let cell = start, end = ends[cluster]; cell < end; cell++) {
      const at = pattern[cell];
      influence += pull[at] * (hits[cell] - trials[cell] * fitted[at]);
      own += trials[cell] * weight[at];
      size += trials[cell];
    }
    if (own === 0) continue;
    plain += influence * influence;
    clusters++;
    // The fit leans towards a large cluster and shrinks its residuals, so measure it by leaving it out.
    if (own > LARGE * naive || size > LARGE * n) {
      influence = dot(fit.influenceOf(patternsIn(cells, patterns, start, ends[cluster])), contrast);
    }
    const side = sides[cells.sides[cluster]];
    side.variance += influence * influence;
    side.weight += own;
    side.squares += own * own;
  }

  const effective = sides.map((side) => effectiveNumber(side.weight, side.squares));
  const variances = sides.map((side) => side.variance);
  // Welch and Satterthwaite, with each side's effective number of clusters as its sample size.
  const spread = total(variances.map((variance, i) => variance ** 2 / Math.max(1, effective[i] - 1)));
  const df = roundedDf(spread > 0 ? total(variances) ** 2 / spread : 1);
  // Clustering never narrows the interval: residuals that happen to cancel are no evidence.
  const standardError = Math.sqrt(Math.max(total(variances), naive));
  const logOdds = dot(fit.coefficients, contrast);
  const margin = Math.min(t95(df) * standardError, 100);
  // Each covariate has a column for every level, and so one more than it needs.
  const covariates = Math.max(...patterns.map(({ columns }) => columns.length)) - 1;
  const parameters = new Set(patterns.flatMap(({ columns }) => columns)).size - covariates;
  return {
    estimate: Math.exp(logOdds),
    low: Math.exp(logOdds - margin),
    high: Math.exp(logOdds + margin),
    p: twoSidedT(logOdds / standardError, df),
    logOdds,
    standardError,
    df,
    naiveStandardError: Math.sqrt(naive),
    uncorrectedStandardError: Math.sqrt((((plain * clusters) / (clusters - 1)) * (n - 1)) / (n - parameters)),
    effectiveClusters: [effective[0], effective[1]],
  };
}

/**
 * Fits a logistic model, and returns a function from weights on the arms (such as 1 and -1) to their odds
 * ratio. That is null when a weighted arm has no hits or no misses.
 */
export function clusteredOdds(cells: Cells, design: Design): (armWeights: number[]) => OddsRatio | null {
  const patterns = pooled(cells, design);
  const start = Array.from({ length: design.columns }, (_, column) => {
    if (column >= design.arms) return 0;
    const own = patterns.filter(({ columns }) => columns[0] === column);
    const hits = total(own.map((each) => each.hits));
    return Math.log(hits / (total(own.map((each) => each.trials)) - hits));
  });
  const usable = start.map(Number.isFinite);
  for (const pattern of patterns) {
    if (!usable[pattern.columns[0]] || pattern.trials === 0)
      Object.assign(pattern, { columns: [], trials: 0, hits: 0 });
  }
  const fit = fitLogistic(
    patterns,
    start.map((value, column) => (usable[column] ? value : 0)),
  );
  return (armWeights) => {
    if (armWeights.some((weight, arm) => weight !== 0 && !usable[arm])) return null;
    return estimate(
      cells,
      patterns,
      fit,
      start.map((_, column) => armWeights[column] ?? 0),
    );
  };
}
