import type { Dataset } from "@/lib/corpus/dataset";
import { addTone, noTones } from "@/lib/model/business/features";
import { bitsFor } from "@/lib/model/rating/linear/features";
import { Learner } from "@/lib/model/rating/linear/learner";
import { range, SIGNALS, VALENCE } from "@/lib/model/rating/signals";
import { RecentReviews } from "@/lib/model/scores/sample";
import { TEST, TRAINING } from "@/lib/model/scores/split";
import type { OnProgress } from "@/lib/runtime/progress";
import { seededRandom, shuffle } from "@/lib/stats/random";
import { shuffledBatches, type Batch } from "./batches";
import type { Crew } from "./crew";

/** The head gains nothing from more examples than this. */
const MAX_TRAINING = 70_000;
const MAX_VALIDATION = 20_000;

function featuresByStars({ rows, bounds }: Batch, stars: Uint8Array) {
  const mass = [0, 0, 0, 0, 0];
  rows.forEach((row, at) => (mass[stars[row] - 1] += bounds[at + 1] - bounds[at]));
  return mass;
}

/** The one pass over every review. Threads read ahead, but the learner sees one order whatever their number. */
export async function learnReviews(dataset: Dataset, crew: Crew, seed: number, onProgress: OnProgress) {
  const { reviews, businesses } = dataset.report.rows;
  const stars = dataset.column("review.stars");
  const business = dataset.column("review.business");
  const bits = bitsFor(reviews);
  const [training, validation] = [new RecentReviews(MAX_TRAINING), new RecentReviews(MAX_VALIDATION)];
  const isTest = new Uint8Array(reviews + 1);
  const tones = noTones(businesses + 1);
  const counts = [0, 0, 0, 0, 0];
  const random = seededRandom(seed);
  function* tasks() {
    for (const rows of shuffledBatches(reviews, seededRandom(seed + 1))) yield { rows, bits };
  }

  let learner: Learner | undefined;
  let done = 0;
  for await (const batch of crew.inOrder("read", tasks())) {
    const { rows, parts, slots, bounds } = batch;
    learner ??= new Learner(bits, reviews, featuresByStars(batch, stars));
    for (const at of shuffle(range(0, rows.length), random)) {
      const row = rows[at];
      const signals = batch.signals.subarray(at * SIGNALS, (at + 1) * SIGNALS);
      addTone(tones, business[row], signals[VALENCE]);
      if (parts[at] === TEST) {
        isTest[row] = 1;
        continue;
      }
      learner.learn(slots.subarray(bounds[at], bounds[at + 1]), stars[row], signals);
      (parts[at] === TRAINING ? training : validation).add(row, signals);
      counts[stars[row] - 1]++;
    }
    onProgress({
      stage: "Learning from reviews",
      done: (done += rows.length),
      total: reviews,
      unit: "reviews",
    });
  }
  if (!learner) throw new Error("There were no reviews to learn from.");
  const shares = counts.map((count) => count / (training.added + validation.added));
  return { weights: learner.freeze(), training, validation, isTest, tones, shares };
}
