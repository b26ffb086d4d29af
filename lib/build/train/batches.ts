import type { Dataset } from "@/lib/corpus/dataset";
import { featuresOf } from "@/lib/model/rating/linear/features";
import { setSurfaceSignals, SIGNALS } from "@/lib/model/rating/signals";
import { partOf, TEST } from "@/lib/model/scores/split";
import { scanReviews } from "@/lib/model/words/scan";
import { shuffle, type Random } from "@/lib/stats/random";

const BATCH_REVIEWS = 1024;

export function* inBatches<Rest>(rows: Uint32Array, rest: Rest, size = BATCH_REVIEWS) {
  for (let at = 0; at < rows.length; at += size) yield { rows: rows.slice(at, at + size), ...rest };
}

/** Neighbouring rows share a page of the database, so they are read together. */
const RUN = 16;

/** Every review's row once, in batches of runs from all over the file, which is often sorted by business. */
export function* shuffledBatches(reviews: number, random: Random): Iterable<Uint32Array> {
  const firstRows = Uint32Array.from({ length: Math.ceil(reviews / RUN) }, (_, run) => run * RUN + 1);
  shuffle(firstRows, random);
  for (let at = 0; at < firstRows.length; at += BATCH_REVIEWS / RUN) {
    const rows: number[] = [];
    for (const first of firstRows.slice(at, at + BATCH_REVIEWS / RUN).sort()) {
      for (let row = first; row < first + RUN && row <= reviews; row++) rows.push(row);
    }
    yield Uint32Array.from(rows);
  }
}

/** Reviews ready for the learner. Test reviews come without features. */
export interface Batch {
  rows: Uint32Array;
  parts: Uint8Array;
  signals: Float32Array;
  /** Review number `at` has the slots from `bounds[at]` up to `bounds[at + 1]`. */
  slots: Int32Array;
  bounds: Uint32Array;
}

let slots = new Int32Array(1 << 20);

export function readBatch(dataset: Dataset, rows: Uint32Array, bits: number): Batch {
  const parts = new Uint8Array(rows.length);
  const signals = new Float32Array(rows.length * SIGNALS);
  const bounds = new Uint32Array(rows.length + 1);
  let [at, end] = [0, 0];
  scanReviews(dataset, rows, (_, scanned) => {
    parts[at] = partOf(scanned);
    setSurfaceSignals(scanned, signals.subarray(at * SIGNALS));
    if (parts[at] !== TEST) {
      const own = featuresOf(scanned, bits).slots;
      if (end + own.length > slots.length) {
        const larger = new Int32Array(2 * slots.length);
        larger.set(slots);
        slots = larger;
      }
      slots.set(own, end);
      end += own.length;
    }
    bounds[++at] = end;
  });
  return { rows, parts, signals, slots: slots.slice(0, end), bounds };
}
