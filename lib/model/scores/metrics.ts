const sum = (values: number[]) => values.reduce((total, each) => total + each, 0);

/** An undefined share counts as 0, as it does in scikit-learn. */
const share = (part: number, whole: number) => (whole > 0 ? part / whole : 0);

/** Rows are actual classes and columns predicted ones. */
export type Confusion = number[][];

export function classScores(confusion: Confusion) {
  const classes = confusion.map((row, at) => {
    const [actual, predicted] = [sum(row), sum(confusion.map((other) => other[at]))];
    return {
      reviews: actual,
      predicted,
      precision: share(row[at], predicted),
      recall: share(row[at], actual),
      f1: share(2 * row[at], actual + predicted),
    };
  });
  const total = sum(confusion.flat());
  const present = classes.filter(({ reviews, predicted }) => reviews + predicted > 0);
  return {
    accuracy: share(sum(confusion.map((row, at) => row[at])), total),
    macroF1: share(sum(present.map(({ f1 }) => f1)), present.length),
    weightedF1: share(sum(classes.map(({ f1, reviews }) => f1 * reviews)), total),
    classes,
  };
}

/** The matrix that always guessing one class would give on the same reviews. */
export const alwaysGuessing = (guess: number, confusion: Confusion): Confusion =>
  confusion.map((row) => row.map((_, at) => (at === guess ? sum(row) : 0)));

/** Probabilities are kept as whole numbers of this many parts. */
export const CERTAIN = 0xffff;

const CURVE_POINTS = 100;

export class RocCurve {
  private readonly positives = new Uint32Array(CERTAIN + 1);
  private readonly negatives = new Uint32Array(CERTAIN + 1);

  add(positive: boolean, probability: number) {
    (positive ? this.positives : this.negatives)[Math.min(CERTAIN, (probability * CERTAIN + 0.5) | 0)]++;
  }

  /** The area is null unless both kinds occur. */
  result() {
    const { positives, negatives } = this;
    const [allPositive, allNegative] = [positives, negatives].map((each) => each.reduce((a, b) => a + b));
    if (allPositive === 0 || allNegative === 0) return { auc: null, curve: [] };
    const curve = [{ threshold: 1, falsePositiveRate: 0, truePositiveRate: 0 }];
    let [hits, alarms, area, drawn] = [0, 0, 0, 0];
    for (let level = CERTAIN; level >= 0; level--) {
      area += negatives[level] * (hits + positives[level] / 2);
      hits += positives[level];
      alarms += negatives[level];
      const travelled = hits / allPositive + alarms / allNegative;
      if (travelled - drawn < 2 / CURVE_POINTS && !(travelled === 2 && drawn < 2)) continue;
      drawn = travelled;
      curve.push({
        threshold: level / CERTAIN,
        falsePositiveRate: alarms / allNegative,
        truePositiveRate: hits / allPositive,
      });
    }
    return { auc: area / allPositive / allNegative, curve };
  }
}

const CALIBRATION_BINS = 10;

/** Sets the probability of the likeliest class against how often that class was right. */
export class Calibration {
  private readonly bins = Array.from({ length: CALIBRATION_BINS }, () => ({ reviews: 0, said: 0, right: 0 }));

  add(confidence: number, right: boolean) {
    const bin = this.bins[Math.min(CALIBRATION_BINS - 1, Math.floor(confidence * CALIBRATION_BINS))];
    bin.reviews++;
    bin.said += confidence;
    if (right) bin.right++;
  }

  /** The error is the expected calibration error: the bins' gaps, weighted by their reviews. */
  result() {
    const used = this.bins.filter(({ reviews }) => reviews > 0);
    return {
      error: share(
        sum(used.map(({ said, right }) => Math.abs(said - right))),
        sum(used.map((bin) => bin.reviews)),
      ),
      bins: used.map(({ reviews, said, right }) => ({
        confidence: said / reviews,
        accuracy: right / reviews,
        reviews,
      })),
    };
  }
}
