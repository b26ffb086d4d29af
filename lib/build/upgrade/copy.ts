import { setImmediate } from "node:timers/promises";
import { beginBulkLoad } from "@/lib/build/store/bulk";
import { indexBusinesses } from "@/lib/build/store/words/business-index";
import { readTexts } from "@/lib/build/store/words/read-texts";
import { WordStore } from "@/lib/build/store/words/word-store";
import { COLUMNS, Dataset, required } from "@/lib/corpus/dataset";
import { TEXT_KINDS } from "@/lib/corpus/words/stream";
import type { OnProgress } from "@/lib/runtime/progress";
import { repairText } from "@/lib/text/repair";

/** What came from the user's files, beside the texts and the columns. All the rest is worked out again. */
const TABLES = ["businesses", "business_categories", "business_cuisines", "users", "checkins"];
const DOCUMENTS = ["report", "origin"];

const COPIED_ROWS = 50_000;
const READ_ROWS = 1000;

async function copyTable({ sqlite }: Dataset, table: string) {
  const last = sqlite.prepare<[], number | null>(`SELECT max(rowid) FROM old.${table}`).pluck().get() ?? 0;
  const copy = sqlite.prepare(
    `INSERT INTO main.${table} SELECT * FROM old.${table} WHERE rowid > ? AND rowid <= ?`,
  );
  // In steps, between which Ctrl-C is heard.
  for (let done = 0; done < last; done += COPIED_ROWS, await setImmediate())
    copy.run(done, done + COPIED_ROWS);
}

function copyColumns(old: string, dataset: Dataset) {
  const earlier = Dataset.open(old, { anyFormat: true });
  try {
    for (const name of Object.keys(COLUMNS))
      dataset.putArray(name, required(earlier.array(name, Uint8Array), name));
  } finally {
    earlier.close();
  }
}

/** Fills a new database with the rows of one of an earlier format, and reads their texts. */
export async function copyDatabase(old: string, dataset: Dataset, onProgress: OnProgress) {
  const { sqlite } = dataset;
  onProgress({ stage: "Upgrading the database: copying" });
  sqlite.prepare("ATTACH ? AS old").run(old);
  beginBulkLoad(sqlite);
  for (const table of [...TABLES, "reviews", "tips"]) await copyTable(dataset, table);
  // It has no rowid to step by.
  sqlite.exec("INSERT INTO main.business_attributes SELECT * FROM old.business_attributes");
  const copy = sqlite.prepare("INSERT INTO main.documents SELECT * FROM old.documents WHERE name = ?");
  for (const name of DOCUMENTS) copy.run(name);
  sqlite.exec("COMMIT; DETACH old; BEGIN");
  copyColumns(old, dataset);

  const words = new WordStore(dataset);
  for (const kind of TEXT_KINDS) {
    const total = dataset.report.rows[`${kind}s`];
    const next = sqlite
      .prepare<[number], string>(`SELECT text FROM ${kind}s WHERE row > ? ORDER BY row LIMIT ${READ_ROWS}`)
      .pluck();
    for (let done = 0; done < total; done += READ_ROWS, await setImmediate()) {
      onProgress({ stage: `Upgrading the database: reading the ${kind}s`, done, total, unit: `${kind}s` });
      // A stored text stays as it is, since its source may be gone. Only its reading is of the repaired text.
      const texts = next.all(done).map((text) => repairText(text));
      words.add(
        kind,
        readTexts(texts),
        texts.map(() => true),
      );
    }
  }
  onProgress({ stage: "Indexing" });
  await indexBusinesses(sqlite);
  await words.finish();
  sqlite.exec("COMMIT");
}
