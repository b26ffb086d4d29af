import type { Tones } from "@/lib/model/tone/tone";
import { valenceAt, type Scanned } from "@/lib/model/words/scan";
import { EXCLAIMED, NEGATED } from "@/lib/text/reading/marks";

// The few numbers that sum up a text for the head. Each name is an offset into a row of SIGNALS numbers.
// The row opens with four log-odds, of more than 1, 2, 3 and 4 stars.

/** Five scores, one for each number of stars. */
export const CLASSES = 4;
/** Eight numbers on how the sentences' scores are spread, which tell a mixed review from a lukewarm one. */
const SENTENCES = 9;
/** The share of the text's features that training has met. */
export const FAMILIAR = 17;
export const LENGTH = 18;
const EXCLAMATIONS = 19;
const NEGATIONS = 20;
/** Three from the sentiment list. */
const PRAISE = 21;
const BLAME = 22;
/** Praise against blame, from -1 to 1. */
export const VALENCE = 23;
/** From here on, the sentences' tones: their mean, the best, the worst, their mean lukewarmness, and seven more. */
export const TONES = 24;
export const SIGNALS = 35;

export const range = (from: number, to: number) => Array.from({ length: to - from }, (_, at) => from + at);

/** FAMILIAR is no head's input: it rises all through training, so the finished model's values would be new to it. */
export const TEXT_SIGNALS = [...range(0, PRAISE), ...range(TONES, SIGNALS)].filter(
  (signal) => signal !== FAMILIAR,
);
export const SENTIMENT_SIGNALS = [PRAISE, BLAME, VALENCE];
/** What holds for any English text, whatever its length and subject. */
export const BRIEF_SIGNALS = range(TONES, TONES + 4);

/** Sets the signals that need no training. */
export function setSurfaceSignals(scanned: Scanned, signals: Float32Array) {
  const { count, marks } = scanned;
  let [praise, blame, exclamations, negations] = [0, 0, 0, 0];
  for (let at = 0; at < count; at++) {
    const valence = valenceAt(scanned, at);
    if (valence > 0) praise += valence;
    else blame -= valence;
    if (marks[at] & EXCLAIMED) exclamations++;
    if (marks[at] & NEGATED) negations++;
  }
  const size = Math.sqrt(count + 5);
  signals[LENGTH] = Math.log(count + 1);
  signals[EXCLAMATIONS] = Math.sqrt(exclamations) / size;
  signals[NEGATIONS] = negations / size;
  signals[PRAISE] = praise / size;
  signals[BLAME] = blame / size;
  signals[VALENCE] = (praise - blame) / (praise + blame + 2);
}

const meanOf = (all: number[], change: (value: number) => number = Number) =>
  all.reduce((sum, value) => sum + change(value), 0) / all.length;

export function setToneSignals(sentences: Tones, signals: Float32Array) {
  const [tones, lukewarm] = [sentences.tones, sentences.lukewarm].map((all) => (all.length > 0 ? all : [0]));
  const [good, bad] = [Math.max, Math.min].map((side) =>
    Math.sqrt(meanOf(tones, (tone) => side(0, tone) ** 2)),
  );
  const brief = [meanOf(tones), Math.max(...tones), Math.min(...tones), meanOf(lukewarm)];
  const rest = [
    good,
    bad,
    meanOf(tones, Math.sign),
    tones[0],
    tones[tones.length - 1],
    Math.max(...lukewarm),
    Math.min(...lukewarm),
  ];
  signals.set([...brief, ...rest], TONES);
}

export const thresholdScale = (known: number) => 1 / Math.sqrt(known + 10);
export const classScale = (squaredRarity: number) => 1 / Math.sqrt(squaredRarity + 100);

/** Adds up a text's weights, sentence by sentence, into the signals that training shapes. */
export class WeightSums {
  /** Before scaling: the four thresholds, then the five classes. `finish` sets the last, since the five add up to 0. */
  readonly sums = new Float64Array(SENTENCES);
  private readonly scores: number[] = [];
  private total = 0;
  private known = 0;

  /** Takes the running totals of the four thresholds' weights, and of the features that training has met. */
  endSentence(total: number, known: number) {
    this.scores.push((total - this.total) / Math.sqrt(known - this.known + 5));
    this.total = total;
    this.known = known;
  }

  finish(features: number, squaredRarity: number, biases: ArrayLike<number>, signals: Float32Array) {
    const { scores, sums, known } = this;
    sums[8] = -(sums[4] + sums[5] + sums[6] + sums[7]);
    for (let k = 0; k < sums.length; k++) {
      signals[k] = biases[k] + sums[k] * (k < CLASSES ? thresholdScale(known) : classScale(squaredRarity));
    }
    signals[FAMILIAR] = known / Math.max(1, features - scores.length);
    if (scores.length === 0) scores.push(0);
    let [best, worst, good, bad, goodOnes] = [-Infinity, Infinity, 0, 0, 0];
    for (const score of scores) {
      best = Math.max(best, score);
      worst = Math.min(worst, score);
      if (score > 0) goodOnes++;
      if (score > 0) good += score;
      else bad -= score;
    }
    const n = scores.length;
    signals.set(
      [best, worst, good / n, bad / n, goodOnes / n, scores[0], scores[n - 1], Math.log(n)],
      SENTENCES,
    );
    scores.length = this.total = this.known = 0;
  }
}
