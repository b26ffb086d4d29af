import { rmSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Database } from "better-sqlite3";
import { Piscina } from "piscina";
import { mergeFully, mergeStep } from "@/lib/build/store/bulk";
import { workerFile } from "@/lib/runtime/worker-file";
import { writeIndexBatch, type IndexBatch } from "./index-batch";
import type { IndexResult, IndexTask } from "./index.worker";

/** Builds the index of review text, which is the largest single cost of an ingest. */
export interface ReviewIndexer {
  /** Resolves when there is room for another batch. */
  add(batch: IndexBatch): Promise<void>;
  /** A hint that the reviews have probably all come. */
  pause(): void;
  /** Leaves the whole index in the database, whose transaction stays open. */
  finish(): Promise<void>;
  close(): Promise<void>;
}

const directIndexer = (sqlite: Database): ReviewIndexer => ({
  add: async (batch) => writeIndexBatch(sqlite, "review", batch),
  pause() {},
  finish: () => mergeFully((first) => mergeStep(sqlite, "review_index", first)),
  async close() {},
});

/** Enough to keep the other threads busy while FTS5 writes a segment. */
const MAX_WAITING = 96;

const COPIED_PAGES = 20_000;

/** Replaces the database's empty index with the one in `file`, by copying the tables that FTS5 keeps it in. */
async function adoptIndex(sqlite: Database, file: string) {
  sqlite.exec("COMMIT").prepare("ATTACH ? AS built").run(file);
  sqlite.exec(`BEGIN; DELETE FROM main.review_index_data;
    INSERT INTO main.review_index_idx SELECT * FROM built.review_index_idx`);
  const copy = sqlite
    .prepare(
      "INSERT INTO main.review_index_data SELECT * FROM built.review_index_data WHERE id > ? ORDER BY id LIMIT ?",
    )
    .safeIntegers();
  for (let last: number | bigint = -1; ; await setImmediate()) {
    const { changes, lastInsertRowid } = copy.run(last, COPIED_PAGES);
    if (changes < COPIED_PAGES) break;
    last = lastInsertRowid;
  }
  sqlite.exec("COMMIT; DETACH built; BEGIN");
  rmSync(file);
}

/** A database has one writer, so this thread builds the index in a `file` of its own. */
function threadedIndexer(sqlite: Database, file: string): ReviewIndexer {
  const pool = new Piscina<IndexTask, IndexResult>({
    filename: workerFile("index"),
    workerData: file,
    minThreads: 1,
    maxThreads: 1,
    // With room for every task, none is queued, and the thread gets them in order.
    concurrentTasksPerWorker: 2 * MAX_WAITING,
  });
  async function run(task: IndexTask) {
    const transferList = task.kind === "add" ? [task.batch.bytes.buffer] : [];
    const { merged = false, failure } = await pool.run(task, { transferList });
    if (failure) throw Object.assign(new Error(failure.message), failure);
    return merged;
  }
  const merge = () => mergeFully((first) => run({ kind: "merge", first }));
  const waiting: Promise<unknown>[] = [];
  let early: Promise<void> | undefined;
  /** A failure is met when the work is awaited, or not at all if the load has stopped. */
  const later = <T>(work: Promise<T>) => (work.catch(() => {}), work);
  return {
    async add(batch) {
      if (waiting.push(later(run({ kind: "add", batch }))) > MAX_WAITING) await waiting.shift();
    },
    // Only once, since each merge rewrites the whole index.
    pause: () => void (early ??= later(merge())),
    async finish() {
      await Promise.all([...waiting, early]);
      await merge();
      await run({ kind: "close" });
      await adoptIndex(sqlite, file);
    },
    close: () => pool.destroy(),
  };
}

export const reviewIndexer = (sqlite: Database, scratch: string, threaded: boolean) =>
  threaded ? threadedIndexer(sqlite, join(scratch, "index")) : directIndexer(sqlite);
