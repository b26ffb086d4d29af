import { CLASSES, classScale, thresholdScale, WeightSums } from "@/lib/model/rating/signals";
import { MAX_FEATURES, SENTENCE_BREAK, wordSlots } from "./features";
import { prefetch, RARITY, UNIT, WIDTH, type Weights } from "./weights";

// A slot is 16 floats, one cache line: five counts of reviews by stars, then each model's weights followed
// by the sum of its squared gradients.
const SLOT = 16;
const THRESHOLD_WEIGHTS = 5;
const CLASS_WEIGHTS = 10;

/** Four thresholds and five classes. */
const SCORES = 9;

const THRESHOLD_RATE = 1.5;
const CLASS_RATE = 0.5;
const BIAS_RATE = 0.01;
const FIRST_SQUARES = 0.02;
/** Reviews' worth of belief that a feature says nothing. */
const SMOOTHING = 20;
const PHRASE_RARITY = 0.6;

const WASM_PAGE = 1 << 16;

/** Logarithms are too slow for the inner loop, so counts below this look theirs up. */
const TABULATED = 1 << 17;

/**
 * Learns two linear models in one pass by AdaGrad: four "more than k stars" logistic models on features
 * weighted by their naive-Bayes log-count ratio (Wang and Manning 2012), and a softmax on features weighted
 * by rarity. It scores each review before learning from it, so every review gives the head honest signals.
 */
export class Learner {
  private readonly table: Float32Array;
  private readonly tableBits: Int32Array;
  private readonly biases = new Float64Array(SCORES);
  private readonly errors = new Float64Array(SCORES);
  private readonly weightSums = new WeightSums();
  /** For each feature of the review in hand, its four ratios and its rarity. */
  private readonly values = new Float32Array(5 * MAX_FEATURES);
  /** For each threshold, the share of features above it, then the share not above it. */
  private readonly shares: number[];
  private readonly logs: Float32Array;
  private readonly rarities: Float32Array;
  private readonly words: number;

  /** `mass` is roughly how many features go with each number of stars. */
  constructor(
    private readonly bits: number,
    private readonly reviews: number,
    mass: number[],
  ) {
    // Only WebAssembly's memory starts on a cache line. In any other array each slot would straddle two.
    const { buffer } = new WebAssembly.Memory({ initial: ((4 * SLOT) << bits) / WASM_PAGE });
    this.table = new Float32Array(buffer);
    this.tableBits = new Int32Array(buffer);
    this.words = wordSlots(bits);
    const from = (star: number) => mass.slice(star).reduce((sum, each) => sum + each + 1, 0);
    this.shares = [1, 2, 3, 4].flatMap((star) => [from(star) / from(0), 1 - from(star) / from(0)]);
    const tabulated = Math.min(TABULATED, reviews + 1);
    this.logs = new Float32Array(8 * tabulated).map((_, at) => this.logOf(at >> 3, at & 7));
    this.rarities = new Float32Array(tabulated).map((_, count) => this.rarityOf(count));
  }

  private logOf(count: number, side: number) {
    return Math.log(count / this.shares[side] + SMOOTHING);
  }

  private rarityOf(count: number) {
    return count === 0 ? 0 : 1 + Math.max(0, Math.log(this.reviews / (count + 1)));
  }

  // The loops over a slot's few numbers are written out below, which makes the learner much faster.

  /** Writes a slot's four ratios and its rarity at `to` in `values`. False for a slot that it has never met. */
  private weigh(slot: number, to: number): boolean {
    const { table, logs, values } = this;
    const base = (slot * SLOT) | 0;
    const upTo1 = table[base] | 0;
    const upTo2 = (upTo1 + table[base + 1]) | 0;
    const upTo3 = (upTo2 + table[base + 2]) | 0;
    const upTo4 = (upTo3 + table[base + 3]) | 0;
    const count = (upTo4 + table[base + 4]) | 0;
    const phrase = slot < this.words ? 1 : PHRASE_RARITY;
    if (count >= TABULATED) {
      values[to] = this.logOf(count - upTo1, 0) - this.logOf(upTo1, 1);
      values[to + 1] = this.logOf(count - upTo2, 2) - this.logOf(upTo2, 3);
      values[to + 2] = this.logOf(count - upTo3, 4) - this.logOf(upTo3, 5);
      values[to + 3] = this.logOf(count - upTo4, 6) - this.logOf(upTo4, 7);
      values[to + 4] = phrase * this.rarityOf(count);
      return true;
    }
    values[to] = logs[8 * (count - upTo1)] - logs[8 * upTo1 + 1];
    values[to + 1] = logs[8 * (count - upTo2) + 2] - logs[8 * upTo2 + 3];
    values[to + 2] = logs[8 * (count - upTo3) + 4] - logs[8 * upTo3 + 5];
    values[to + 3] = logs[8 * (count - upTo4) + 6] - logs[8 * upTo4 + 7];
    values[to + 4] = phrase * this.rarities[count];
    return count > 0;
  }

