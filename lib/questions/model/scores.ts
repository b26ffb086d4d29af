import { z } from "zod";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { TASKS } from "@/lib/model/rating/stars";
import { modelDocument } from "@/lib/model/stored";
import { defineQuestion } from "@/lib/questions/define";
import { classesParam, classFinding, evaluationOf, plotParam } from "./evaluation";

const HELD_OUT = { needs: [], filters: ALL_FILTERS } as const;

export const model = defineQuestion({
  name: "model",
  path: "/api/model",
  summary: "How well the rating model does on held-out reviews, for five classes",
  ...HELD_OUT,
  params: z.object({}),
  run(context) {
    const { reviews, seed } = modelDocument(context.dataset);
    const scores = evaluationOf(context);
    const five = scores?.tasks[5];
    return {
      reviews: scores?.reviews ?? 0,
      accuracy: five?.accuracy ?? null,
      accuracyLow: scores?.accuracyInterval.low ?? null,
      accuracyHigh: scores?.accuracyInterval.high ?? null,
      rmse: scores?.rmse ?? null,
      mae: scores?.mae ?? null,
      r2: scores?.r2 ?? null,
      macroF1: five?.macroF1 ?? null,
      weightedF1: five?.weightedF1 ?? null,
      auc: scores?.roc.auc ?? null,
      logLoss: scores?.logLoss ?? null,
      calibrationError: scores?.calibration.error ?? null,
      confusion: five?.confusion ?? TASKS[5].map(() => [0, 0, 0, 0, 0]),
      baseline: scores && { ...scores.baseline, accuracy: scores.tasks[5].baseline.accuracy },
      split: reviews,
      seed,
    };
  },
  table: (answer) => [
    Object.fromEntries(
      Object.entries(answer).filter(([, value]) => value === null || typeof value === "number"),
    ),
  ],
});

export const confusion = defineQuestion({
  name: "model-confusion",
  summary: "Held-out reviews by actual and predicted class",
  ...HELD_OUT,
  params: z.object({ classes: classesParam }),
  run(context, { classes }) {
    const task = evaluationOf(context)?.tasks[classes];
    const names = TASKS[classes].map(({ name }) => name);
    const rows = (task?.confusion ?? []).flatMap((row, actual) =>
      row.map((reviews, predicted) => ({
        actual: names[actual],
        predicted: names[predicted],
        reviews,
        share: reviews / (task?.classes[actual].reviews || 1),
      })),
    );
    return {
      classes,
      names,
      accuracy: task?.accuracy ?? null,
      confusion: task?.confusion ?? [],
      total: rows.length,
      rows,
    };
  },
});

export const measures = defineQuestion({
  name: "model-measures",
  summary: "Accuracy, F1, AUC, RMSE, MAE and R², beside always guessing the commonest class",
  ...HELD_OUT,
  params: z.object({ classes: classesParam }),
  run(context, { classes }) {
    const scores = evaluationOf(context);
    if (!scores) return { guess: null, reviews: 0, total: 0, rows: [] };
    const task = scores.tasks[classes];
    const rows = [
      { measure: "Accuracy", model: task.accuracy, baseline: task.baseline.accuracy },
      { measure: "Macro F1", model: task.macroF1, baseline: task.baseline.macroF1 },
      { measure: "Weighted F1", model: task.weightedF1, baseline: task.baseline.weightedF1 },
      {
        measure: "AUC, for 4 stars or more",
        model: scores.roc.auc,
        baseline: scores.roc.auc === null ? null : 0.5,
      },
      { measure: "RMSE, in stars", model: scores.rmse, baseline: scores.baseline.rmse },
      { measure: "MAE, in stars", model: scores.mae, baseline: scores.baseline.mae },
      { measure: "R²", model: scores.r2, baseline: scores.baseline.r2 },
    ];
    return {
      reviews: scores.reviews,
      guess: { name: TASKS[classes][task.baseline.guess].name, stars: scores.baseline.stars },
      total: rows.length,
      rows,
    };
  },
});

export const classes = defineQuestion({
  name: "model-classes",
  summary: "Precision, recall and F1 of each class, beside always guessing the commonest",
  ...HELD_OUT,
  params: z.object({ classes: classesParam }),
  run(context, { classes }) {
    const task = evaluationOf(context)?.tasks[classes];
    const rows = (task?.classes ?? []).map((scores, at) => ({
      class: TASKS[classes][at].name,
      ...scores,
      baselinePrecision: task?.baseline.classes[at].precision,
      baselineRecall: task?.baseline.classes[at].recall,
      baselineF1: task?.baseline.classes[at].f1,
    }));
    return { finding: classFinding(context, classes), total: rows.length, rows };
  },
});

export const balance = defineQuestion({
  name: "model-balance",
  summary: "Three classes at their natural shares against equal shares, with the effect on the neutral class",
  ...HELD_OUT,
  params: z.object({}),
  run(context) {
    const scores = evaluationOf(context);
    const rows = Object.entries(scores ? { natural: scores.tasks[3], balanced: scores.balanced } : {}).map(
      ([shares, { accuracy, macroF1, weightedF1, classes }]) => {
        const { precision: neutralPrecision, recall: neutralRecall, f1: neutralF1 } = classes[1];
        return { shares, accuracy, macroF1, weightedF1, neutralPrecision, neutralRecall, neutralF1 };
      },
    );
    return { neutralReviews: scores?.tasks[3].classes[1].reviews ?? 0, total: rows.length, rows };
  },
});

export const roc = defineQuestion({
  name: "model-roc",
  summary: "The ROC curve for four stars or more",
  ...HELD_OUT,
  params: z.object({}),
  run(context) {
    const scores = evaluationOf(context);
    const { auc, curve } = scores?.roc ?? { auc: null, curve: [] };
    const [negatives = 0, positives = 0] = scores?.tasks[2].classes.map(({ reviews }) => reviews) ?? [];
    return { auc, positives, negatives, total: curve.length, rows: curve };
  },
});

export const calibration = defineQuestion({
  name: "model-calibration",
  summary: "The model's confidence against how often it is right",
  ...HELD_OUT,
  params: z.object({}),
  run(context) {
    const { error, bins } = evaluationOf(context)?.calibration ?? { error: null, bins: [] };
    return { calibrationError: error, total: bins.length, rows: bins };
  },
});

export const errors = defineQuestion({
  name: "model-errors",
  summary: "The expected rating against the actual stars of held-out reviews",
  ...HELD_OUT,
  params: z.object({ plot: plotParam }),
  run(context, { plot }) {
    const plots = evaluationOf(context)?.plots ?? {
      withinHalfStar: null,
      grid: [],
      errors: [],
      residuals: [],
    };
    return { plots, total: plots[plot].length, rows: plots[plot] };
  },
});
