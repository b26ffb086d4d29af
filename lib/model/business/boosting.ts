// Gradient-boosted regression trees on binned features. The JavaScript libraries for trees sort at every
// split, which takes minutes on 150,000 businesses.

/** A feature's values are replaced by their quantile among this many, with 0 for missing. */
const BINS = 32;
const RATE = 0.1;
/** Shrinks each leaf as if it also held this many rows with no error. */
const SHRINKAGE = 10;
const MIN_LEAF = 5;

/** `values` has NaN for missing. Only the `training` rows decide the bins' edges. */
export function binned(values: Float64Array, training: Uint32Array): Uint8Array {
  const sorted = Float64Array.from(training, (row) => values[row])
    .filter((value) => !Number.isNaN(value))
    .sort();
  const quantiles = Array.from(
    { length: BINS - 2 },
    (_, at) => sorted[Math.floor((at * sorted.length) / (BINS - 2))],
  );
  const edges = [...new Set(quantiles)];
  const bins = new Uint8Array(values.length);
  values.forEach((value, row) => {
    if (Number.isNaN(value)) return;
    let bin = 0;
    while (bin < edges.length && value > edges[bin]) bin++;
    bins[row] = bin + 1;
  });
  return bins;
}

const sums = new Float64Array(BINS);
const counts = new Uint32Array(BINS);

function bestSplit(features: Uint8Array[], errors: Float64Array, rows: Uint32Array, total: number) {
  const worth = (sum: number, count: number) => (sum * sum) / (count + SHRINKAGE);
  let best = { gain: 0, feature: -1, bin: 0 };
  features.forEach((bins, feature) => {
    sums.fill(0);
    counts.fill(0);
    for (let at = 0; at < rows.length; at++) {
      const bin = bins[rows[at]];
      sums[bin] += errors[rows[at]];
      counts[bin]++;
    }
    for (let bin = 0, sum = 0, count = 0; bin < BINS; bin++) {
      sum += sums[bin];
      count += counts[bin];
      if (rows.length - count < MIN_LEAF) break;
      if (count < MIN_LEAF || counts[bin] === 0) continue;
      const gain = worth(sum, count) + worth(total - sum, rows.length - count) - worth(total, rows.length);
      if (gain > best.gain) best = { gain, feature, bin };
    }
  });
  return best;
}

/** Moves the rows whose bin is at most `bin` to the front, and returns both parts. */
function partition(rows: Uint32Array, bins: Uint8Array, bin: number) {
  let front = 0;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    if (bins[row] > bin) continue;
    rows[at] = rows[front];
    rows[front++] = row;
  }
  return [rows.subarray(0, front), rows.subarray(front)];
}

/** Fits the `training` rows a tree at a time, and keeps its predictions for the `unseen` rows up to date. */
export class Boosting {
  /** By row. Only the unseen rows have one. */
  readonly predictions: Float64Array;
  /** By feature, the squared error that its splits removed. */
  readonly gains: Float64Array;
  readonly mean: number;
  private readonly errors: Float64Array;
  private trees = 0;

  constructor(
    private readonly features: Uint8Array[],
    targets: Float64Array,
    private readonly training: Uint32Array,
    private readonly unseen: Uint32Array,
    private readonly depth: number,
  ) {
    this.mean = training.reduce((sum, row) => sum + targets[row], 0) / training.length;
    this.predictions = new Float64Array(targets.length).fill(this.mean);
    this.errors = targets.map((target) => target - this.mean);
    this.gains = new Float64Array(features.length);
  }

  growTo(trees: number) {
    for (; this.trees < trees; this.trees++)
      this.grow(this.training.slice(), this.unseen.slice(), this.depth);
    return this;
  }

  private grow(training: Uint32Array, unseen: Uint32Array, depth: number) {
    const { errors, features, predictions } = this;
    let total = 0;
    for (let at = 0; at < training.length; at++) total += errors[training[at]];
    const split = depth > 0 ? bestSplit(features, errors, training, total) : undefined;
    if (split && split.feature >= 0) {
      this.gains[split.feature] += split.gain;
      const [seen, others] = [training, unseen].map((rows) =>
        partition(rows, features[split.feature], split.bin),
      );
      for (const side of [0, 1]) this.grow(seen[side], others[side], depth - 1);
      return;
    }
    const step = (RATE * total) / (training.length + SHRINKAGE);
    for (let at = 0; at < training.length; at++) errors[training[at]] -= step;
    for (let at = 0; at < unseen.length; at++) predictions[unseen[at]] += step;
  }
}
