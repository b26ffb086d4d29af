import Sqlite from "better-sqlite3";
import { Piscina } from "piscina";
import { createDatabase } from "@/db/open";
import { beginBulkLoad, mergeStep } from "@/lib/build/store/bulk";
import { writeIndexBatch, type IndexBatch } from "./index-batch";

export type IndexTask =
  { kind: "add"; batch: IndexBatch } | { kind: "merge"; first: boolean } | { kind: "close" };

/** An error loses its code between threads, and the code is how a full disk is told. */
export type IndexResult = { merged?: boolean; failure?: { code: string; message: string } };

let opened: Sqlite.Database | undefined;

function open() {
  const sqlite = createDatabase(Piscina.workerData as string).$client;
  beginBulkLoad(sqlite);
  return sqlite;
}

export default function work(task: IndexTask): IndexResult {
  try {
    const sqlite = (opened ??= open());
    if (task.kind === "merge") return { merged: mergeStep(sqlite, "review_index", task.first) };
    if (task.kind === "add") writeIndexBatch(sqlite, "review", task.batch);
    else sqlite.exec("COMMIT").close();
    return {};
  } catch (error) {
    if (!(error instanceof Sqlite.SqliteError)) throw error;
    return { failure: { code: error.code, message: error.message } };
  }
}
