import type { Database } from "better-sqlite3";
import { toBlob } from "@/lib/corpus/dataset";
import type { TextKind } from "@/lib/corpus/words/stream";

/** What an index gets for each text of a batch, as one block of tokens, which crosses threads cheaply. */
export interface IndexBatch {
  firstRow: number;
  bytes: Uint8Array<ArrayBuffer>;
  ends: number[];
}

export function writeIndexBatch(sqlite: Database, kind: TextKind, { firstRow, bytes, ends }: IndexBatch) {
  const insert = sqlite.prepare(`INSERT INTO ${kind}_index (rowid, text) VALUES (?, ?)`);
  const block = toBlob(bytes);
  ends.forEach((end, at) => insert.run(firstRow + at, block.subarray(ends[at - 1] ?? 0, end)));
}
