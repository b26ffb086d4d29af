import type { Database } from "better-sqlite3";
import { toBlob } from "@/lib/corpus/dataset";
import { reviewIndexText } from "@/lib/text/index-text";

/** What the index gets for each review of a batch, as one block of UTF-8, which crosses threads cheaply. */
export interface IndexBatch {
  bytes: Uint8Array<ArrayBuffer>;
  ends: Uint32Array;
}

export function indexBatch(texts: string[]): IndexBatch {
  const indexed = texts.map(reviewIndexText);
  // No UTF-16 code unit takes more than three bytes.
  const room = Buffer.allocUnsafe(3 * indexed.reduce((sum, text) => sum + text.length, 0));
  let end = 0;
  const ends = Uint32Array.from(indexed, (text) => (end += room.write(text, end)));
  return { bytes: new Uint8Array(room.subarray(0, end)), ends };
}

/** Indexes each text under its row. Row 0 marks a review that was not stored. */
export function writeIndexBatch(sqlite: Database, { bytes, ends }: IndexBatch, rows: number[]) {
  const insert = sqlite.prepare("INSERT INTO review_index (rowid, text) VALUES (?, ?)");
  const block = toBlob(bytes);
  rows.forEach((row, at) => row > 0 && insert.run(row, block.subarray(ends[at - 1] ?? 0, ends[at])));
}
