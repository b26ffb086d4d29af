import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { byClass, expectedStars, likeliest } from "@/lib/model/rating/stars";
import { evaluate } from "@/lib/model/scores/evaluate";
import { CERTAIN } from "@/lib/model/scores/metrics";
import { wilson } from "@/lib/stats/clustered-rate";
import { Z_95 } from "@/lib/stats/distributions";

/** Texts that no model was trained on. */
export interface Exam {
  title: string;
  texts: string[];
  /** Table rows, from each model's five probabilities for each text. The first model is ours. */
  mark(answers: Map<string, number[][]>): Record<string, string>[];
}

const mean = (values: number[]) => values.reduce((sum, each) => sum + each, 0) / values.length;

function meanInterval(values: number[]) {
  const centre = mean(values);
  const half = Z_95 * Math.sqrt(mean(values.map((each) => (each - centre) ** 2)) / (values.length - 1));
  return [centre, centre - half, centre + half];
}

const spelled = ([estimate, low, high]: number[], digits: number, unit = "") =>
  `${estimate.toFixed(digits)}${unit} (${low.toFixed(digits)} to ${high.toFixed(digits)})`;

function accuracy(right: boolean[]) {
  const share = mean(right.map(Number));
  const { low, high } = wilson(share, right.length);
  return spelled([100 * share, 100 * low, 100 * high], 1, "%");
}

export function reviewExam(title: string, texts: string[], stars: number[]): Exam {
  const hits = (answers: number[][]) => answers.map((each, at) => likeliest(each) + 1 === stars[at]);
  const row = (model: string, answers: number[][], ours: number[][]) => {
    const probabilities = Uint16Array.from(answers.flat(), (each) => Math.round(each * CERTAIN));
    const heldOut = { rows: Uint32Array.from(stars.keys()), probabilities };
    const scores = evaluate(heldOut, Uint8Array.from(stars), [1, 1, 1, 1, 1], () => true);
    const squaredErrors = answers.map((each, at) => (expectedStars(each) - stars[at]) ** 2);
    const [own, our] = [hits(answers), hits(ours)];
    return {
      model,
      accuracy: accuracy(own),
      // Paired: both models answer the same reviews.
      "our lead, in points":
        answers === ours ? "" : spelled(meanInterval(own.map((hit, at) => 100 * (+our[at] - +hit))), 1),
      RMSE: spelled(meanInterval(squaredErrors).map(Math.sqrt), 3),
      "3 classes": `${(100 * (scores?.tasks[3].accuracy ?? NaN)).toFixed(1)}%`,
      "calibration error": (scores?.calibration.error ?? NaN).toFixed(3),
    };
  };
  return {
    title: `${title}: ${texts.length.toLocaleString("en-US")} reviews`,
    texts,
    mark: (answers) => [...answers].map(([model, each], _, all) => row(model, each, all[0][1])),
  };
}

const BANDS = ["negative", "neutral", "positive"];

/** A line is DynaSent's JSON, or a sentence, a tab and 0 or 1. */
function labelled(line: string): { text: string; band: number } {
  if (!line.startsWith("{"))
    return { text: line.slice(0, line.lastIndexOf("\t")), band: line.endsWith("1") ? 2 : 0 };
  const { sentence, gold_label } = JSON.parse(line) as { sentence: string; gold_label: string };
  return { text: sentence, band: BANDS.indexOf(gold_label) };
}

/** A file of labelled sentences, or of CEBaB's short reviews with their stars. */
export function labelledExam(file: string): Exam {
  const lines = readFileSync(file, "utf8").trim().split(/\r?\n/);
  if (lines[0].includes('"stars":')) {
    const rated = lines
      .map((line) => JSON.parse(line) as { text: string; stars: number | null })
      .filter(({ stars }) => stars);
    return reviewExam(
      basename(file),
      rated.map(({ text }) => text),
      rated.map(({ stars }) => Number(stars)),
    );
  }
  const all = lines.map(labelled).filter(({ band }) => band >= 0);
  const polar = [...all.keys()].filter((at) => all[at].band !== 1);
  return {
    title: `${basename(file)}: ${all.length.toLocaleString("en-US")} sentences`,
    texts: all.map(({ text }) => text),
    mark: (answers) =>
      [...answers].map(([model, each]) => ({
        model,
        "positive or negative": accuracy(
          polar.map((at) => expectedStars(each[at]) > 3 === (all[at].band === 2)),
        ),
        ...(polar.length < all.length && {
          "with neutral": accuracy(all.map(({ band }, at) => likeliest(byClass(3, each[at])) === band)),
        }),
      })),
  };
}
