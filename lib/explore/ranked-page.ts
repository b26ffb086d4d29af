import type { NumberArray } from "@/lib/corpus/shared-cache";

/** A sort key for each row. `scale` turns fractions into whole steps; -1, "unknown", sorts lowest. */
export interface Ranking {
  keys: NumberArray;
  scale?: number;
  descending: boolean;
}

/** Keys beyond this tie, which bounds the histogram. */
const STEPS = 2 ** 22;

/**
 * One page of `rows` in the order of their keys, ties in the given order. A counting sort that places only the
 * wanted rows, so the last page of millions costs the same two passes as the first.
 */
export function rankedPage(
  rows: Uint32Array,
  { keys, scale = 1, descending }: Ranking,
  { limit, offset }: { limit: number; offset: number },
): number[] {
  const size = Math.max(0, Math.min(limit, rows.length - offset));
  if (size === 0) return [];
  let highest = 0;
  for (let at = 0; at < rows.length; at++) highest = Math.max(highest, (keys[rows[at]] * scale + 1.5) >>> 0);
  const steps = Math.min(STEPS, highest + 1);
  const last = steps - 1;
  const places = new Uint32Array(steps);
  for (let at = 0; at < rows.length; at++) places[Math.min(last, (keys[rows[at]] * scale + 1.5) >>> 0)]++;
  for (let step = 0, before = 0; step < steps; step++) {
    const key = descending ? last - step : step;
    const count = places[key];
    if (count === 0) continue;
    places[key] = before;
    before += count;
  }
  const page = new Array<number>(size);
  for (let at = 0, left = size; left > 0; at++) {
    const place = places[Math.min(last, (keys[rows[at]] * scale + 1.5) >>> 0)]++ - offset;
    if (place < 0 || place >= size) continue;
    page[place] = rows[at];
    left--;
  }
  return page;
}
