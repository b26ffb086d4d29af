import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import type { IngestReport } from "@/db/report";
import { storedDocument } from "@/lib/build/file/stored-document";
import { ingest } from "@/lib/build/ingest/ingest";
import { train } from "@/lib/build/train/train";
import { listInputs, type Labelled } from "@/lib/formats/read/inputs";
import { UserError } from "@/lib/runtime/errors";
import type { OnProgress, ProgressReport } from "@/lib/runtime/progress";
import { toFailure } from "@/lib/server/failure";
import { outcomeOf } from "./outcome";
import { preview, WHOLE } from "./preview";
import { readingOptions, type Mode, type Settings } from "./requests";
import type { Preview } from "./status";
import { notesForPage } from "./wording";

export interface Order {
  db: string;
  /** The upload's. */
  folder: string;
  inputs: Labelled[];
  settings: Settings;
  mode?: Mode;
}

export type Jobs = typeof jobs;

export type Message = { progress: ProgressReport } | { result: unknown } | { failure: string };

const REPORT_MILLISECONDS = 200;

function realRows(db: string) {
  const report = storedDocument(db, "report") as IngestReport | undefined;
  return report && !report.synthetic ? report.rows : undefined;
}

const jobs = {
  async preview({ db, folder, inputs, settings }: Order): Promise<Preview> {
    const scratch = join(folder, "preview");
    const found = await preview(
      listInputs(inputs, db),
      readingOptions(settings),
      scratch,
      settings.whole ? WHOLE : undefined,
    );
    return { ...found, notes: notesForPage(found.notes), loaded: realRows(db) };
  },

  async ingest({ db, inputs, settings, mode }: Order, onProgress: OnProgress) {
    if (mode === undefined && realRows(db))
      throw new UserError(
        "Real data is loaded. Nothing was changed. Choose whether to replace it or add to it.",
      );
    const { business } = settings;
    await ingest({
      ...readingOptions(settings),
      paths: inputs,
      db,
      business,
      add: mode === "add",
      onProgress,
    });
    return outcomeOf(db);
  },

  async train({ db }: Order, onProgress: OnProgress) {
    if (storedDocument(db, "model") === undefined) await train({ db, onProgress });
  },
};

function progressSender(): OnProgress {
  let last = { stage: "", at: 0 };
  return (progress) => {
    if (progress.stage === last.stage && Date.now() - last.at < REPORT_MILLISECONDS) return;
    last = { stage: progress.stage, at: Date.now() };
    process.send?.({ progress } satisfies Message);
  };
}

// As in the command: with memory to spare, V8 would let garbage grow to three times what is in use.
setFlagsFromString("--heap-growing-percent=60");

// The server has died. Leaving through "exit" removes the draft.
process.once("disconnect", () => process.exit(1));

process.once("message", async ({ job, order }: { job: keyof Jobs; order: Order }) => {
  const message: Message = await jobs[job](order, progressSender()).then(
    (result) => ({ result: result ?? null }),
    (error: unknown) => ({ failure: toFailure(error, "read these files").message }),
  );
  process.send?.(message, () => process.exit(0));
});
