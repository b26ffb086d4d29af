// The inner loops of lib/model/themes/sentence-sums.ts. lib/text/reading/units.ts says what the units mean.

/** Where the weights of the spellings that take two units start. Those of the halves themselves are 0. */
const TWO_UNITS = 0x10000;

/** The 32-bit weights come first in memory, so that reading one needs no addition. */
function weightOf(unit: usize): i32 {
  return load<i32>((<usize>load<u16>(unit)) << 2);
}

/**
 * Copies the units to `kept`, with 0 for a word that follows a unit whose bits, leaving out the second and third, are
 * `silencer`. Sets a bit in `events` for each sentence end, and for each first half that is kept.
 */
function sift(units: usize, count: i32, silencer: i32, kept: usize, events: usize): void {
  for (let at = 0; at < count; at += 8) {
    const before = v128.andnot(v128.load(units + 2 * at - 2), i16x8.splat(6));
    const eight = v128.andnot(v128.load(units + 2 * at), i16x8.eq(before, i16x8.splat(<i16>silencer)));
    const isEnd = i16x8.eq(i16x8.shr_u(eight, 3), i16x8.splat(1));
    const isFirstHalf = i16x8.eq(i16x8.shr_u(eight, 12), i16x8.splat(0xe));
    v128.store(kept + 2 * at, eight);
    store<u8>(events + (at >> 3), i16x8.bitmask(v128.or(isEnd, isFirstHalf)));
  }
}

/** Writes the running sum of the weights at every unit. A branch at the ends would be guessed wrong each sentence. */
function addUp(kept: usize, count: i32, sums: usize): void {
  let sum = 0;
  for (let at = kept, to = sums, end = kept + 2 * count; at < end; at += 8, to += 16) {
    store<i32>(to, (sum += weightOf(at)));
    store<i32>(to, (sum += weightOf(at + 2)), 4);
    store<i32>(to, (sum += weightOf(at + 4)), 8);
    store<i32>(to, (sum += weightOf(at + 6)), 12);
  }
}

/**
 * Adds up the weights in each sentence of some units. Writes at `found` the number and the sum of each sentence whose
 * sum is over `least`, and says how many those are. Every area needs room for 64 units more.
 */
export function sumSentences(
  units: usize,
  count: i32,
  silencer: i32,
  least: i32,
  kept: usize,
  events: usize,
  sums: usize,
  found: usize,
): i32 {
  memory.fill(units + 2 * count, 0, 128);
  sift(units, (count + 63) & ~63, silencer, kept, events);
  addUp(kept, count, sums);
  let next = found;
  for (let first = 0, sentence = 0, earlier = 0; first < count; first += 64) {
    for (let left = load<u64>(events + (first >> 3)); left !== 0; left &= left - 1) {
      const at = first + <i32>ctz(left);
      const unit = <i32>load<u16>(kept + 2 * at);
      if (unit >> 12 !== 0) {
        earlier -= load<i32>(
          4 * (TWO_UNITS + (((unit & 0xfff) << 12) | ((<i32>load<u16>(kept + 2 * at, 2)) & 0xfff))),
        );
        continue;
      }
      const sum = load<i32>(sums + 4 * at);
      store<i32>(next, sentence++);
      store<i32>(next, sum - earlier, 4);
      next += (<usize>(sum - earlier > least)) << 3;
      earlier = sum;
    }
  }
  return <i32>((next - found) >> 3);
}
