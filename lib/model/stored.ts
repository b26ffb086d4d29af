import { required, type Dataset } from "@/lib/corpus/dataset";
import { UserError } from "@/lib/runtime/errors";
import type { BusinessModel } from "./business/train";
import { languageDetector } from "./rating/doubts";
import type { Heads } from "./rating/heads";
import { FEATURE_VERSION } from "./rating/linear/features";
import type { RatingModel } from "./rating/predict";
import type { TellingWord } from "./rating/vocabulary";
import type { Ablation } from "./scores/ablation";
import type { HeldOut } from "./scores/held-out";
import type { Trial } from "./scores/tuning";
import type { Fit } from "./themes/theme";
import { OUTPUTS } from "./tone/features";
import type { Tone } from "./tone/tone";
import { Vectors } from "./vectors/vectors";

export const MIN_REVIEWS = 100;

/** The document "model". It holds no time or date, so the same seed stores the same bytes. */
export interface ModelDocument {
  featureVersion: number;
  seed: number;
  reviews: { training: number; validation: number; test: number };
  /** Of the reviews it learnt from, by stars. */
  shares: number[];
  bits: number;
  biases: number[];
  heads: Heads;
  tuning: (Trial & { units: number; chosen: boolean })[];
  telling: TellingWord[];
  ablation: Ablation;
  business: BusinessModel | null;
}

const ARRAYS = {
  weights: Int16Array,
  tone: Int16Array,
  sentenceStarts: Uint32Array,
  sentenceTones: Int8Array,
  vectorWords: Uint32Array,
  vectorValues: Float32Array,
  vectorDishes: Uint8Array,
  knownWords: Int32Array,
  commonWords: Int32Array,
  testRows: Uint32Array,
  testProbabilities: Uint16Array,
};

export const THEME_FITS = "theme fits";
export const storedThemeName = (name: string) => `model.theme ${name}`;

export type ModelArrays = { [Name in keyof typeof ARRAYS]: (typeof ARRAYS)[Name]["prototype"] };

/** A built-in theme as training leaves it, with a bit for each review that raises it. */
export interface TrainedTheme {
  name: string;
  fit: Fit;
  bitset: Int32Array;
}

/** One transaction, so that a kill leaves the old model whole. */
export function storeModel(
  dataset: Dataset,
  document: ModelDocument,
  arrays: Partial<ModelArrays>,
  themes: TrainedTheme[] = [],
) {
  dataset.sqlite.transaction(() => {
    for (const [name, array] of Object.entries(arrays)) dataset.putArray(`model.${name}`, array);
    for (const { name, bitset } of themes) dataset.putArray(storedThemeName(name), bitset);
    dataset.putDocument(THEME_FITS, Object.fromEntries(themes.map(({ name, fit }) => [name, fit])));
    dataset.putDocument("model", document);
  })();
}

export class TooFewReviews extends UserError {
  constructor(found: string) {
    super(
      `There are too few reviews to train a rating model: ${found}. It takes at least ${MIN_REVIEWS} different reviews with two or more ratings. The rest of the dashboard works without it.`,
      { status: 409 },
    );
  }
}

function tooFewReviews(dataset: Dataset): TooFewReviews | undefined {
  const { reviews } = dataset.report.rows;
  if (reviews < MIN_REVIEWS) return new TooFewReviews(`the database has ${reviews}`);
  const stars = dataset.column("review.stars");
  const alike = stars.every((each, row) => row === 0 || each === stars[1]);
  return alike ? new TooFewReviews("every review has the same stars") : undefined;
}

export function expectEnoughReviews(dataset: Dataset) {
  const refusal = tooFewReviews(dataset);
  if (refusal) throw refusal;
}

const anyModel = (dataset: Dataset) => dataset.once("model", () => dataset.document<ModelDocument>("model"));

export const isTrained = (dataset: Dataset) => anyModel(dataset)?.featureVersion === FEATURE_VERSION;

/** Why there is no model to ask, if there is none. */
export function missingModel(dataset: Dataset): UserError | undefined {
  if (isTrained(dataset)) return undefined;
  const cause = anyModel(dataset)
    ? "The model was trained by another release of Aftertaste"
    : "No model is trained yet";
  return (
    tooFewReviews(dataset) ??
    new UserError(`${cause}. Run "aftertaste train" on this database.`, { status: 409 })
  );
}

export function modelDocument(dataset: Dataset): ModelDocument {
  const refusal = missingModel(dataset);
  if (refusal) throw refusal;
  return required(anyModel(dataset), "model");
}

export function storedTone(dataset: Dataset): Tone {
  const weights = dataset.cachedArray("model.tone", ARRAYS.tone);
  return { bits: Math.log2(weights.length / OUTPUTS), weights };
}

/** Undefined without a model, or when there were too few reviews to learn them from. */
export const storedVectors = (dataset: Dataset) =>
  dataset.once("vectors", () => {
    const vectorWords = isTrained(dataset)
      ? dataset.cachedArray("model.vectorWords", ARRAYS.vectorWords)
      : undefined;
    if (!vectorWords?.length) return undefined;
    return new Vectors(dataset, {
      vectorWords,
      vectorValues: dataset.cachedArray("model.vectorValues", ARRAYS.vectorValues),
      vectorDishes: dataset.cachedArray("model.vectorDishes", ARRAYS.vectorDishes),
    });
  });

export async function storedModel(dataset: Dataset): Promise<RatingModel> {
  const { bits, biases, heads, shares } = modelDocument(dataset);
  const words = (name: string) => new Set(required(dataset.array(`model.${name}`, Int32Array), name));
  return {
    tone: storedTone(dataset),
    weights: { bits, biases, table: dataset.cachedArray("model.weights", ARRAYS.weights) },
    heads,
    shares,
    vocabulary: dataset.once("model words", () => ({
      known: words("knownWords"),
      common: words("commonWords"),
    })),
    detector: await languageDetector(),
  };
}

export function storedHeldOut(dataset: Dataset): HeldOut {
  modelDocument(dataset);
  return {
    rows: dataset.cachedArray("model.testRows", ARRAYS.testRows),
    probabilities: dataset.cachedArray("model.testProbabilities", ARRAYS.testProbabilities),
  };
}
