// Counts as rows of one width, such as a row of strata for each business. They are never changed, so what is worked out
// from them is kept for as long as they live.

const known = {
  totals: new WeakMap<Uint32Array, Uint32Array>(),
  rests: new WeakMap<Uint32Array, { whole: Uint32Array; rest: Uint32Array }>(),
};

function sumRows(counts: Uint32Array, width: number) {
  const totals = new Uint32Array(counts.length / width);
  for (let row = 0, at = 0; row < totals.length; row++) {
    let total = 0;
    for (const end = at + width; at < end; at++) total = (total + counts[at]) | 0;
    totals[row] = total;
  }
  return totals;
}

export function rowTotals(counts: Uint32Array, width: number): Uint32Array {
  const totals = known.totals.get(counts) ?? sumRows(counts, width);
  known.totals.set(counts, totals);
  return totals;
}

function subtractCounts(whole: Uint32Array, part: Uint32Array) {
  const rest = new Uint32Array(whole.length);
  for (let at = 0; at < rest.length; at++) rest[at] = whole[at] - part[at];
  return rest;
}

export function countsWithout(whole: Uint32Array, part: Uint32Array): Uint32Array {
  const earlier = known.rests.get(part);
  const rest = earlier?.whole === whole ? earlier.rest : subtractCounts(whole, part);
  known.rests.set(part, { whole, rest });
  return rest;
}
