import { randomUUID } from "node:crypto";
import { statSync } from "node:fs";
import { UserError } from "@/lib/runtime/errors";
import type { ProgressReport } from "@/lib/runtime/progress";
import { runJob } from "./job";
import { clearDraft } from "./leftovers";
import type { Jobs } from "./load.worker";
import { outcomeOf } from "./outcome";
import { LIMITS, readingOptions, type Mode, type Settings } from "./requests";
import type { Load, LoadStatus } from "./status";
import { checkLimits, Upload, type Announced } from "./upload";
import { refusalForPage } from "./wording";

export interface LoadTarget {
  db: string;
  /** Called when `db` has new data. */
  onLoaded(): void;
  /** How long uploaded files wait for a page that has stopped asking after them. */
  patienceMilliseconds?: number;
}

/** A hidden tab may ask only once a minute. */
export const PATIENCE_MILLISECONDS = 10 * 60_000;

const identityOf = (file: string) => statSync(file, { throwIfNoEntry: false })?.ino;

function explained(error: unknown, db: string): unknown {
  const { syscall, code } = error as NodeJS.ErrnoException;
  if (code === "ECONNRESET") return new UserError("The upload was cut off. Nothing was changed.");
  if (error instanceof UserError) return new UserError(refusalForPage(error.message).message, error);
  if (!syscall) return error;
  return new UserError(
    `The files could not be saved beside ${db} (${code}). Its disk may be full or read-only. Nothing was changed.`,
    { status: 507 },
  );
}

interface Current {
  load: Load;
  upload: Upload;
}

