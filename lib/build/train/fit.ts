import type { Dataset } from "@/lib/corpus/dataset";
import { rowsOf, allRows, evenlyFrom } from "@/lib/corpus/rows";
import { toShared } from "@/lib/corpus/shared-cache";
import type { WordModels } from "@/lib/model/rating/all-signals";
import { joinHeads, type Examples } from "@/lib/model/rating/head";
import { experienceOf, type Heads } from "@/lib/model/rating/heads";
import { FEATURE_VERSION } from "@/lib/model/rating/linear/features";
import { BRIEF_SIGNALS, SENTIMENT_SIGNALS, TEXT_SIGNALS } from "@/lib/model/rating/signals";
import { lastOf } from "@/lib/model/scores/sample";
import { judgeHead, stepsFor } from "@/lib/model/scores/tuning";
import { TooFewReviews } from "@/lib/model/stored";
import type { OnProgress } from "@/lib/runtime/progress";
import { inBatches } from "./batches";
import type { Crew } from "./crew";
import { learnReviews } from "./learn";
import { toneReviews } from "./sentences";
import { learnThemes } from "./themes";

/** From this stage on, nothing changes the rating model. */
export const SCORING_STAGE = "Scoring held-out reviews";

/** The first reviews were scored by a learner that knew next to nothing, so the head sees only the rest. */
const SEASONED = 0.75;
const HEAD_UNITS = [24, 12, 6];
const BRIEF_UNITS = 8;
const HEAD_PASSES = 8;
const VOCABULARY_REVIEWS = 8000;
const ABLATION_REVIEWS = { training: 10_000, test: 5000 };

type Part = Record<"whole" | "brief", Examples>;

async function tuneHeads(crew: Crew, training: Part, validation: Part, seed: number) {
  const steps = stepsFor(training.whole.stars.length, HEAD_PASSES);
  const attempt = (kind: keyof Part, inputs: number[], units: number) =>
    crew.run("head", {
      training: training[kind],
      validation: validation[kind],
      settings: { inputs, units, steps, seed },
    });
  const [brief, ...tried] = await Promise.all([
    attempt("brief", BRIEF_SIGNALS, BRIEF_UNITS),
    ...HEAD_UNITS.map((units) => attempt("whole", [...TEXT_SIGNALS, ...SENTIMENT_SIGNALS], units)),
  ]);
  const joined = joinHeads(tried.map(({ head }) => head));
  tried.push({ head: joined, trial: judgeHead(joined, validation.whole) });
  const best = tried.reduce((a, b) => (b.trial.logLoss < a.trial.logLoss ? b : a));
  return {
    heads: { main: best.head, brief: brief.head, ...experienceOf(training.whole) },
    tuning: tried.map((each) => ({ units: each.head.units, ...each.trial, chosen: each === best })),
  };
}

async function scoreTestPart(
  crew: Crew,
  rows: Uint32Array,
  models: WordModels,
  heads: Heads,
  onProgress: OnProgress,
) {
  const probabilities = new Uint16Array(5 * rows.length);
  let done = 0;
  onProgress({ stage: SCORING_STAGE });
  for await (const batch of crew.inOrder("score", inBatches(rows, { models, heads }))) {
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

export async function fit(dataset: Dataset, crew: Crew, seed: number, onProgress: OnProgress) {
  onProgress({ stage: "Learning from reviews" });
  const learningTone = crew.run("tone", { seed });
  // One after the other, which leaves threads to read for the main learner.
  const learningVectors = learningTone.then(() => crew.run("vectors", { seed }));
  learningVectors.catch(() => undefined);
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
  const learningBusinesses = crew.run("business", { tones, seed });
  const stars = dataset.column("review.stars");
  const { tone, folds } = await learningTone;
  const models = { weights, tone };
  const [forHead, forTuning] = await Promise.all(
    [training, validation].map((part) =>
      crew.run("examples", { sample: part.latest(SEASONED * part.added, stars), folds, seed }),
    ),
  );
  const [words, { heads, tuning }] = await Promise.all([
    crew.run("words", { rows: training.latest(VOCABULARY_REVIEWS, stars).rows, weights }),
    tuneHeads(crew, forHead, forTuning, seed),
  ]);
  const testProbabilities = await scoreTestPart(crew, testRows, models, heads, onProgress);
  const sentences = await toneReviews(crew, allRows(dataset.report.rows.reviews), tone, onProgress);

  const vectors = await learningVectors;
  const stored = { starts: toShared(sentences.starts), tones: toShared(sentences.tones) };
  const themes = await learnThemes(
    crew,
    dataset.report.rows.reviews,
    { vectors, tone, tones: stored },
    onProgress,
  );

  onProgress({ stage: "Training the ablation and the business model" });
  const [business, ablation] = await Promise.all([
    learningBusinesses,
    crew.run("ablation", {
      training: lastOf(forHead.whole, ABLATION_REVIEWS.training),
      testRows: evenlyFrom(testRows, ABLATION_REVIEWS.test),
      models,
      seed,
    }),
  ]);
  const { bits, biases, table } = weights;
  const rating = { featureVersion: FEATURE_VERSION, seed, reviews, shares, bits, biases, heads };
  return {
    document: { ...rating, tuning, telling: words.telling, ablation, business },
    themes,
    arrays: {
      weights: table,
      tone: tone.weights,
      sentenceStarts: sentences.starts,
      sentenceTones: sentences.tones,
      ...vectors,
      knownWords: words.known,
      commonWords: words.common,
      testRows,
      testProbabilities,
    },
  };
}
