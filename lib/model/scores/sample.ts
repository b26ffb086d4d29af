import type { Examples } from "@/lib/model/rating/head";
import { SIGNALS } from "@/lib/model/rating/signals";

/** Reviews with their signals. */
export interface Sample extends Examples {
  rows: Uint32Array;
}

/** Keeps the last reviews added, so that its memory is the same for any number of them. */
export class RecentReviews {
  private readonly rows: Uint32Array;
  private readonly signals: Float32Array;
  added = 0;

  constructor(private readonly capacity: number) {
    this.rows = new Uint32Array(capacity);
    this.signals = new Float32Array(capacity * SIGNALS);
  }

  add(row: number, signals: Float32Array) {
    const at = this.added++ % this.capacity;
    this.rows[at] = row;
    this.signals.set(signals, at * SIGNALS);
  }

  /** Up to `most` of the latest, oldest first. `stars` is the column of every review's stars. */
  latest(most: number, stars: Uint8Array): Sample {
    const count = Math.min(Math.ceil(most), this.added, this.capacity);
    const rows = new Uint32Array(count);
    const signals = new Float32Array(count * SIGNALS);
    for (let to = 0; to < count; to++) {
      const at = (this.added - count + to) % this.capacity;
      rows[to] = this.rows[at];
      signals.set(this.signals.subarray(at * SIGNALS, (at + 1) * SIGNALS), to * SIGNALS);
    }
    return { width: SIGNALS, rows, signals, stars: Uint8Array.from(rows, (row) => stars[row]) };
  }
}

export const lastOf = ({ width, rows, signals, stars }: Sample, most: number): Sample => ({
  width,
  rows: rows.slice(-most),
  signals: signals.slice(-most * width),
  stars: stars.slice(-most),
});
