import { createDatabase } from "@/db/open";
import type { IngestReport } from "@/db/report";
import { derive } from "@/lib/build/derive/derive";
import { expectedBytes } from "@/lib/build/file/expected-bytes";
import { replaceDatabase } from "@/lib/build/file/replace";
import { storedDocument } from "@/lib/build/file/stored-document";
import { Store } from "@/lib/build/store/store";
import { reviewIndexer } from "@/lib/build/store/words/review-indexer";
import { Dataset } from "@/lib/corpus/dataset";
import type { ReadingOptions } from "@/lib/formats/batch";
import { Notes } from "@/lib/formats/notes";
import type { Unpacking } from "@/lib/formats/read/containers";
import { dataFiles } from "@/lib/formats/read/data-files";
import { listInputs, type Input, type Labelled } from "@/lib/formats/read/inputs";
import { Refusals } from "@/lib/formats/refusals";
import type { OnProgress } from "@/lib/runtime/progress";
import { Loader } from "./load";

export interface IngestOptions extends ReadingOptions {
  paths: (string | Labelled)[];
  db: string;
  /** The name of the business whose reviews do not name it. */
  business?: string;
  onProgress?: OnProgress;
}

/** Below this, starting threads takes longer than the work they would share. */
export const THREADED_BYTES = 4 * 2 ** 20;

interface Run extends ReadingOptions {
  business?: string;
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
  const indexer = reviewIndexer(dataset.sqlite, run.scratch, run.threaded);
  try {
    const store = new Store(dataset, run.notes, indexer, run.business?.trim() || undefined);
    const refusals = new Refusals(run.notes, run, "Nothing was changed. ");
    const loader = new Loader(store, run.notes, refusals, run, run.threaded);
    await read(inputs, loader, refusals, run).finally(() => loader.close());
    loader.account.finish(run.notes, run.columns);
    run.onProgress({ stage: "Indexing" });
    return { ...(await store.finish()), sources: loader.sources };
  } finally {
    await indexer.close();
  }
}

/** Builds a database from archives, folders or files. The old one stays whole until the new one is. */
export async function ingest({
  paths,
  db,
  onProgress = () => {},
  ...options
}: IngestOptions): Promise<IngestReport> {
  const inputs = listInputs(paths, db);
  const expected = inputs.reduce((sum, input) => sum + expectedBytes(input), 0);
  const threaded = expected > THREADED_BYTES;
  return replaceDatabase(db, expected, async (draft, scratch) => {
    const dataset = new Dataset(createDatabase(draft));
    try {
      const notes = new Notes();
      const stored = await fill(dataset, inputs, { ...options, scratch, notes, threaded, onProgress });
      if (storedDocument(db, "model") !== undefined) {
        notes.add(
          "warning",
          null,
          'The model trained on the old data was dropped. Run "aftertaste train" for a new one',
        );
      }
      const report = {
        ...stored,
        createdAt: new Date().toISOString(),
        notes: notes.list(),
      };
      dataset.putDocument("report", report);
      await derive(dataset, threaded, onProgress);
      return report;
    } finally {
      dataset.close();
    }
  });
}