/** The server's one load at a time, from its announced files to its summary. */
export class Loading {
  private current?: Current;
  private revision = 0;
  private stageStarted = 0;
  private running?: { stop: AbortController; ended: Promise<void> };
  private abandonment?: NodeJS.Timeout;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly target: LoadTarget) {}

  status(): LoadStatus {
    this.renew();
    const load = this.current?.load;
    const seconds = (Date.now() - this.stageStarted) / 1000;
    return {
      limits: LIMITS,
      revision: this.revision,
      load: load ? { ...load, progress: load.progress && { ...load.progress, seconds } } : null,
    };
  }

  begin(files: Announced[]) {
    return this.inTurn(async () => {
      checkLimits(files);
      if (this.isIn("loading", "training"))
        throw new UserError("A load is running. Wait for it to end, or cancel it.", { status: 409 });
      await this.discard();
      const upload = await Upload.open(this.target.db, files).catch((error: unknown) => {
        throw explained(error, this.target.db);
      });
      const { bytes } = upload;
      const load: Load = { id: randomUUID(), phase: "uploading", files: files.length, bytes, settings: {} };
      this.current = { load, upload };
    });
  }

  /** The last file to arrive starts the preview. Any fault in one ends the load. */
  async receive(id: string, at: number, chunks: AsyncIterable<Buffer>) {
    const current = this.expect(id, "uploading");
    const { load, upload } = current;
    if (!upload.awaits(at))
      throw new UserError(`File ${at} was not announced, or has been sent.`, { parameter: "file" });
    try {
      await upload.receive(at, chunks, () => {
        this.renew();
        this.report(load, { stage: "Copying", done: upload.received, total: upload.bytes, unit: "bytes" });
      });
    } catch (cause) {
      const error = explained(cause, this.target.db);
      await upload.remove();
      load.refusal ??= { message: (error as Error).message, settings: [] };
      load.phase = "failed";
      throw error;
    }
    await this.inTurn(async () => {
      if (upload.complete && this.current === current && this.isIn("uploading")) this.recognise(current);
    });
  }

  preview(id: string, settings: Settings) {
    return this.inTurn(async () => this.recognise(await this.settle(id, settings)));
  }

  start(id: string, settings: Settings, mode: Mode) {
    return this.inTurn(async () => {
      const current = await this.settle(id, settings);
      this.run(current.load, "loading", (signal) => this.ingest(current, mode, signal));
    });
  }

  /** Once the new data is in place, there is only training to stop, and the summary stays. */
  cancel(id: string) {
    return this.inTurn(async () => {
      const { load } = this.expect(id);
      const wasRunning = this.isIn("loading", "training");
      await this.stop();
      if (!(wasRunning && load.outcome)) await this.discard();
    });
  }

  close() {
    return this.inTurn(() => this.discard());
  }

  /** Each step waits for disks and processes, and must not meet another halfway. */
  private inTurn(step: () => Promise<void>): Promise<void> {
    const done = this.queue.then(step);
    this.queue = done.catch(() => {});
    return done;
  }

  private isIn(...phases: Load["phase"][]) {
    return phases.some((phase) => phase === this.current?.load.phase);
  }

  private expect(id: string, ...phases: Load["phase"][]): Current {
    const { current } = this;
    if (current?.load.id !== id)
      throw new UserError("This load has ended, or another has taken its place.", { status: 404 });
    if (phases.length > 0 && !this.isIn(...phases))
      throw new UserError(`That cannot be done while the load is "${current.load.phase}".`, { status: 409 });
    return current;
  }

  private async settle(id: string, settings: Settings) {
    const current = this.expect(id, "recognising", "ready");
    readingOptions(settings);
    await this.stop();
    current.load.settings = settings;
    return current;
  }

  private renew() {
    clearTimeout(this.abandonment);
    this.abandonment = setTimeout(() => {
      if (this.isIn("uploading", "recognising", "ready")) this.close().catch(console.error);
      else if (this.isIn("loading")) this.renew();
    }, this.target.patienceMilliseconds ?? PATIENCE_MILLISECONDS).unref();
  }

  private report(load: Load, progress: ProgressReport) {
    if (progress.stage !== load.progress?.stage) this.stageStarted = Date.now();
    load.progress = { ...progress, seconds: 0 };
  }

  private run(load: Load, phase: Load["phase"], work: (signal: AbortSignal) => Promise<void>) {
    const stop = new AbortController();
    load.phase = phase;
    load.progress = undefined;
    const ended = work(stop.signal).catch(async (error: Error) => {
      console.error(error);
      Object.assign(load, { phase: "failed", refusal: { message: error.message, settings: [] } });
      await this.current?.upload.remove().catch(console.error);
    });
    this.running = { stop, ended };
  }

  private async stop() {
    this.running?.stop.abort();
    await this.running?.ended;
  }

  private async discard() {
    await this.stop();
    await this.current?.upload.remove();
    this.current = undefined;
  }

  private job<Name extends keyof Jobs>(
    name: Name,
    { load, upload }: Current,
    signal: AbortSignal,
    mode?: Mode,
  ) {
    const { folder, inputs } = upload;
    const order = { db: this.target.db, folder, inputs, settings: load.settings, mode };
    return runJob(name, order, signal, (progress) => this.report(load, progress));
  }

  private recognise(current: Current) {
    const { load } = current;
    this.run(load, "recognising", async (signal) => {
      const ending = await this.job("preview", current, signal);
      if (signal.aborted) return;
      if ("result" in ending) load.preview = ending.result;
      else load.refusal = refusalForPage(ending.failure);
      if (!load.preview) await current.upload.remove();
      load.phase = load.preview ? "ready" : "failed";
    });
  }

  private async ingest(current: Current, mode: Mode, signal: AbortSignal) {
    const { load, upload } = current;
    const { db } = this.target;
    load.refusal = undefined;
    const before = identityOf(db);
    const ending = await this.job("ingest", current, signal, mode);
    await clearDraft(db);
    // A process can be killed after it has put the new database in place, and before it has said so.
    if ("failure" in ending && (!ending.killed || identityOf(db) === before)) {
      load.refusal = refusalForPage(
        ending.killed ? `${ending.failure} Nothing was changed.` : ending.failure,
      );
      // The preview says what is loaded, which may be the very reason.
      if (!signal.aborted) this.recognise(current);
      return;
    }
    const outcome = "result" in ending ? ending.result : outcomeOf(db);
    this.target.onLoaded();
    await upload.remove();
    Object.assign(load, { phase: "training", outcome, preview: undefined, progress: undefined });
    this.revision++;
    const trained = await this.job("train", current, signal);
    await clearDraft(db);
    if ("failure" in trained)
      outcome.untrained = signal.aborted
        ? "Training was stopped. It starts again after the next load or addition."
        : trained.failure;
    Object.assign(load, { phase: "done", progress: undefined });
    this.revision++;
  }
}
