import { MAX_FEATURES, SENTENCE_BREAK, wordSlots } from "./features";
import { CLASSES, classScale, thresholdScale, WeightSums } from "./signals";
import { RARITY, UNIT, WIDTH, type Weights } from "./weights";

// A slot is 16 floats, one cache line: five counts of reviews by stars, then these.
const SLOT = 16;
const THRESHOLD_WEIGHTS = 5;
const THRESHOLD_SQUARES = 9;
const CLASS_WEIGHTS = 10;
const CLASS_SQUARES = 15;

const THRESHOLD_RATE = 1.5;
const CLASS_RATE = 0.5;
const BIAS_RATE = 0.01;
const FIRST_SQUARES = 0.02;
/** Reviews' worth of belief that a feature says nothing. */
const SMOOTHING = 20;
const PHRASE_RARITY = 0.6;

const TABULATED = 1 << 14;

/** Logarithms are too slow for the inner loop, so all but the largest counts look theirs up. */
function tabulate(rule: (count: number) => number) {
  return Float32Array.from({ length: TABULATED }, (_, count) => rule(count));
}

/**
 * Learns two linear models in one pass by AdaGrad: four "more than k stars" logistic models on features
 * weighted by their naive-Bayes log-count ratio (Wang and Manning 2012), and a softmax on features weighted
 * by rarity. It scores each review before learning from it, so every review gives the head honest signals.
 */
export class Learner {
  private readonly table: Float32Array;
  private readonly biases = new Float64Array(RARITY);
  private readonly errors = new Float64Array(RARITY);
  private readonly weightSums = new WeightSums();
  /** For each feature of the review in hand, its four ratios and its rarity. */
  private readonly values = new Float32Array(5 * MAX_FEATURES);
  /** For each threshold, the share of features above it, then the share not above it. */
  private readonly shares: number[];
  private readonly logs = new Float32Array(8 * TABULATED);
  private readonly rarities: Float32Array;
  private readonly words: number;

  /** `mass` is roughly how many features go with each number of stars. */
  constructor(
    private readonly bits: number,
    private readonly reviews: number,
    mass: number[],
  ) {
    this.table = new Float32Array(SLOT << bits);
    this.words = wordSlots(bits);
    const from = (star: number) => mass.slice(star).reduce((sum, each) => sum + each + 1, 0);
    this.shares = [1, 2, 3, 4].flatMap((star) => [from(star) / from(0), 1 - from(star) / from(0)]);
    this.shares.forEach((share, side) =>
      this.logs.set(
        tabulate((count) => Math.log(count / share + SMOOTHING)),
        side * TABULATED,
      ),
    );
    this.rarities = tabulate((count) => this.rarityOf(count));
  }

  private rarityOf(count: number) {
    return 1 + Math.max(0, Math.log(this.reviews / (count + 1)));
  }

  /** Writes a slot's four ratios and its rarity, at `to` in `values`. */
  private weigh(slot: number, count: number, to: number) {
    const { table, logs, shares, values } = this;
    const small = count < TABULATED;
    for (let k = 0, below = 0; k < 4; k++) {
      below += table[slot * SLOT + k] | 0;
      values[to + k] = small
        ? logs[2 * k * TABULATED + count - below] - logs[(2 * k + 1) * TABULATED + below]
        : Math.log(((count - below) / shares[2 * k] + SMOOTHING) / (below / shares[2 * k + 1] + SMOOTHING));
    }
    values[to + 4] =
      (small ? this.rarities[count] : this.rarityOf(count)) * (slot < this.words ? 1 : PHRASE_RARITY);
  }

  private countAt(base: number) {
    const { table } = this;
    return (table[base] + table[base + 1] + table[base + 2] + table[base + 3] + table[base + 4]) | 0;
  }

