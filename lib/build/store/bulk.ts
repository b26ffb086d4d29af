import { setImmediate } from "node:timers/promises";
import type { Database } from "better-sqlite3";
import type { TextIndex } from "@/lib/corpus/words/postings";

/** How much of an index FTS5 gathers in memory before it writes a segment. */
const HASH_BYTES = 64 * 2 ** 20;

/** About a fifth of a second of merging, after which Ctrl-C is heard. */
const MERGE_PAGES = 5000;

const command = (sqlite: Database, index: TextIndex, name: string, value: number) =>
  sqlite.exec(`INSERT INTO ${index} (${index}, rank) VALUES ('${name}', ${value})`);

/** Opens the one transaction that fills a new database, and puts off merging its indexes. */
export function beginBulkLoad(sqlite: Database) {
  // The file is thrown away unless it is finished, so it needs no journal. The driver forbids that by default.
  sqlite.unsafeMode().exec("PRAGMA main.journal_mode = OFF; PRAGMA main.synchronous = OFF; BEGIN");
  for (const index of ["review_index", "tip_index", "business_index"] as const) {
    command(sqlite, index, "hashsize", HASH_BYTES);
    command(sqlite, index, "automerge", 0);
    command(sqlite, index, "crisismerge", 256);
  }
}

/** Merges an index into one segment, a little at a time. */
export async function mergeFully(sqlite: Database, index: TextIndex) {
  sqlite.exec("COMMIT; BEGIN");
  const changes = sqlite.prepare<[], number>("SELECT total_changes()").pluck();
  for (let pages = -MERGE_PAGES; ; pages = MERGE_PAGES, await setImmediate()) {
    const before = changes.get() ?? 0;
    command(sqlite, index, "merge", pages);
    if ((changes.get() ?? 0) - before <= 1) return;
  }
}
