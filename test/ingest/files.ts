import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ingest } from "@/lib/build/ingest/ingest";
import { openFixture, temporaryFolder } from "@/test/fixture";

/** Writes `{ name: content }` into a new folder. */
export function folderOf(files) {
  const folder = join(temporaryFolder(), "in");
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export async function loadPaths(paths, options = {}) {
  const db = join(temporaryFolder(), "test.db");
  const report = await ingest({ paths, db, ...options });
  const { dataset } = openFixture(db);
  return {
    report,
    dataset,
    rows: (sql) => dataset.sqlite.prepare(sql).raw().all(),
    note: (pattern) => report.notes.find((note) => pattern.test(note.message)),
  };
}

export const load = (files, options = {}) => loadPaths([folderOf(files)], options);

export { tarOf, zipOf } from "./samples/packing";
