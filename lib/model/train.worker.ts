import { Piscina } from "piscina";
import { Dataset } from "@/lib/dataset/dataset";
import { ablate } from "./ablation";
import { readBatch } from "./batches";
import type { ReviewTones } from "./business/features";
import { trainBusinessModel } from "./business/train";
import type { Examples, HeadSettings } from "./head";
import type { Heads } from "./heads";
import { scoreReviews } from "./held-out";
import type { Sample } from "./sample";
import { tryHead } from "./tuning";
import { surveyWords } from "./vocabulary";
import type { Weights } from "./weights";

let opened: Dataset | undefined;
const dataset = () => (opened ??= Dataset.open(Piscina.workerData as string));

const jobs = {
  read: (task: { rows: Uint32Array; bits: number }) => readBatch(dataset(), task.rows, task.bits),
  head: (task: { training: Examples; validation: Examples; settings: HeadSettings }) =>
    tryHead(task.training, task.validation, task.settings),
  words: (task: { rows: Uint32Array; weights: Weights }) => surveyWords(dataset(), task.rows, task.weights),
  score: (task: { rows: Uint32Array; weights: Weights; heads: Heads }) =>
    scoreReviews(dataset(), task.rows, task.weights, task.heads),
  ablation: (task: { training: Sample; testRows: Uint32Array; weights: Weights; seed: number }) =>
    ablate(dataset(), task),
  business: (task: { tones: ReviewTones; seed: number }) =>
    trainBusinessModel(dataset(), task.tones, task.seed),
};

export type Jobs = typeof jobs;

export default function work({ name, task }: { name: keyof Jobs; task: never }) {
  return jobs[name](task);
}
