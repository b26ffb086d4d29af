// The inner loops of lib/model/rating/linear/learner.ts, which lays out the memory and explains the models.
//
// A slot is one cache line, of four vectors: its reviews above each threshold, the thresholds' weights, the first four
// classes' weights, and then its number of reviews and the two models' sums of squared gradients.

const ABOVE = 0;
const THRESHOLD_WEIGHTS = 16;
const CLASS_WEIGHTS = 32;
const COUNT = 48;
const SQUARES = 56;

const THRESHOLD_RATE: f32 = 1.5;
const CLASS_RATE: f32 = 0.5;
const FIRST_SQUARES: f32 = 0.02;
/** Reviews' worth of belief that a feature says nothing. */
const SMOOTHING: f32 = 20;
const PHRASE_RARITY: f32 = 0.6;

let table: usize;
/** For each feature of the review in hand: its slot, its four ratios and its rarity. */
let slots: usize;
let ratios: usize;
let rarities: usize;

export function layOut(tableAt: usize, slotsAt: usize, ratiosAt: usize, raritiesAt: usize): void {
  table = tableAt;
  slots = slotsAt;
  ratios = ratiosAt;
  rarities = raritiesAt;
}

function slotAt(feature: i32): usize {
  return table + ((<usize>load<i32>(slots + 4 * feature)) << 6);
}

/** Natural logarithms, to within two millionths: the exponent, and three terms of the series of artanh for the rest. */
function logs(values: v128): v128 {
  const exponents = i32x4.shr_s(i32x4.sub(values, f32x4.splat(<f32>Math.SQRT1_2)), 23);
  const rest = i32x4.sub(values, i32x4.shl(exponents, 23));
  const one = f32x4.splat(1);
  const s = f32x4.div(f32x4.sub(rest, one), f32x4.add(rest, one));
  const square = f32x4.mul(s, s);
  const inner = f32x4.add(f32x4.splat(2.0 / 3.0), f32x4.mul(square, f32x4.splat(0.4)));
  const series = f32x4.mul(s, f32x4.add(f32x4.splat(2), f32x4.mul(square, inner)));
  return f32x4.add(series, f32x4.mul(f32x4.convert_i32x4_s(exponents), f32x4.splat(<f32>Math.LN2)));
}

/** In every lane. */
function sumOf(values: v128): v128 {
  const pairs = f32x4.add(values, f32x4.shuffle(values, values, 2, 3, 0, 1));
  return f32x4.add(pairs, f32x4.shuffle(pairs, pairs, 1, 0, 3, 2));
}

/** Writes the features' rarities and ratios, which are 0 for a slot never met. `shares` has those above each threshold. */
export function weigh(features: i32, reviews: f32, wordSlots: i32, shares: usize): void {
  // In a loop this short, the processor waits for many cache misses at once.
  for (let at = 0; at < features; at++) store<i32>(rarities + 4 * at, load<i32>(slotAt(at), COUNT));
  const one = f32x4.splat(1);
  for (let at = 0; at < features; at += 4) {
    const counts = v128.load(rarities + 4 * at);
    const odds = f32x4.div(f32x4.splat(reviews), f32x4.add(f32x4.convert_i32x4_s(counts), one));
    const isWord = i32x4.lt_s(v128.load(slots + 4 * at), i32x4.splat(wordSlots));
    const rarity = f32x4.mul(
      f32x4.add(one, logs(f32x4.pmax(odds, one))),
      v128.bitselect(one, f32x4.splat(PHRASE_RARITY), isWord),
    );
    v128.store(rarities + 4 * at, v128.andnot(rarity, i32x4.eq(counts, i32x4.splat(0))));
  }
  const perAbove = f32x4.div(one, v128.load(shares));
  const perBelow = f32x4.div(one, f32x4.sub(one, v128.load(shares)));
  const smoothing = f32x4.splat(SMOOTHING);
  for (let at = 0; at < features; at++) {
    const slot = slotAt(at);
    const above = v128.load(slot, ABOVE);
    const below = i32x4.sub(v128.load32_splat(slot, COUNT), above);
    const odds = f32x4.div(
      f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(above), perAbove), smoothing),
      f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(below), perBelow), smoothing),
    );
    v128.store(ratios + 16 * at, logs(odds));
  }
}

