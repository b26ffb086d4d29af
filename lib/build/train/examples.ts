import type { Dataset } from "@/lib/corpus/dataset";
import type { Examples } from "@/lib/model/rating/head";
import { setToneSignals, SIGNALS } from "@/lib/model/rating/signals";
import type { Sample } from "@/lib/model/scores/sample";
import { sentenceTones, type Tone, type Tones } from "@/lib/model/tone/tone";
import { scanReviews } from "@/lib/model/words/scan";
import { seededRandom, shuffle, type Random } from "@/lib/stats/random";
import { foldOf } from "./tone";

/** Of this many runs of a sentence or two, an excerpt is the one whose tone is nearest to its whole review's. */
const DRAWS = 6;

const mean = (all: number[]) => all.reduce((sum, each) => sum + each, 0) / all.length;

function excerptOf({ tones, lukewarm }: Tones, random: Random): Tones {
  const length = random() < 0.5 ? 1 : 2;
  const gap = (from: number) => Math.abs(mean(tones.slice(from, from + length)) - mean(tones));
  const from = Array.from({ length: DRAWS }, () =>
    Math.floor(random() * Math.max(1, tones.length - length + 1)),
  ).reduce((a, b) => (gap(b) < gap(a) ? b : a));
  return { tones: tones.slice(from, from + length), lukewarm: lukewarm.slice(from, from + length) };
}

/**
 * Adds the tones to a sample's signals, each review's from the model that never saw it, and cuts from it examples for the
 * brief head.
 */
export function withTones(
  dataset: Dataset,
  sample: Sample,
  folds: Tone[],
  seed: number,
): { whole: Sample; brief: Examples } {
  const random = seededRandom(seed);
  const tonesOf = new Map<number, Tones>();
  scanReviews(dataset, sample.rows.toSorted(), (row, scanned) =>
    tonesOf.set(row, sentenceTones(folds[foldOf(scanned)], scanned)),
  );
  const tones = Array.from(sample.rows, (row) => tonesOf.get(row) ?? { tones: [], lukewarm: [] });
  tones.forEach((own, at) => setToneSignals(own, sample.signals.subarray(at * SIGNALS)));

  // People who try a line mean it either way, so among the excerpts every rating is equally common.
  const counts = [0, 0, 0, 0, 0, 0];
  for (const stars of sample.stars) counts[stars]++;
  const copies = (at: number) =>
    Math.floor(Math.min(10, tones.length / 5 / counts[sample.stars[at]]) + random());
  const drawn = shuffle(
    tones.flatMap((_, at) => Array<number>(copies(at)).fill(at)),
    random,
  );
  const signals = new Float32Array(drawn.length * SIGNALS);
  drawn.forEach((review, at) =>
    setToneSignals(excerptOf(tones[review], random), signals.subarray(at * SIGNALS)),
  );
  return {
    whole: sample,
    brief: { width: SIGNALS, signals, stars: Uint8Array.from(drawn, (review) => sample.stars[review]) },
  };
}
