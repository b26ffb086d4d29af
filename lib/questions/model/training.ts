import { z } from "zod";
import type { Dataset } from "@/lib/corpus/dataset";
import { MIN_BUSINESSES } from "@/lib/model/business/train";
import { DIRECTIONS } from "@/lib/model/rating/vocabulary";
import { modelDocument } from "@/lib/model/stored";
import { defineQuestion } from "@/lib/questions/define";
import { UserError } from "@/lib/runtime/errors";
import { choice } from "@/lib/runtime/params";
import { plotParam } from "./evaluation";

// These were settled in training, so no filter applies.
const STORED = { needs: [], filters: [] } as const;

const table = <Row>(rows: Row[]) => ({ total: rows.length, rows });

export const ablation = defineQuestion({
  name: "model-ablation",
  summary: "Models trained on every combination of text, lexicon flags, place and sentiment",
  ...STORED,
  params: z.object({}),
  run({ dataset }) {
    const { rows, ...sample } = modelDocument(dataset).ablation;
    return { ...sample, ...table(rows.toSorted((a, b) => a.rmse - b.rmse)) };
  },
});

export const tuning = defineQuestion({
  name: "model-tuning",
  summary: "The sizes of calibrating network that training tried, scored on the validation part",
  ...STORED,
  params: z.object({}),
  run: ({ dataset }) => table(modelDocument(dataset).tuning),
});

export const tellingWords = defineQuestion({
  name: "model-words",
  summary: "The words that move the predicted rating most",
  ...STORED,
  params: z.object({
    direction: choice(DIRECTIONS).default("up").describe("Towards more stars, fewer stars, or three stars"),
  }),
  run: ({ dataset }, { direction }) =>
    table(modelDocument(dataset).telling.filter((word) => word.direction === direction)),
});

function businessModelOf(dataset: Dataset) {
  const { business } = modelDocument(dataset);
  if (business) return business;
  throw new UserError(
    `The business model needs at least ${MIN_BUSINESSES} businesses that have stars and a review in the data. Add them with "aftertaste ingest --add", and train again.`,
    { status: 409 },
  );
}

export const businessModel = defineQuestion({
  name: "business-model",
  summary: "How well a business's stars follow from its place, size, categories and review sentiment",
  ...STORED,
  params: z.object({
    table: choice(["importance", "tuning"]).default("importance").describe("Which to give as the rows"),
  }),
  run({ dataset }, params) {
    const model = businessModelOf(dataset);
    const { businesses, folds, rmse, mae, r2, baseline, importance, tuning } = model;
    return {
      businesses,
      folds,
      rmse,
      mae,
      r2,
      baseline,
      importance,
      tuning,
      ...table<(typeof model)[typeof params.table][number]>(model[params.table]),
    };
  },
});

export const businessErrors = defineQuestion({
  name: "business-model-errors",
  summary: "Predicted against actual stars, for businesses that the business model never saw",
  ...STORED,
  params: z.object({ plot: plotParam }),
  run({ dataset }, { plot }) {
    const { plots } = businessModelOf(dataset);
    return { plots, total: plots[plot].length, rows: plots[plot] };
  },
});
