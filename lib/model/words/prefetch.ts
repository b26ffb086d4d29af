/** Keeps the compiler from dropping the reads. */
const sink = new Int32Array(1);

/**
 * Reads one number of each of the first `count` slots of a table, or of its complement if it is negative. In a loop this
 * short, the processor waits for many cache misses at once.
 */
export function prefetch(table: Int16Array | Int32Array, slots: Int32Array, count: number, width: number) {
  let seen = 0;
  for (let at = 0; at < count; at++) seen |= table[(slots[at] ^ (slots[at] >> 31)) * width];
  sink[0] = seen;
}