  /** Sets the review's signals from what earlier reviews taught, then learns from it. */
  learn(slots: Int32Array, stars: number, signals: Float32Array) {
    const { table, values, weightSums } = this;
    const { sums } = weightSums;
    // In a loop this short, the processor waits for many slots' cache misses at once.
    for (let at = 0; at < slots.length; at++) values[5 * at + 4] = this.countAt(slots[at] * SLOT);
    sums.fill(0);
    let known = 0;
    let squaredRarity = 0;
    for (let at = 0; at < slots.length; at++) {
      const slot = slots[at];
      if (slot === SENTENCE_BREAK) weightSums.endSentence(sums[0] + sums[1] + sums[2] + sums[3], known);
      const count = values[5 * at + 4] | 0;
      if (count === 0) continue;
      this.weigh(slot, count, 5 * at);
      const base = slot * SLOT;
      const rarity = values[5 * at + 4];
      known++;
      squaredRarity += rarity * rarity;
      for (let k = 0; k < 4; k++) sums[k] += values[5 * at + k] * table[base + THRESHOLD_WEIGHTS + k];
      for (let k = 0; k < 5; k++) sums[CLASSES + k] += rarity * table[base + CLASS_WEIGHTS + k];
    }
    weightSums.finish(slots.length, squaredRarity, this.biases, signals);
    this.findErrors(stars, signals);
    this.update(slots, stars, thresholdScale(known), classScale(squaredRarity));
  }

  private findErrors(stars: number, signals: Float32Array) {
    const { errors, biases } = this;
    let top = -Infinity;
    let total = 0;
    for (let k = CLASSES; k < RARITY; k++) top = Math.max(top, signals[k]);
    for (let k = CLASSES; k < RARITY; k++) total += errors[k] = Math.exp(signals[k] - top);
    for (let k = 0; k < RARITY; k++) {
      errors[k] =
        k < CLASSES
          ? 1 / (1 + Math.exp(-signals[k])) - Number(stars > k + 1)
          : errors[k] / total - Number(stars === k - CLASSES + 1);
      biases[k] -= BIAS_RATE * errors[k];
    }
  }

  private update(slots: Int32Array, stars: number, ratioScale: number, rarityScale: number) {
    const { table, values, errors } = this;
    const e0 = errors[0] * ratioScale;
    const e1 = errors[1] * ratioScale;
    const e2 = errors[2] * ratioScale;
    const e3 = errors[3] * ratioScale;
    let squaredError = 0;
    for (let k = CLASSES; k < RARITY; k++) squaredError += errors[k] * errors[k];
    for (let at = 0; at < slots.length; at++) {
      if (slots[at] === SENTENCE_BREAK) continue;
      const base = slots[at] * SLOT;
      table[base + stars - 1]++;
      const rarity = values[5 * at + 4] * rarityScale;
      if (rarity === 0) continue;
      const g0 = e0 * values[5 * at];
      const g1 = e1 * values[5 * at + 1];
      const g2 = e2 * values[5 * at + 2];
      const g3 = e3 * values[5 * at + 3];
      const squares = (table[base + THRESHOLD_SQUARES] += g0 * g0 + g1 * g1 + g2 * g2 + g3 * g3);
      const step = THRESHOLD_RATE / Math.sqrt(squares + FIRST_SQUARES);
      table[base + THRESHOLD_WEIGHTS] -= step * g0;
      table[base + THRESHOLD_WEIGHTS + 1] -= step * g1;
      table[base + THRESHOLD_WEIGHTS + 2] -= step * g2;
      table[base + THRESHOLD_WEIGHTS + 3] -= step * g3;
      const classSquares = (table[base + CLASS_SQUARES] += squaredError * rarity * rarity);
      const classStep = (CLASS_RATE * rarity) / Math.sqrt(classSquares + FIRST_SQUARES);
      for (let k = 0; k < 5; k++) table[base + CLASS_WEIGHTS + k] -= classStep * errors[CLASSES + k];
    }
  }

  /** Folds the ratios and rarities into the weights, in memory that threads can share. */
  freeze(): Weights {
    const { table, values, bits } = this;
    const frozen = new Int16Array(new SharedArrayBuffer((2 * WIDTH) << bits));
    const steps = (weight: number) => Math.max(-0x7fff, Math.min(0x7fff, Math.floor(weight / UNIT + 0.5)));
    for (let slot = 0; slot < 1 << bits; slot++) {
      const count = this.countAt(slot * SLOT);
      if (count === 0) continue;
      this.weigh(slot, count, 0);
      const [base, to] = [slot * SLOT, slot * WIDTH];
      for (let k = 0; k < 4; k++) frozen[to + k] = steps(values[k] * table[base + THRESHOLD_WEIGHTS + k]);
      for (let k = 0; k < 5; k++)
        frozen[to + CLASSES + k] = steps(values[4] * table[base + CLASS_WEIGHTS + k]);
      frozen[to + RARITY] = steps(values[4]);
    }
    return { bits, table: frozen, biases: [...this.biases] };
  }
}
