import { effectiveNumber } from "./clustered-rate";
import { rowTotals } from "./count-rows";
import { roundedDf, t95, twoSidedT } from "./distributions";
import { fitLogistic, sumAt, type LogisticFit, type Pattern } from "./logistic";
import type { Interval } from "./two-by-two";

/** Trials and hits as rows of strata. A cluster's strata are the patterns from its `firstPatterns` on. */
export interface Layer {
  trials: Uint32Array;
  hits: Uint32Array;
  firstPatterns: Uint16Array;
}

/** Each cluster has one row in every layer, and is on one side of the comparison. */
export interface Cells {
  width: number;
  rows: Uint32Array;
  sides: Uint8Array;
  layers: Layer[];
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

const patternsIn = ({ width, rows, layers }: Cells, patterns: Pattern[], cluster: number) =>
  layers.flatMap(({ trials, hits, firstPatterns }) =>
    Array.from({ length: width }, (_, stratum) => ({
      columns: patterns[firstPatterns[cluster] + stratum].columns,
      trials: trials[rows[cluster] * width + stratum],
      hits: hits[rows[cluster] * width + stratum],
    })),
  );

function pool({ width, rows }: Cells, counts: Uint32Array, firstPatterns: Uint16Array, patterns: number) {
  const [totals, sums] = [rowTotals(counts, width), new Int32Array(patterns)];
  for (let cluster = 0; cluster < rows.length; cluster++) {
    if (totals[rows[cluster]] === 0) continue;
    for (let at = rows[cluster] * width, to = firstPatterns[cluster], end = to + width; to < end; at++, to++)
      sums[to] = (sums[to] + counts[at]) | 0;
  }
  return sums;
}

/** By a layer's `firstPatterns`, which go with one array of trials and may be fitted with many of hits. */
const pooledTrials = new WeakMap<Uint16Array, Int32Array>();

/** The cells summed over their clusters. */
function pooled(cells: Cells, design: Design): Pattern[] {
  const patterns = design.patterns.map((columns) => ({ columns, trials: 0, hits: 0 }));
  for (const layer of cells.layers) {
    const sumsOf = (counts: Uint32Array) => pool(cells, counts, layer.firstPatterns, patterns.length);
    const [trials, hits] = [
      pooledTrials.get(layer.firstPatterns) ?? sumsOf(layer.trials),
      sumsOf(layer.hits),
    ];
    pooledTrials.set(layer.firstPatterns, trials);
    patterns.forEach((pattern, at) => {
      pattern.trials += trials[at];
      pattern.hits += hits[at];
    });
  }
  return patterns;
}

/** By pattern: how far one more hit moves the estimate, how far a trial is expected to, and the variance that it adds. */
type Pulls = Record<"pull" | "expected" | "weight", Float64Array>;

/** For each cluster: its influence, its variance and its trials. Kept between fits, since fresh memory costs more than they do. */
let sums = new Float64Array();

function addLayer(
  { width, rows }: Cells,
  { trials, hits, firstPatterns }: Layer,
  { pull, expected, weight }: Pulls,
) {
  const [sizes, found, into] = [rowTotals(trials, width), rowTotals(hits, width), sums];
  for (let cluster = 0; cluster < rows.length; cluster++) {
    const row = rows[cluster];
    if (sizes[row] === 0) continue;
    const [start, first] = [row * width, firstPatterns[cluster]];
    let influence = 0;
    let own = 0;
    for (let stratum = 0; stratum < width; stratum++) {
      const count = trials[start + stratum] | 0;
      influence -= count * expected[first + stratum];
      own += count * weight[first + stratum];
    }
    if (found[row] > 0)
      for (let stratum = 0; stratum < width; stratum++)
        influence += (hits[start + stratum] | 0) * pull[first + stratum];
    into[3 * cluster] += influence;
    into[3 * cluster + 1] += own;
    into[3 * cluster + 2] += sizes[row];
  }
}

/** By side: the clusters' squared influences, variances and squared variances. `measure` says what a large one's influence is. */
function sumSides(
  { sides }: Cells,
  large: { own: number; size: number },
  measure: (cluster: number) => number,
) {
  const bySide = new Float64Array(6);
  let [plain, clusters] = [0, 0];
  for (let cluster = 0; cluster < sides.length; cluster++) {
    const own = sums[3 * cluster + 1];
    if (own === 0) continue;
    let influence = sums[3 * cluster];
    plain += influence * influence;
    clusters++;
    if (own > large.own || sums[3 * cluster + 2] > large.size) influence = measure(cluster);
    bySide[3 * sides[cluster]] += influence * influence;
    bySide[3 * sides[cluster] + 1] += own;
    bySide[3 * sides[cluster] + 2] += own * own;
  }
  return {
    plain,
    clusters,
    sides: [0, 3].map((at) => ({ variance: bySide[at], weight: bySide[at + 1], squares: bySide[at + 2] })),
  };
}

function estimate(cells: Cells, patterns: Pattern[], fit: LogisticFit, contrast: number[]): OddsRatio | null {
  const direction = fit.covarianceTimes(contrast);
  const naive = dot(direction, contrast);
  if (!(naive < MAX_STANDARD_ERROR ** 2)) return null;
  const n = total(patterns.map((each) => each.trials));

  const pull = new Float64Array(patterns.map(({ columns }) => sumAt(direction, columns)));
  const expected = pull.map((value, at) => value * fit.fitted[at]);
  const weight = pull.map((value, at) => value * expected[at] * (1 - fit.fitted[at]));
  if (sums.length < 3 * cells.rows.length) sums = new Float64Array(3 * cells.rows.length);
  sums.fill(0, 0, 3 * cells.rows.length);
  for (const layer of cells.layers) addLayer(cells, layer, { pull, expected, weight });
  // The fit leans towards a large cluster and shrinks its residuals, so measure it by leaving it out.
  const { plain, clusters, sides } = sumSides(cells, { own: LARGE * naive, size: LARGE * n }, (cluster) =>
    dot(fit.influenceOf(patternsIn(cells, patterns, cluster)), contrast),
  );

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
