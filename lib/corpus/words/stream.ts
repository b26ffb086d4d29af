import { fromBlob, type Dataset } from "@/lib/corpus/dataset";
import type { Run } from "@/lib/text/reading/units";

export const TEXT_KINDS = ["review", "tip"] as const;
export type TextKind = (typeof TEXT_KINDS)[number];

// A block is 16-bit numbers: how many texts it holds, where each starts, a sentence end, and then the texts' units.

/** What fits in one page of the database. Only a block of one text can be longer. */
export const BLOCK_UNITS = 8160;

/** Visits each of these texts, fastest when the rows ascend. The run is overwritten for the next. */
export function readStream(
  dataset: Dataset,
  kind: TextKind,
  rows: Uint32Array,
  visit: (row: number, run: Run) => void,
) {
  const blockOf = dataset.once(`${kind} stream`, () =>
    dataset.sqlite
      .prepare<[number], [number, Buffer]>(
        `SELECT first, block FROM ${kind}_stream WHERE first <= ? ORDER BY first DESC LIMIT 1`,
      )
      .raw(),
  );
  const run: Run = { units: new Uint16Array(1), from: 0, to: 0 };
  let first = 0;
  dataset.reading(() => {
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at];
      if (row < first || row >= first + run.units[0]) {
        const found = blockOf.get(row);
        if (!found) throw new Error(`The word stream lacks ${kind} ${row}.`);
        first = found[0];
        run.units = fromBlob(found[1], Uint16Array);
      }
      const { units } = run;
      const place = row - first + 1;
      run.from = units[place];
      run.to = place < units[0] ? units[place + 1] : units.length;
      visit(row, run);
    }
  });
}

/** Visits the units of every review, a block's worth at a time, with the row of its first. */
export function readBlocks(dataset: Dataset, visit: (first: number, units: Uint16Array) => void) {
  const blocks = dataset.sqlite
    .prepare<[], [number, Buffer]>("SELECT first, block FROM review_stream ORDER BY first")
    .raw();
  for (const [first, bytes] of blocks.iterate()) {
    const block = fromBlob(bytes, Uint16Array);
    visit(first, block.subarray(block[1]));
  }
}

/** Those of the rows whose texts pass a test. */
export function keepByStream(
  dataset: Dataset,
  kind: TextKind,
  rows: Uint32Array,
  test: (run: Run, row: number) => boolean,
) {
  const kept = new Uint32Array(rows.length);
  let count = 0;
  readStream(dataset, kind, rows, (row, run) => {
    if (test(run, row)) kept[count++] = row;
  });
  return kept.slice(0, count);
}
