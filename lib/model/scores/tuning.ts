import { applyHead, fitHead, type Examples, type Head, type HeadSettings } from "@/lib/model/rating/head";
import { expectedStars, likeliest } from "@/lib/model/rating/stars";
import { Residuals } from "./residuals";

export interface Trial {
  accuracy: number;
  rmse: number;
  mae: number;
  r2: number | null;
  logLoss: number;
}

export function judgeHead(head: Head, { width, signals, stars }: Examples): Trial {
  const probabilities = new Float64Array(5);
  const residuals = new Residuals();
  let [right, loss] = [0, 0];
  stars.forEach((actual, at) => {
    applyHead(head, signals, at * width, probabilities);
    if (likeliest(probabilities) + 1 === actual) right++;
    loss -= Math.log(probabilities[actual - 1]);
    residuals.add(actual, expectedStars(probabilities));
  });
  return { accuracy: right / stars.length, ...residuals.scores(), logLoss: loss / stars.length };
}

export function tryHead(training: Examples, validation: Examples, settings: HeadSettings) {
  const head = fitHead(training, settings);
  return { head, trial: judgeHead(head, validation) };
}

/** A few passes, and more when the examples are so few that the head would barely leave its random start. */
export const stepsFor = (examples: number, passes: number) =>
  Math.max(passes * examples, Math.min(5 * passes * examples, 3000 * passes));
