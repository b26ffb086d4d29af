import { statSync } from "node:fs";
import { createDatabase, explainDamage } from "@/db/open";
import type { IngestReport } from "@/db/report";
import { draftFrom } from "@/lib/build/add/draft";
import { applyModel } from "@/lib/build/add/model";
import { joinedReport } from "@/lib/build/add/report";
import { derive } from "@/lib/build/derive/derive";
import { COPY_ROOM, expectedBytes, THREADED_BYTES } from "@/lib/build/file/expected-bytes";
import { replaceDatabase } from "@/lib/build/file/replace";
import { storedDocument } from "@/lib/build/file/stored-document";
import { Store } from "@/lib/build/store/store";
import { upgrade } from "@/lib/build/upgrade/upgrade";
import { Dataset } from "@/lib/corpus/dataset";
import type { ReadingOptions } from "@/lib/formats/batch";
import { Notes } from "@/lib/formats/notes";
import type { Unpacking } from "@/lib/formats/read/containers";
import { dataFiles } from "@/lib/formats/read/data-files";
import { listInputs, type Input, type Labelled } from "@/lib/formats/read/inputs";
import { Refusals } from "@/lib/formats/refusals";
import { isTrained } from "@/lib/model/stored";
import type { OnProgress } from "@/lib/runtime/progress";
import { Loader } from "./load";

export interface IngestOptions extends ReadingOptions {
  paths: (string | Labelled)[];
  db: string;
  /** The name of the business whose reviews do not name it. */
  business?: string;
  /** Keep what the database holds, with its model, and add these files to it. */
  add?: boolean;
  onProgress?: OnProgress;
}

const MODEL_DROPPED = 'The model trained on the old data was dropped. Run "aftertaste train" for a new one';

interface Run extends ReadingOptions {
  business?: string;
  /** The database that is being added to. */
  earlier?: Dataset;
  scratch: string;
  notes: Notes;
  threaded: boolean;
  onProgress: OnProgress;
}

async function read(inputs: Input[], loader: Loader, refusals: Refusals, run: Run) {
  const { scratch, notes, onProgress } = run;
  const total = inputs.reduce((sum, input) => sum + input.size, 0);
  let finished = 0;
  for (const input of inputs) {
    let bytes = 0;
    const unpacking: Unpacking = {
      scratch,
      onBytes(count) {
        const done = finished + Math.min(input.size, Math.round((bytes += count)));
        onProgress({ stage: "Reading", done, total, unit: "bytes" });
      },
      onBroken: (name, error) => refusals.rest({ name }, error),
    };
    for await (const file of dataFiles(input, unpacking, run, notes)) await loader.load(file);
    finished += input.size;
  }
  if (loader.sources.length > 0) return;
  throw refusals.nothingFound("No reviews, businesses, users, tips or check-ins were found.");
}

/** What the store holds in memory goes with this call, before the summaries need the room. */
async function fill(dataset: Dataset, inputs: Input[], run: Run) {
  const store = new Store(dataset, run.notes, run.business?.trim() || undefined);
  if (run.earlier) await store.resume(run.earlier);
  const refusals = new Refusals(run.notes, run, "Nothing was changed. ");
  const loader = new Loader(store, run.notes, refusals, run, run.threaded);
  await read(inputs, loader, refusals, run).finally(() => loader.close());
  loader.account.finish(run.notes, run.columns);
  run.onProgress({ stage: "Indexing" });
  const stored = await store.finish();
  const createdAt = new Date().toISOString();
  const report = { ...stored, sources: loader.sources, createdAt, notes: run.notes.list() };
  return { report, changes: store.changes() };
}

async function build(draft: string, inputs: Input[], run: Run, threaded: boolean): Promise<IngestReport> {
  const { earlier, onProgress } = run;
  const dataset = earlier ? await draftFrom(earlier, draft, onProgress) : new Dataset(createDatabase(draft));
  try {
    const {
      report,
      changes: { rows, ...reviews },
    } = await fill(dataset, inputs, run);
    dataset.putDocument("report", earlier ? joinedReport(earlier.report, report, reviews) : report);
    await derive(dataset, threaded, onProgress);
    if (earlier && isTrained(earlier) && rows.length > 0)
      await applyModel(earlier, dataset, rows, onProgress);
    return dataset.report;
  } finally {
    dataset.close();
  }
}

const sizeOf = (file: string) => statSync(file, { throwIfNoEntry: false })?.size ?? 0;

/** Builds a database from archives, folders or files, or adds them to it. The old one stays whole until the new one is. */
export async function ingest({
  paths,
  db,
  add = false,
  onProgress = () => {},
  ...options
}: IngestOptions): Promise<IngestReport> {
  const inputs = listInputs(paths, db);
  const expected = inputs.reduce((sum, input) => sum + expectedBytes(input), 0);
  if (add && sizeOf(db) > 0) await upgrade(db, onProgress);
  const needed = expected + (add ? COPY_ROOM * sizeOf(db) : 0);
  return replaceDatabase(db, needed, async (draft, scratch) => {
    const notes = new Notes();
    const earlier = add && sizeOf(db) > 0 ? Dataset.open(db) : undefined;
    if (!earlier && storedDocument(db, "model") !== undefined) notes.add("warning", null, MODEL_DROPPED);
    const run = { ...options, earlier, scratch, notes, threaded: expected > THREADED_BYTES, onProgress };
    try {
      return await build(draft, inputs, run, needed > THREADED_BYTES);
    } catch (error) {
      throw earlier ? explainDamage(error, db) : error;
    } finally {
      earlier?.close();
    }
  });
}
