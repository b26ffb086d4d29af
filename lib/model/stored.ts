import { required, type Dataset } from "@/lib/corpus/dataset";
import { UserError } from "@/lib/runtime/errors";
import type { BusinessModel } from "./business/train";
import type { Heads } from "./rating/heads";
import { FEATURE_VERSION } from "./rating/linear/features";
import type { RatingModel } from "./rating/predict";
import type { TellingWord } from "./rating/vocabulary";
import type { Ablation } from "./scores/ablation";
import type { HeldOut } from "./scores/held-out";
import type { Trial } from "./scores/tuning";
import { OUTPUTS } from "./tone/features";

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
  knownWords: Int32Array,
  commonWords: Int32Array,
  testRows: Uint32Array,
  testProbabilities: Uint16Array,
};

export type ModelArrays = { [Name in keyof typeof ARRAYS]: (typeof ARRAYS)[Name]["prototype"] };

/** One transaction, so that a kill leaves the old model whole. */
export function storeModel(dataset: Dataset, document: ModelDocument, arrays: ModelArrays) {
  dataset.sqlite.transaction(() => {
    for (const [name, array] of Object.entries(arrays)) dataset.putArray(`model.${name}`, array);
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

export function expectEnoughReviews(dataset: Dataset) {
  const { reviews } = dataset.report.rows;
  if (reviews < MIN_REVIEWS) throw new TooFewReviews(`the database has ${reviews}`);
  const stars = dataset.column("review.stars");
  if (stars.every((each, row) => row === 0 || each === stars[1])) {
    throw new TooFewReviews("every review has the same stars");
  }
}

export function modelDocument(dataset: Dataset): ModelDocument {
  const document = dataset.once("model", () => dataset.document<ModelDocument>("model"));
  if (document?.featureVersion === FEATURE_VERSION) return document;
  expectEnoughReviews(dataset);
  const cause = document
    ? "The model was trained by another release of Aftertaste"
    : "No model is trained yet";
  throw new UserError(`${cause}. Run "aftertaste train" on this database.`, { status: 409 });
}

export function storedModel(dataset: Dataset): RatingModel {
  const { bits, biases, heads, shares } = modelDocument(dataset);
  const words = (name: string) => new Set(required(dataset.array(`model.${name}`, Int32Array), name));
  const tone = dataset.cachedArray("model.tone", ARRAYS.tone);
  return {
    tone: { bits: Math.log2(tone.length / OUTPUTS), weights: tone },
    weights: { bits, biases, table: dataset.cachedArray("model.weights", ARRAYS.weights) },
    heads,
    shares,
    vocabulary: dataset.once("model words", () => ({
      known: words("knownWords"),
      common: words("commonWords"),
    })),
  };
}

export function storedHeldOut(dataset: Dataset): HeldOut {
  modelDocument(dataset);
  return {
    rows: dataset.cachedArray("model.testRows", ARRAYS.testRows),
    probabilities: dataset.cachedArray("model.testProbabilities", ARRAYS.testProbabilities),
  };
}
