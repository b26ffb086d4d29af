// Sets of rows, as ascending arrays.

export function keep(rows: Uint32Array, test: (row: number) => boolean): Uint32Array {
  const kept = new Uint32Array(rows.length);
  let count = 0;
  for (let at = 0; at < rows.length; at++) if (test(rows[at])) kept[count++] = rows[at];
  return kept.slice(0, count);
}

function merge(rows: Uint32Array, others: Uint32Array, shared: boolean): Uint32Array {
  const kept = new Uint32Array(rows.length);
  let count = 0;
  for (let at = 0, other = 0; at < rows.length; at++) {
    const row = rows[at];
    while (other < others.length && others[other] < row) other++;
    if ((other < others.length && others[other] === row) === shared) kept[count++] = row;
  }
  return kept.slice(0, count);
}

export const intersect = (a: Uint32Array, b: Uint32Array) =>
  a.length < b.length ? merge(a, b, true) : merge(b, a, true);

export const subtract = (rows: Uint32Array, others: Uint32Array) =>
  others.length === 0 ? rows : merge(rows, others, false);

/** 1 at each row that is in any of the lists. */
export function maskOf(lists: Iterable<Uint32Array>, lastRow: number): Uint8Array {
  const mask = new Uint8Array(lastRow + 1);
  for (const rows of lists) for (let at = 0; at < rows.length; at++) mask[rows[at]] = 1;
  return mask;
}
