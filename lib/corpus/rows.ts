// Sets of rows, as ascending arrays.

export function keep(rows: Uint32Array, test: (row: number) => boolean): Uint32Array {
  const kept = new Uint32Array(rows.length);
  let count = 0;
  for (let at = 0; at < rows.length; at++) if (test(rows[at])) kept[count++] = rows[at];
  return kept.slice(0, count);
}

function bitsOf(lists: Uint32Array[], last: number): Int32Array {
  const bits = new Int32Array((last >>> 5) + 1);
  for (const rows of lists)
    for (let at = 0; at < rows.length; at++) bits[rows[at] >>> 5] |= 1 << (rows[at] & 31);
  return bits;
}

const lastOf = (lists: Uint32Array[]) => lists.reduce((most, rows) => Math.max(most, rows.at(-1) ?? 0), 0);

/** How many of the rows are in a bitset, which must reach to the last of them. */
export function countInBitset(rows: Uint32Array, bits: Int32Array): number {
  let count = 0;
  for (let at = 0; at < rows.length; at++) count += (bits[rows[at] >>> 5] >>> (rows[at] & 31)) & 1;
  return count;
}

export function rowsInBitset(rows: Uint32Array, bits: Int32Array): Uint32Array {
  // Counting first is cheaper than memory for all of them.
  const kept = new Uint32Array(countInBitset(rows, bits));
  for (let at = 0, count = 0; count < kept.length; at++) {
    kept[count] = rows[at];
    count += (bits[rows[at] >>> 5] >>> (rows[at] & 31)) & 1;
  }
  return kept;
}

/** Goes through a bitset, since a merge of two long lists spends its time on branches guessed wrong. */
export function intersect(a: Uint32Array, b: Uint32Array): Uint32Array {
  const [few, many] = a.length < b.length ? [a, b] : [b, a];
  return rowsInBitset(few, bitsOf([many], lastOf([a, b])));
}

export function subtract(rows: Uint32Array, others: Uint32Array): Uint32Array {
  if (others.length === 0) return rows;
  const kept = new Uint32Array(rows.length);
  let count = 0;
  for (let at = 0, other = 0; at < rows.length; at++) {
    const row = rows[at];
    while (other < others.length && others[other] < row) other++;
    if (other === others.length || others[other] !== row) kept[count++] = row;
  }
  return kept.subarray(0, count);
}

function bitsIn(word: number) {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function sizeOfBitset(bits: Int32Array): number {
  let count = 0;
  for (let word = 0; word < bits.length; word++) count += bitsIn(bits[word]);
  return count;
}

export function rowsOfBitset(bits: Int32Array): Uint32Array {
  const rows = new Uint32Array(sizeOfBitset(bits));
  for (let word = 0, at = 0; word < bits.length; word++)
    for (let left = bits[word]; left !== 0; left &= left - 1)
      rows[at++] = 32 * word + 31 - Math.clz32(left & -left);
  return rows;
}

/** The rows that are in any of the lists. */
export const union = (lists: Uint32Array[]): Uint32Array =>
  lists.length === 1 ? lists[0] : rowsOfBitset(bitsOf(lists, lastOf(lists)));

/** Makes a function that says whether `rows` has a row. It must be asked in ascending order. */
export function cursorOver(rows: Uint32Array): (row: number) => boolean {
  let at = 0;
  return (row) => {
    while (at < rows.length && rows[at] < row) at++;
    return rows[at] === row;
  };
}

/** 1 at each row that is in any of the lists. */
export function maskOf(lists: Iterable<Uint32Array>, lastRow: number): Uint8Array {
  const mask = new Uint8Array(lastRow + 1);
  for (const rows of lists) for (let at = 0; at < rows.length; at++) mask[rows[at]] = 1;
  return mask;
}

/** The rows at which a mask is 1, ascending. */
export function rowsOf(mask: Uint8Array): Uint32Array {
  let count = 0;
  for (let row = 0; row < mask.length; row++) count += mask[row];
  const rows = new Uint32Array(count);
  for (let row = 0, at = 0; at < count; at += mask[row++]) rows[at] = row;
  return rows;
}

/** The rows from 1 to `count` that pass a test. */
export function rowsWhere(count: number, test: (row: number) => boolean): Uint32Array {
  const rows = new Uint32Array(count);
  let found = 0;
  for (let row = 1; row <= count; row++) if (test(row)) rows[found++] = row;
  return rows.subarray(0, found);
}

/** How many of `rows` have each value of a column. */
export function countBy(rows: Uint32Array, column: ArrayLike<number>, size: number): Uint32Array {
  const counts = new Uint32Array(size);
  for (let at = 0; at < rows.length; at++) counts[column[rows[at]]]++;
  return counts;
}

export function valuesAt(rows: Uint32Array, column: Uint8Array): Uint8Array {
  const values = new Uint8Array(rows.length);
  for (let at = 0; at < rows.length; at++) values[at] = column[rows[at]];
  return values;
}

export function sumAt(rows: Uint32Array, column: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < rows.length; at++) sum += column[rows[at]];
  return sum;
}

/** At most this many of the rows, spread evenly over them. */
export const evenlyFrom = (rows: Uint32Array, most: number) =>
  rows.length <= most
    ? rows
    : new Uint32Array(most).map((_, at) => rows[Math.floor((at * rows.length) / most)]);

/** At most `most` of the rows from 1 to `count`, spread evenly. With a `run`, so many neighbours are taken together. */
export function evenRows(count: number, most: number, run = 1): Uint32Array {
  if (count <= most) return allRows(count);
  const runs = Math.floor(most / run);
  return new Uint32Array(runs * run).map(
    (_, at) => Math.floor((Math.floor(at / run) * count) / runs) + (at % run) + 1,
  );
}

export function allRows(count: number): Uint32Array {
  const rows = new Uint32Array(count);
  for (let at = 0; at < count; at++) rows[at] = at + 1;
  return rows;
}

/** A set of rows as one bit a row. */
export const bitsetOf = (rows: Uint32Array, lastRow: number) => bitsOf([rows], lastRow);

export const hasRow = (bitset: Int32Array, row: number) => ((bitset[row >>> 5] >>> (row & 31)) & 1) === 1;
