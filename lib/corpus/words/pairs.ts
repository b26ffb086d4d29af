import type { Dataset } from "@/lib/corpus/dataset";

// A common phrase is the dearest thing to find in the stream, so ingest stores the reviews of the common pairs of
// words. A list is the gaps between its rows, at seven bits a byte.

export const storedPairName = (first: number, second: number) => `pair ${first} ${second}`;

export class PairRows {
  private bytes = new Uint8Array(32);
  private length = 0;
  private last = 0;

  /** Rows must ascend. */
  add(row: number) {
    if (this.length + 5 > this.bytes.length) {
      const larger = new Uint8Array(2 * this.bytes.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    let gap = row - this.last;
    for (; gap > 127; gap >>>= 7) this.bytes[this.length++] = gap | 128;
    this.bytes[this.length++] = gap;
    this.last = row;
  }

  packed() {
    return this.bytes.slice(0, this.length);
  }
}

/** The reviews in which one word follows the other within a sentence, if they are stored. */
export function storedPairRows(dataset: Dataset, first: number, second: number): Uint32Array | undefined {
  const bytes = dataset.array(storedPairName(first, second), Uint8Array);
  if (!bytes) return undefined;
  const rows = new Uint32Array(bytes.length);
  let count = 0;
  for (let at = 0, row = 0, shift = 0; at < bytes.length; at++) {
    row += (bytes[at] & 127) << shift;
    shift = bytes[at] > 127 ? shift + 7 : 0;
    if (shift === 0) rows[count++] = row;
  }
  return rows.subarray(0, count);
}
