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
 * arm and then its covariates, or is null to be left out.
 */
export interface Design {
  arms: number;
  columns: number;
  patterns: (number[] | null)[];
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

const total = (values: ArrayLike<number>) => Array.from(values).reduce((sum, value) => sum + value, 0);

function estimate(
  cells: Cells,
  arms: number,
  patterns: Pattern[],
  fit: LogisticFit,
  contrast: number[],
): OddsRatio | null {
  const direction = fit.covarianceTimes(contrast);
  // How far one more hit in a pattern moves the estimate, and the variance that one trial adds to it.
  const pull = Float64Array.from(patterns, ({ columns }) => sumAt(direction, columns));
  const fitted = Float64Array.from(fit.fitted);
  const weight = pull.map((value, at) => value * value * fitted[at] * (1 - fitted[at]));
  const armOf = Uint8Array.from(patterns, ({ columns }) => columns[0] ?? 0);
  const armWeight = new Float64Array(arms);
  patterns.forEach(({ trials }, at) => (armWeight[armOf[at]] += trials * weight[at]));
  const naive = direction.reduce((sum, value, i) => sum + value * contrast[i], 0);
  if (!(naive < MAX_STANDARD_ERROR ** 2)) return null;

  const sides = [0, 1].map(() => ({ variance: 0, weight: 0, squares: 0 }));
  const [residual, share] = [new Float64Array(arms), new Float64Array(arms)];
  let [plain, clusters] = [0, 0];
  const { ends, pattern, trials, hits } = cells;
  for (let cluster = 0, cell = 0; cluster < ends.length; cluster++) {
    for (const end = ends[cluster]; cell < end; cell++) {
      const at = pattern[cell];
      residual[armOf[at]] += pull[at] * (hits[cell] - trials[cell] * fitted[at]);
      share[armOf[at]] += trials[cell] * weight[at];
    }
    let [influence, inflated, own] = [0, 0, 0];
    for (let arm = 0; arm < arms; arm++) {
      // The fit leans towards a large cluster and shrinks its residual, so undo that as a jackknife would.
      if (share[arm] > 0) inflated += residual[arm] / Math.max(1e-3, 1 - share[arm] / armWeight[arm]);
      influence += residual[arm];
      own += share[arm];
      residual[arm] = share[arm] = 0;
    }
    if (own === 0) continue;
    const side = sides[cells.sides[cluster]];
    side.variance += inflated * inflated;
    side.weight += own;
    side.squares += own * own;
    plain += influence * influence;
    clusters++;
  }

  const effective = sides.map((side) => effectiveNumber(side.weight, side.squares));
  const variances = sides.map((side) => side.variance);
  // Welch and Satterthwaite, with each side's effective number of clusters as its sample size.
  const spread = total(variances.map((variance, i) => variance ** 2 / Math.max(1, effective[i] - 1)));
  const df = roundedDf(spread > 0 ? total(variances) ** 2 / spread : 1);
  // Clustering never narrows the interval: residuals that happen to cancel are no evidence.
  const standardError = Math.sqrt(Math.max(total(variances), naive));
  const logOdds = fit.coefficients.reduce((sum, value, i) => sum + value * contrast[i], 0);
  const margin = Math.min(t95(df) * standardError, 100);
  const n = total(patterns.map((each) => each.trials));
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
  const patterns: Pattern[] = design.patterns.map((columns) => ({
    columns: columns ?? [],
    trials: 0,
    hits: 0,
  }));
  for (let cell = 0; cell < cells.pattern.length; cell++) {
    const pattern = patterns[cells.pattern[cell]];
    pattern.trials += cells.trials[cell];
    pattern.hits += cells.hits[cell];
  }
  const start = Array.from({ length: design.columns }, (_, column) => {
    const own = patterns.filter(({ columns }) => column < design.arms && columns[0] === column);
    const hits = total(own.map((each) => each.hits));
    return column < design.arms ? Math.log(hits / (total(own.map((each) => each.trials)) - hits)) : 0;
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
      design.arms,
      patterns,
      fit,
      start.map((_, column) => armWeights[column] ?? 0),
    );
  };
}
