// The inner loop of lib/model/themes/sentence-sums.ts. lib/text/reading/units.ts says what the units mean.

const FIRST_HALF = 0xe000;

/**
 * Adds up the 32-bit `weights` of the spellings in each sentence of some units. A word counts for nothing after a unit
 * whose bits, leaving out the second and third, are `silencer`. Writes at `found` the number and the sum of each sentence
 * whose sum is over `least`, and says how many those are.
 */
export function sumSentences(
  units: usize,
  count: i32,
  weights: usize,
  silencer: i32,
  least: i32,
  sums: usize,
  found: usize,
): i32 {
  let sum = 0;
  let before = 0;
  let next = sums;
  // The running sum is written at every unit, and kept at an end: a branch there would be guessed wrong each sentence.
  for (let at = units, end = units + 2 * count; at < end; at += 2) {
    const unit = <i32>load<u16>(at);
    let id = unit;
    if (unit >= FIRST_HALF) {
      at += 2;
      id = FIRST_HALF + (((unit & 0xfff) << 12) | ((<i32>load<u16>(at)) & 0xfff));
    }
    sum += load<i32>(weights + 4 * id) & (<i32>((before & ~6) === silencer) - 1);
    before = unit;
    store<i32>(next, sum);
    next += (<usize>(unit >> 3 === 1)) << 2;
  }
  let kept = 0;
  for (let at = sums, earlier = 0; at < next; at += 4) {
    const own = load<i32>(at) - earlier;
    earlier += own;
    store<i32>(found + 8 * kept, <i32>((at - sums) >> 2));
    store<i32>(found + 8 * kept, own, 4);
    kept += <i32>(own > least);
  }
  return kept;
}
