// A list of ascending rows is stored as the gaps between them, at seven bits a byte. It reads many times as
// fast as FTS5's entries, and so holds what is common: pairs of words, and the first words of the vocabulary.

/** The most bytes that `writeGap` touches. */
export const GAP_BYTES = 6;

/** Says where the next gap goes. It may also overwrite the byte there. */
export function writeGap(bytes: Uint8Array, at: number, gap: number): number {
  for (; gap >>> 14 !== 0; gap >>>= 7) bytes[at++] = gap | 128;
  // No branch between one byte and two, which the processor cannot predict.
  const more = (127 - gap) >>> 31;
  bytes[at] = gap | (more << 7);
  bytes[at + 1] = gap >>> 7;
  return at + 1 + more;
}

export class RowList {
  private bytes = new Uint8Array(32);
  private length = 0;
  private last = 0;

  /** Rows must not descend. One that repeats is left out. */
  add(row: number) {
    if (row === this.last) return;
    if (this.length + GAP_BYTES > this.bytes.length) {
      const larger = new Uint8Array(2 * this.bytes.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.length = writeGap(this.bytes, this.length, row - this.last);
    this.last = row;
  }

  packed() {
    return this.bytes.slice(0, this.length);
  }
}

function unpackInto(rows: Uint32Array, count: number, bytes: Uint8Array) {
  for (let at = 0, row = 0, shift = 0; at < bytes.length; at++) {
    const more = bytes[at] >> 7;
    rows[count] = row = (row + ((bytes[at] & 127) << shift)) | 0;
    count += more ^ 1;
    shift = (shift + 7) & -more;
  }
  return count;
}

/** The rows of some lists, one list after another. */
export function unpackRows(lists: Uint8Array[]): Uint32Array {
  const rows = new Uint32Array(lists.reduce((sum, bytes) => sum + bytes.length, 0));
  return rows.subarray(
    0,
    lists.reduce((count, bytes) => unpackInto(rows, count, bytes), 0),
  );
}