  /** Sets the review's signals from what earlier reviews taught, then learns from it. */
  learn(slots: Int32Array, stars: number, signals: Float32Array) {
    const { table, values, weightSums } = this;
    prefetch(this.tableBits, slots, SLOT);
    // prettier-ignore
    let t0 = 0, t1 = 0, t2 = 0, t3 = 0, c0 = 0, c1 = 0, c2 = 0, c3 = 0, c4 = 0, squaredRarity = 0, known = 0;
    for (let at = 0, to = 0; at < slots.length; at++, to += 5) {
      const slot = slots[at];
      if (slot === SENTENCE_BREAK) weightSums.endSentence(t0 + t1 + t2 + t3, known);
      if (!this.weigh(slot, to)) continue;
      const thresholds = (slot * SLOT + THRESHOLD_WEIGHTS) | 0;
      const classes = (slot * SLOT + CLASS_WEIGHTS) | 0;
      const rarity = values[to + 4];
      known++;
      squaredRarity += rarity * rarity;
      t0 += values[to] * table[thresholds];
      t1 += values[to + 1] * table[thresholds + 1];
      t2 += values[to + 2] * table[thresholds + 2];
      t3 += values[to + 3] * table[thresholds + 3];
      c0 += rarity * table[classes];
      c1 += rarity * table[classes + 1];
      c2 += rarity * table[classes + 2];
      c3 += rarity * table[classes + 3];
      c4 += rarity * table[classes + 4];
    }
    weightSums.sums.set([t0, t1, t2, t3, c0, c1, c2, c3, c4]);
    weightSums.finish(slots.length, squaredRarity, this.biases, signals);
    this.findErrors(stars, signals);
    this.update(slots, stars, thresholdScale(known), classScale(squaredRarity));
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

  private update(slots: Int32Array, stars: number, ratioScale: number, rarityScale: number) {
    const { table, values, errors } = this;
    const t0 = errors[0] * ratioScale;
    const t1 = errors[1] * ratioScale;
    const t2 = errors[2] * ratioScale;
    const t3 = errors[3] * ratioScale;
    const c0 = errors[4] * rarityScale;
    const c1 = errors[5] * rarityScale;
    const c2 = errors[6] * rarityScale;
    const c3 = errors[7] * rarityScale;
    const c4 = errors[8] * rarityScale;
    const squaredError = c0 * c0 + c1 * c1 + c2 * c2 + c3 * c3 + c4 * c4;
    for (let at = 0, to = 0; at < slots.length; at++, to += 5) {
      if (slots[at] === SENTENCE_BREAK) continue;
      const base = (slots[at] * SLOT) | 0;
      table[base + stars - 1]++;
      const rarity = values[to + 4];
      if (rarity === 0) continue;
      const thresholds = (base + THRESHOLD_WEIGHTS) | 0;
      const g0 = t0 * values[to];
      const g1 = t1 * values[to + 1];
      const g2 = t2 * values[to + 2];
      const g3 = t3 * values[to + 3];
      const squares = (table[thresholds + 4] += g0 * g0 + g1 * g1 + g2 * g2 + g3 * g3);
      const step = THRESHOLD_RATE / Math.sqrt(squares + FIRST_SQUARES);
      table[thresholds] -= step * g0;
      table[thresholds + 1] -= step * g1;
      table[thresholds + 2] -= step * g2;
      table[thresholds + 3] -= step * g3;
      const classes = (base + CLASS_WEIGHTS) | 0;
      const classSquares = (table[classes + 5] += squaredError * rarity * rarity);
      const classStep = (CLASS_RATE * rarity) / Math.sqrt(classSquares + FIRST_SQUARES);
      table[classes] -= classStep * c0;
      table[classes + 1] -= classStep * c1;
      table[classes + 2] -= classStep * c2;
      table[classes + 3] -= classStep * c3;
      table[classes + 4] -= classStep * c4;
    }
  }

  /** Folds the ratios and rarities into the weights, in memory that threads can share. */
  freeze(): Weights {
    const { table, values, bits } = this;
    const frozen = new Int16Array(new SharedArrayBuffer((2 * WIDTH) << bits));
    const steps = (weight: number) => Math.max(-0x7fff, Math.min(0x7fff, Math.floor(weight / UNIT + 0.5)));
    for (let slot = 0; slot < 1 << bits; slot++) {
      if (!this.weigh(slot, 0)) continue;
      const [base, to] = [slot * SLOT, slot * WIDTH];
      for (let k = 0; k < 4; k++) frozen[to + k] = steps(values[k] * table[base + THRESHOLD_WEIGHTS + k]);
      for (let k = 0; k < 4; k++)
        frozen[to + CLASSES + k] = steps(values[4] * table[base + CLASS_WEIGHTS + k]);
      frozen[to + RARITY] = steps(values[4]);
    }
    return { bits, table: frozen, biases: [...this.biases] };
  }
}
