import { Piscina } from "piscina";
import { Dataset } from "@/lib/corpus/dataset";
import { evenRows } from "@/lib/corpus/rows";
import type { ReviewTones } from "@/lib/model/business/features";
import { trainBusinessModel } from "@/lib/model/business/train";
import type { WordModels } from "@/lib/model/rating/all-signals";
import type { Examples, HeadSettings } from "@/lib/model/rating/head";
import type { Heads } from "@/lib/model/rating/heads";
import type { Weights } from "@/lib/model/rating/linear/weights";
import { surveyWords } from "@/lib/model/rating/vocabulary";
import { ablate } from "@/lib/model/scores/ablation";
import { scoreReviews } from "@/lib/model/scores/held-out";
import type { Sample } from "@/lib/model/scores/sample";
import { tryHead } from "@/lib/model/scores/tuning";
import { fitTheme } from "@/lib/model/themes/fit";
import { scanThemes } from "@/lib/model/themes/scan-all";
import type { Fit, Theme } from "@/lib/model/themes/theme";
import type { StoredTones } from "@/lib/model/tone/stored";
import type { Tone } from "@/lib/model/tone/tone";
import { learnVectors } from "@/lib/model/vectors/learn";
import { Vectors, type VectorArrays } from "@/lib/model/vectors/vectors";
import { PRESETS, SECOND_PRESETS } from "@/lib/study/presets";
import { readBatch } from "./batches";
import { withTones } from "./examples";
import { learnTone, toneSentences } from "./tone";

let opened: Dataset | undefined;
const dataset = () => (opened ??= Dataset.open(Piscina.workerData as string));

/** Vectors gain little from more reviews than this. */
const VECTOR_REVIEWS = 300_000;

const FLAGGED = [PRESETS.default, PRESETS.narrow, PRESETS.broad, ...Object.values(SECOND_PRESETS)].map(
  ({ lexicon }) => lexicon,
);

const jobs = {
  read: (task: { rows: Uint32Array; bits: number }) => readBatch(dataset(), task.rows, task.bits),
  tone: (task: { seed: number }) => learnTone(dataset(), task.seed),
  examples: (task: { sample: Sample; folds: Tone[]; seed: number }) =>
    withTones(dataset(), task.sample, task.folds, task.seed),
  sentences: (task: { rows: Uint32Array; tone: Tone }) => toneSentences(dataset(), task.rows, task.tone),
  vectors: (task: { seed: number }) =>
    learnVectors(dataset(), evenRows(dataset().report.rows.reviews, VECTOR_REVIEWS), task.seed),
  themes(task: { themes: Theme[]; vectors: VectorArrays; tone: Tone }) {
    const groundwork = { dataset: dataset(), vectors: new Vectors(dataset(), task.vectors), tone: task.tone };
    return task.themes.flatMap((theme) => {
      const fit = fitTheme(groundwork, theme);
      return fit ? { name: theme.name, side: theme.side, fit } : [];
    });
  },
  raised: (task: { rows: Uint32Array; themes: { side: Theme["side"]; fit: Fit }[]; tones: StoredTones }) =>
    scanThemes(dataset(), task.rows, task.themes, task.tones),
  head: (task: { training: Examples; validation: Examples; settings: HeadSettings }) =>
    tryHead(task.training, task.validation, task.settings),
  words: (task: { rows: Uint32Array; weights: Weights }) => surveyWords(dataset(), task.rows, task.weights),
  score: (task: { rows: Uint32Array; models: WordModels; heads: Heads }) =>
    scoreReviews(dataset(), task.rows, task.models, task.heads),
  ablation: (task: { training: Sample; testRows: Uint32Array; models: WordModels; seed: number }) =>
    ablate(dataset(), task, FLAGGED),
  business: (task: { tones: ReviewTones; seed: number }) =>
    trainBusinessModel(dataset(), task.tones, task.seed),
};

export type Jobs = typeof jobs;

export default function work({ name, task }: { name: keyof Jobs; task: never }) {
  return jobs[name](task);
}
