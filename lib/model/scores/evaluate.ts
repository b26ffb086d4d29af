import {
  byClass,
  classesOfStars,
  classifier,
  expectedStars,
  likeliest,
  type ClassCount,
} from "@/lib/model/rating/stars";
import { wilson } from "@/lib/stats/clustered-rate";
import { visitHeldOut, type HeldOut } from "./held-out";
import { alwaysGuessing, Calibration, CERTAIN, classScores, RocCurve } from "./metrics";
import { Residuals } from "./residuals";

/** Weighs each class as if all had been equally common in training. */
const balancingWeights = (classes: ClassCount, shares: number[]) =>
  byClass(classes, shares).map((share) => (share > 0 ? 1 / share : 0));

class Task {
  private readonly cells: Float64Array;
  private readonly classOf: number[];
  private readonly classify: ReturnType<typeof classifier>;

  constructor(
    private readonly classes: ClassCount,
    weights?: number[],
  ) {
    this.cells = new Float64Array(classes * classes);
    this.classOf = classesOfStars(classes);
    this.classify = classifier(classes, weights);
  }

  add(stars: number, probabilities: Float64Array) {
    const predicted = this.classify(probabilities);
    this.cells[this.classOf[stars - 1] * this.classes + predicted]++;
    return predicted;
  }

  result(shares: number[]) {
    const { classes, cells } = this;
    const confusion = Array.from({ length: classes }, (_, at) => [
      ...cells.subarray(at * classes, (at + 1) * classes),
    ]);
    const guess = likeliest(byClass(classes, shares));
    return {
      confusion,
      ...classScores(confusion),
      baseline: { guess, ...classScores(alwaysGuessing(guess, confusion)) },
    };
  }
}

/**
 * Every score of the held-out reviews that pass `test`, or null when none does. `shares` are the training
 * reviews' by stars, which decide what the baseline guesses.
 */
export function evaluate(
  heldOut: HeldOut,
  stars: Uint8Array,
  shares: number[],
  test: (row: number) => boolean,
) {
  const [five, three, two] = [new Task(5), new Task(3), new Task(2)];
  const balanced = new Task(3, balancingWeights(3, shares));
  const [residuals, roc, calibration] = [new Residuals(), new RocCurve(), new Calibration()];
  let loss = 0;
  visitHeldOut(heldOut, test, (row, probabilities) => {
    const actual = stars[row];
    const top = five.add(actual, probabilities);
    three.add(actual, probabilities);
    two.add(actual, probabilities);
    balanced.add(actual, probabilities);
    residuals.add(actual, expectedStars(probabilities));
    roc.add(actual >= 4, probabilities[3] + probabilities[4]);
    calibration.add(probabilities[top], top + 1 === actual);
    loss -= Math.log(Math.max(probabilities[actual - 1], 0.5 / CERTAIN));
  });
  const reviews = residuals.count;
  if (reviews === 0) return null;
  const tasks = { 5: five.result(shares), 3: three.result(shares), 2: two.result(shares) };
  return {
    reviews,
    ...residuals.scores(),
    accuracyInterval: wilson(tasks[5].accuracy, reviews),
    logLoss: loss / reviews,
    baseline: guessingScores(tasks[5].baseline.guess + 1, tasks[5].classes),
    tasks,
    balanced: balanced.result(shares),
    roc: roc.result(),
    calibration: calibration.result(),
    plots: residuals.plots(),
  };
}

function guessingScores(guess: number, byStars: { reviews: number }[]) {
  const residuals = new Residuals();
  byStars.forEach(({ reviews }, at) => residuals.add(at + 1, guess, reviews));
  return { stars: guess, ...residuals.scores() };
}

export type Evaluation = NonNullable<ReturnType<typeof evaluate>>;
