import { Growing } from "@/lib/build/store/growing";
import type { Dataset } from "@/lib/corpus/dataset";
import { readStream } from "@/lib/corpus/words/stream";
import { primer } from "@/lib/demo/primer";
import { partOf, TEST, textHash } from "@/lib/model/scores/split";
import { FOLDS, ToneLearner } from "@/lib/model/tone/learner";
import { TONE_STEPS } from "@/lib/model/tone/stored";
import { sentenceTones, type Tone } from "@/lib/model/tone/tone";
import { reviewScanner, scan, type Scanned } from "@/lib/model/words/scan";
import { seededRandom, shuffle } from "@/lib/stats/random";
import { isEnd, type Run } from "@/lib/text/reading/units";
import { shuffledBatches } from "./batches";

/** Tone gains little from more reviews than this. Fewer are read up to twice. */
const MAX_READ = 500_000;
const PASSES = 2;

/**
 * Synthetic reviews that are mixed in. Real ones seldom give a denial or a mishap a sentence to itself, and a few hundred
 * real ones teach too little English.
 */
const PRIMER_REVIEWS = 30_000;

const bitsFor = (reviews: number) => Math.max(18, Math.min(21, Math.ceil(Math.log2(reviews * 40))));

/** From other digits of the hash than the split's. */
export const foldOf = (scanned: Scanned) => Math.floor(textHash(scanned) / 10) % FOLDS;

export function learnTone(dataset: Dataset, seed: number) {
  const { reviews, businesses } = dataset.report.rows;
  const [stars, business] = [dataset.column("review.stars"), dataset.column("review.business")];
  const met = [0, 0, 0, 0, 0, 0];
  let learnt = 0;
  const random = seededRandom(seed + 2);
  const learner = new ToneLearner(bitsFor(reviews + PRIMER_REVIEWS), businesses, random);
  const [scanRun, write] = [reviewScanner(dataset), primer(seed)];
  const primersEach = PRIMER_REVIEWS / Math.min(MAX_READ, PASSES * reviews);
  let [read, primed] = [0, 0];
  function learnFrom(row: number, run: Run) {
    for (read++; primed < read * primersEach; primed++) {
      const { stars, text } = write();
      learner.learn(scan(text), { stars, business: 0, fold: primed % FOLDS, importance: 1 });
    }
    const scanned = scanRun(run);
    if (partOf(scanned) === TEST) return;
    // The ratings count about equally, so that a sentence that says nothing has no tone.
    const importance = Math.min(20, (++learnt + 25) / 5 / (++met[stars[row]] + 5)) ** 0.8;
    learner.learn(scanned, {
      stars: stars[row],
      business: business[row],
      fold: foldOf(scanned),
      importance,
    });
  }
  for (let pass = 0; pass < PASSES; pass++) {
    for (const rows of shuffledBatches(reviews, random)) {
      if (read >= MAX_READ) break;
      const batch: [number, Run][] = [];
      readStream(dataset, "review", rows, (row, run) => batch.push([row, { ...run }]));
      for (const review of shuffle(batch, random)) learnFrom(...review);
    }
  }
  return learner.freeze();
}

/** The tone of every sentence of these reviews, and how many sentences each has. One too far into its review to be read is 0. */
export function toneSentences(dataset: Dataset, rows: Uint32Array, tone: Tone) {
  const scanRun = reviewScanner(dataset);
  const [counts, tones] = [new Uint32Array(rows.length), new Growing(Int8Array)];
  let [review, end] = [0, 0];
  readStream(dataset, "review", rows, (_, run) => {
    sentenceTones(tone, scanRun(run)).tones.forEach((each, at) =>
      tones.set(end + at, Math.round(each * TONE_STEPS)),
    );
    for (let at = run.from; at < run.to; at++) if (isEnd(run.units[at])) counts[review]++;
    end += counts[review++];
  });
  return { counts, tones: tones.upTo(end).slice(0, end) };
}
