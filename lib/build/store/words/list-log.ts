import { Growing } from "@/lib/build/store/growing";
import { LISTED_WORDS, listNumber } from "@/lib/corpus/words/postings";
import { GAP_BYTES, writeGap } from "@/lib/corpus/words/row-lists";

const LISTS = listNumber(LISTED_WORDS);

/**
 * Notes which lists each review is in, and sorts them out for many reviews at once. Writing to thousands of lists as
 * each review comes would miss the processor's cache nearly every time.
 */
export class ListLog {
  readonly lists = new Growing(Uint16Array);
  /** How much of `lists` is filled. */
  length = 0;
  private rows: number[] = [];
  private ends: number[] = [];

  /** Gives the lists from the last review's up to `end` to this one. Rows must ascend. */
  endReview(row: number, end: number) {
    this.rows.push(row);
    this.ends.push((this.length = end));
  }

  /** Gives each list's packed rows, and starts afresh. */
  take(): Uint8Array[] {
    const { rows, ends, length } = this;
    const lists = this.lists.values;
    const starts = new Uint32Array(LISTS + 1);
    for (let at = 0; at < length; at++) starts[lists[at] + 1]++;
    // A gap takes more than a byte only if it is over 127, and the rows leave room for only so many of those.
    const spare = ((rows.at(-1) ?? 0) - (rows[0] ?? 0)) >>> 7;
    for (let list = 1; list <= LISTS; list++)
      starts[list] += starts[list - 1] + Math.min(spare, GAP_BYTES * starts[list]) + GAP_BYTES;
    const bytes = new Uint8Array(starts[LISTS]);
    const [filled, last] = [starts.slice(), new Uint32Array(LISTS)];
    rows.forEach((row, review) => {
      for (let at = review > 0 ? ends[review - 1] : 0, end = ends[review]; at < end; at++) {
        const list = lists[at];
        filled[list] = writeGap(bytes, filled[list], row - last[list]);
        last[list] = row;
      }
    });
    Object.assign(this, { length: 0, rows: [], ends: [] });
    return Array.from(last, (_, list) => bytes.subarray(starts[list], filled[list]));
  }
}
