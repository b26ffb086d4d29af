import { CLASSES, classScale, thresholdScale, WeightSums } from "@/lib/model/rating/signals";
import { MAX_WORDS } from "@/lib/model/words/scan";
import { startKernel } from "@/lib/runtime/kernel";
import { MAX_FEATURES, wordSlots } from "./features";
import { RARITY, UNIT, WIDTH, type Weights } from "./weights";

/** Four thresholds and five classes. */
const SCORES = 9;

const BIAS_RATE = 0.01;

/** kernels/rating.ts. */
interface Loops {
  layOut(table: number, slots: number, ratios: number, rarities: number): void;
  weigh(features: number, reviews: number, wordSlots: number, shares: number): void;
  score(features: number, totals: number, sentences: number): number;
  update(features: number, stars: number, errors: number): void;
  fold(features: number, weights: number): void;
}

function startLoops(bits: number) {
  const sizes = {
    table: 64 << bits,
    slots: 4 * MAX_FEATURES,
    ratios: 16 * MAX_FEATURES,
    rarities: 4 * MAX_FEATURES,
    folded: 32 * MAX_FEATURES,
    sentences: 8 * MAX_WORDS,
    shares: 16,
    totals: 40,
    errors: 4 * SCORES,
  };
  const { run, at, view } = startKernel<Loops, keyof typeof sizes>("rating", sizes);
  run.layOut(at.table, at.slots, at.ratios, at.rarities);
  const [rarities, folded, sentences, shares, totals, errors] = (
    ["rarities", "folded", "sentences", "shares", "totals", "errors"] as const
  ).map((area) => view(area, Float32Array));
  return { run, at, slots: view("slots", Int32Array), rarities, folded, sentences, shares, totals, errors };
}

/**
 * Learns two linear models in one pass by AdaGrad: four "more than k stars" logistic models on features
 * weighted by their naive-Bayes log-count ratio (Wang and Manning 2012), and a softmax on features weighted
 * by rarity. It scores each review before learning from it, so every review gives the head honest signals.
 */
export class Learner {
  private readonly loops: ReturnType<typeof startLoops>;
  private readonly biases = new Float64Array(SCORES);
  private readonly errors = new Float64Array(SCORES);
  private readonly weightSums = new WeightSums();

  /** `mass` is roughly how many features go with each number of stars. */
  constructor(
    private readonly bits: number,
    private readonly reviews: number,
    mass: number[],
  ) {
    this.loops = startLoops(bits);
    const from = (star: number) => mass.slice(star).reduce((sum, each) => sum + each + 1, 0);
    this.loops.shares.set([1, 2, 3, 4].map((star) => from(star) / from(0)));
  }

  private weigh(slots: Int32Array) {
    const { loops } = this;
    loops.slots.set(slots);
    loops.run.weigh(slots.length, this.reviews, wordSlots(this.bits), loops.at.shares);
  }

  /** Sets the review's signals from what earlier reviews taught, then learns from it. */
  learn(slots: Int32Array, stars: number, signals: Float32Array) {
    const { weightSums } = this;
    const { run, at, sentences, totals, errors } = this.loops;
    this.weigh(slots);
    const ended = run.score(slots.length, at.totals, at.sentences);
    for (let each = 0; each < ended; each++)
      weightSums.endSentence(sentences[2 * each], sentences[2 * each + 1]);
    for (let k = 0; k < RARITY; k++) weightSums.sums[k] = totals[k];
    const [squaredRarity, known] = [totals[RARITY], totals[RARITY + 1]];
    weightSums.finish(slots.length, squaredRarity, this.biases, signals);
    this.findErrors(stars, signals);
    for (let k = 0; k < SCORES; k++)
      errors[k] = this.errors[k] * (k < CLASSES ? thresholdScale(known) : classScale(squaredRarity));
    run.update(slots.length, stars, at.errors);
  }

  private findErrors(stars: number, signals: Float32Array) {
    const { errors, biases } = this;
    let top = -Infinity;
    let total = 0;
    for (let k = CLASSES; k < SCORES; k++) top = Math.max(top, signals[k]);
    for (let k = CLASSES; k < SCORES; k++) total += errors[k] = Math.exp(signals[k] - top);
    for (let k = 0; k < SCORES; k++) {
      errors[k] =
        k < CLASSES
          ? 1 / (1 + Math.exp(-signals[k])) - Number(stars > k + 1)
          : errors[k] / total - Number(stars === k - CLASSES + 1);
      biases[k] -= BIAS_RATE * errors[k];
    }
  }

  /** Folds the ratios and rarities into the weights, in memory that threads can share. */
  freeze(): Weights {
    const { bits } = this;
    const { run, at, folded, rarities } = this.loops;
    const frozen = new Int16Array(new SharedArrayBuffer((2 * WIDTH) << bits));
    const steps = (weight: number) => Math.max(-0x7fff, Math.min(0x7fff, Math.floor(weight / UNIT + 0.5)));
    const some = new Int32Array(2 ** Math.floor(Math.log2(MAX_FEATURES)));
    for (let first = 0; first < 1 << bits; first += some.length) {
      for (let each = 0; each < some.length; each++) some[each] = first + each;
      this.weigh(some);
      run.fold(some.length, at.folded);
      for (let each = 0, to = first * WIDTH; each < some.length; each++, to += WIDTH) {
        for (let k = 0; k < RARITY; k++) frozen[to + k] = steps(folded[RARITY * each + k]);
        frozen[to + RARITY] = steps(rarities[each]);
      }
    }
    return { bits, table: frozen, biases: [...this.biases] };
  }
}
