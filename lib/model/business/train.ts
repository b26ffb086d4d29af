import type { Dataset } from "@/lib/corpus/dataset";
import { Residuals } from "@/lib/model/scores/residuals";
import { seededRandom, shuffle } from "@/lib/stats/random";
import { binned, Boosting } from "./boosting";
import { businessFeatures, type ReviewTones } from "./features";

export const MIN_BUSINESSES = 50;

const TEST_SHARE = 0.2;
const FOLDS = 3;
const DEPTHS = [2, 4, 6];
const TREES = [25, 50, 100];
/** Cross-validation uses at most this many of the training businesses. */
const TUNING_BUSINESSES = 15_000;

function residualsOf(stars: Float64Array, rows: Uint32Array, predict: (row: number) => number) {
  const residuals = new Residuals();
  for (const row of rows) residuals.add(stars[row], Math.max(1, Math.min(5, predict(row))));
  return residuals;
}

function crossValidate(features: Uint8Array[], stars: Float64Array, rows: Uint32Array) {
  return DEPTHS.flatMap((depth) => {
    const folds = Array.from({ length: FOLDS }, (_, fold) => {
      const part = (inside: boolean) => rows.filter((_, at) => (at % FOLDS === fold) === inside).sort();
      return { unseen: part(true), model: new Boosting(features, stars, part(false), part(true), depth) };
    });
    return TREES.map((trees) => {
      const errors = folds.map(({ unseen, model }) => {
        const { predictions } = model.growTo(trees);
        return residualsOf(stars, unseen, (row) => predictions[row]).scores().rmse;
      });
      return { depth, trees, rmse: errors.reduce((sum, each) => sum + each) / FOLDS };
    });
  });
}

/** Predicts a business's stars, and scores that on businesses it never saw. Null when there are too few. */
export function trainBusinessModel(dataset: Dataset, tones: ReviewTones, seed: number) {
  const { stars, features } = businessFeatures(dataset, tones);
  if (stars.length < MIN_BUSINESSES) return null;
  const order = shuffle(Uint32Array.from(stars.keys()), seededRandom(seed));
  const test = order.slice(0, Math.round(TEST_SHARE * order.length));
  const training = order.slice(test.length);
  const bins = features.map(({ values }) => binned(values, training));
  const tuningRows = training.slice(0, TUNING_BUSINESSES);
  const trials = crossValidate(bins, stars, tuningRows);
  const best = trials.reduce((a, b) => (b.rmse < a.rmse ? b : a));
  const model = new Boosting(bins, stars, training.sort(), test, best.depth).growTo(best.trees);
  const residuals = residualsOf(stars, test, (row) => model.predictions[row]);
  const allGain = model.gains.reduce((sum, gain) => sum + gain) || 1;
  return {
    businesses: { training: training.length, tuning: tuningRows.length, test: test.length },
    folds: FOLDS,
    ...residuals.scores(),
    baseline: residualsOf(stars, test, () => model.mean).scores(),
    tuning: trials.map((trial) => ({ ...trial, chosen: trial === best })),
    importance: features
      .map(({ name, group }, at) => ({ feature: name, group, share: model.gains[at] / allGain }))
      .sort((a, b) => b.share - a.share),
    plots: residuals.plots(),
  };
}

export type BusinessModel = NonNullable<ReturnType<typeof trainBusinessModel>>;