/**
 * Writes at `totals` the sums of the thresholds and of four classes, the squared rarities and the number of features met
 * before. At `sentences` goes, for each slot 0, the thresholds' sums and that number so far. Says how many those are.
 */
export function score(features: i32, totals: usize, sentences: usize): i32 {
  let thresholds = f32x4.splat(0);
  let classes = f32x4.splat(0);
  let squares = f32x4.splat(0);
  let known = 0;
  let ended = 0;
  for (let at = 0; at < features; at++) {
    const slot = slotAt(at);
    if (slot === table) {
      store<f32>(sentences + 8 * ended, f32x4.extract_lane(sumOf(thresholds), 0));
      store<f32>(sentences + 8 * ended++, <f32>known, 4);
    }
    const rarity = v128.load32_splat(rarities + 4 * at);
    known += <i32>(load<i32>(rarities + 4 * at) !== 0);
    squares = f32x4.add(squares, f32x4.mul(rarity, rarity));
    thresholds = f32x4.add(
      thresholds,
      f32x4.mul(v128.load(ratios + 16 * at), v128.load(slot, THRESHOLD_WEIGHTS)),
    );
    classes = f32x4.add(classes, f32x4.mul(rarity, v128.load(slot, CLASS_WEIGHTS)));
  }
  v128.store(totals, thresholds);
  v128.store(totals, classes, 16);
  store<f32>(totals, f32x4.extract_lane(squares, 0), 32);
  store<f32>(totals, <f32>known, 36);
  return ended;
}

/** One step of AdaGrad. `errors` has the four thresholds' and the five classes', already scaled. */
export function update(features: i32, stars: i32, errors: usize): void {
  const thresholdErrors = v128.load(errors);
  const classErrors = v128.load(errors, 16);
  const last = v128.load32_splat(errors, 32);
  const squaredError = f32x4.add(sumOf(f32x4.mul(classErrors, classErrors)), f32x4.mul(last, last));
  const isAbove = i32x4.gt_s(i32x4.splat(stars), i32x4(1, 2, 3, 4));
  const rates = f32x4(THRESHOLD_RATE, CLASS_RATE, 0, 0);
  for (let at = 0; at < features; at++) {
    const slot = slotAt(at);
    v128.store(slot, i32x4.sub(v128.load(slot, ABOVE), isAbove), ABOVE);
    store<i32>(slot, load<i32>(slot, COUNT) + 1, COUNT);
    const rarity = v128.load32_splat(rarities + 4 * at);
    const gradients = f32x4.mul(thresholdErrors, v128.load(ratios + 16 * at));
    const added = f32x4.shuffle(
      sumOf(f32x4.mul(gradients, gradients)),
      f32x4.mul(squaredError, f32x4.mul(rarity, rarity)),
      0,
      4,
      1,
      5,
    );
    const squares = f32x4.add(v128.load64_zero(slot, SQUARES), added);
    v128.store64_lane(slot, squares, 0, SQUARES);
    const steps = f32x4.div(rates, f32x4.sqrt(f32x4.add(squares, f32x4.splat(FIRST_SQUARES))));
    const thresholdStep = f32x4.mul(f32x4.shuffle(steps, steps, 0, 0, 0, 0), gradients);
    const classStep = f32x4.mul(f32x4.mul(f32x4.shuffle(steps, steps, 1, 1, 1, 1), rarity), classErrors);
    v128.store(slot, f32x4.sub(v128.load(slot, THRESHOLD_WEIGHTS), thresholdStep), THRESHOLD_WEIGHTS);
    v128.store(slot, f32x4.sub(v128.load(slot, CLASS_WEIGHTS), classStep), CLASS_WEIGHTS);
  }
  // Slot 0 only marks the ends of sentences.
  memory.fill(table, 0, 64);
}

/** Writes at `weights`, for each feature that was weighed, its eight weights times their ratios or its rarity. */
export function fold(features: i32, weights: usize): void {
  for (let at = 0; at < features; at++) {
    const slot = slotAt(at);
    const rarity = v128.load32_splat(rarities + 4 * at);
    v128.store(weights + 32 * at, f32x4.mul(v128.load(ratios + 16 * at), v128.load(slot, THRESHOLD_WEIGHTS)));
    v128.store(weights + 32 * at, f32x4.mul(rarity, v128.load(slot, CLASS_WEIGHTS)), 16);
  }
}
