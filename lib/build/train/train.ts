import { resolve } from "node:path";
import { explainDamage } from "@/db/open";
import { withDatabaseLock } from "@/lib/build/file/lock";
import { Dataset } from "@/lib/corpus/dataset";
import { rowsOf } from "@/lib/corpus/rows";
import { usualFamiliarity, type Heads } from "@/lib/model/rating/heads";
import { FEATURE_VERSION } from "@/lib/model/rating/linear/features";
import { FALLBACK_SIGNALS, SENTIMENT_SIGNALS, TEXT_SIGNALS } from "@/lib/model/rating/linear/signals";
import type { Weights } from "@/lib/model/rating/linear/weights";
import type { Sample } from "@/lib/model/scores/sample";
import { stepsFor } from "@/lib/model/scores/tuning";
import { expectEnoughReviews, storeModel, TooFewReviews, type ModelDocument } from "@/lib/model/stored";
import type { OnProgress } from "@/lib/runtime/progress";
import { BATCH_REVIEWS } from "./batches";
import { Crew } from "./crew";
import { learnReviews } from "./learn";

export interface TrainOptions {
  db: string;
  seed?: number;
  onProgress?: OnProgress;
  /** Changes the time taken, never the model. */
  threads?: number;
}

/** The stages after this one measure the rating model and do not change it. */
export const SCORING_STAGE = "Scoring held-out reviews";

/** The first reviews were scored by a learner that knew next to nothing, so the head sees only the rest. */
const SEASONED = 0.75;
const HEAD_UNITS = [24, 12, 6];
const FALLBACK_UNITS = 8;
const HEAD_PASSES = 5;
const VOCABULARY_REVIEWS = 8000;
const ABLATION_REVIEWS = { training: 10_000, test: 5000 };

async function tuneHeads(crew: Crew, training: Sample, validation: Sample, seed: number) {
  const steps = stepsFor(training.stars.length, HEAD_PASSES);
  const attempt = (inputs: number[], units: number) =>
    crew.run("head", { training, validation, settings: { inputs, units, steps, seed } });
  const [fallback, ...tried] = await Promise.all([
    attempt(FALLBACK_SIGNALS, FALLBACK_UNITS),
    ...HEAD_UNITS.map((units) => attempt([...TEXT_SIGNALS, ...SENTIMENT_SIGNALS], units)),
  ]);
  const best = tried.reduce((a, b) => (b.trial.logLoss < a.trial.logLoss ? b : a));
  return {
    heads: { main: best.head, fallback: fallback.head, familiar: usualFamiliarity(training) },
    tuning: tried.map((each) => ({ units: each.head.units, ...each.trial, chosen: each === best })),
  };
}

async function scoreTestPart(
  crew: Crew,
  rows: Uint32Array,
  weights: Weights,
  heads: Heads,
  onProgress: OnProgress,
) {
  function* tasks() {
    for (let at = 0; at < rows.length; at += BATCH_REVIEWS) {
      yield { rows: rows.slice(at, at + BATCH_REVIEWS), weights, heads };
    }
  }
  const probabilities = new Uint16Array(5 * rows.length);
  let done = 0;
  onProgress({ stage: SCORING_STAGE });
  for await (const batch of crew.inOrder("score", tasks())) {
    probabilities.set(batch, 5 * done);
    onProgress({
      stage: SCORING_STAGE,
      done: (done += batch.length / 5),
      total: rows.length,
      unit: "reviews",
    });
  }
  return probabilities;
}

const evenlyFrom = (rows: Uint32Array, most: number) =>
  rows.length <= most
    ? rows
    : Uint32Array.from({ length: most }, (_, at) => rows[Math.floor((at * rows.length) / most)]);

async function fit(dataset: Dataset, crew: Crew, seed: number, onProgress: OnProgress) {
  onProgress({ stage: "Learning from reviews" });
  const { weights, training, validation, isTest, tones, shares } = await learnReviews(
    dataset,
    crew,
    seed,
    onProgress,
  );
  const testRows = rowsOf(isTest);
  const reviews = { training: training.added, validation: validation.added, test: testRows.length };
  if (Object.values(reviews).includes(0))
    throw new TooFewReviews("nearly all are copies of the same few texts");

  onProgress({ stage: "Calibrating" });
  const stars = dataset.column("review.stars");
  const [forHead, forTuning] = [training, validation].map((part) =>
    part.latest(SEASONED * part.added, stars),
  );
  const [words, { heads, tuning }] = await Promise.all([
    crew.run("words", { rows: training.latest(VOCABULARY_REVIEWS, stars).rows, weights }),
    tuneHeads(crew, forHead, forTuning, seed),
  ]);
  const testProbabilities = await scoreTestPart(crew, testRows, weights, heads, onProgress);

  onProgress({ stage: "Training the ablation and the business model" });
  const [business, ablation] = await Promise.all([
    crew.run("business", { tones, seed }),
    crew.run("ablation", {
      training: training.latest(Math.min(ABLATION_REVIEWS.training, forHead.rows.length), stars),
      testRows: evenlyFrom(testRows, ABLATION_REVIEWS.test),
      weights,
      seed,
    }),
  ]);
  const { bits, biases, table } = weights;
  const rating = { featureVersion: FEATURE_VERSION, seed, reviews, shares, bits, biases, heads };
  return {
    document: { ...rating, tuning, telling: words.telling, ablation, business },
    arrays: {
      weights: table,
      knownWords: words.known,
      commonWords: words.common,
      testRows,
      testProbabilities,
    },
  };
}

/** Trains on a database's reviews and stores the model in it. Throws TooFewReviews when there is too little to learn from. */
export async function train({
  db,
  seed = 1,
  onProgress = () => {},
  threads,
}: TrainOptions): Promise<ModelDocument> {
  Dataset.open(db).close();
  // The lock is held throughout, since an ingest meanwhile would give the stored rows to other reviews.
  return withDatabaseLock(db, async () => {
    const dataset = Dataset.open(db, { writable: true });
    try {
      expectEnoughReviews(dataset);
      const crew = new Crew(resolve(db), threads);
      const { document, arrays } = await fit(dataset, crew, seed, onProgress).finally(() => crew.close());
      storeModel(dataset, document, arrays);
      return document;
    } catch (error) {
      throw explainDamage(error, db);
    } finally {
      dataset.close();
    }
  });
}
