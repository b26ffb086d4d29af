import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import type { IngestReport } from "@/db/report";
import type { Storable, Store } from "@/lib/build/store/store";
import { BrokenFile, type DataFile, type RawRecord, type ReadingOptions } from "@/lib/formats/batch";
import { surveyed, type Plan } from "@/lib/formats/columns/plan";
import { ColumnAccount } from "@/lib/formats/evidence/account";
import { DateEvidence } from "@/lib/formats/evidence/date-order";
import { RatingEvidence } from "@/lib/formats/evidence/rating-scale";
import type { Notes } from "@/lib/formats/notes";
import type { Task } from "@/lib/formats/records/prepare";
import type { Refusals } from "@/lib/formats/refusals";
import { workerFile } from "@/lib/runtime/worker-file";
import makeStorable from "./prepare.worker";

/** One thread writes, and it cannot keep up with more parsers than this. */
const MAX_PARSERS = 3;

/** With more batches waiting, they outlive the young generation, and the collector has to go through the whole heap. */
const SPARE_BATCHES = 3;

/** How many batches may wait for a date that settles the order of day and month. */
const MAX_UNDECIDED = 400;

/** Takes files through parsing, on other threads if `threaded`, and into the store in their own order. */
export class Loader {
  readonly sources: IngestReport["sources"] = [];
  readonly account = new ColumnAccount();
  private readonly pool?: Piscina<Task, Storable>;

  constructor(
    private readonly store: Store,
    private readonly notes: Notes,
    private readonly refusals: Refusals,
    private readonly options: ReadingOptions,
    threaded: boolean,
  ) {
    if (!threaded) return;
    const threads = Math.min(MAX_PARSERS, availableParallelism());
    this.pool = new Piscina({
      filename: workerFile("prepare"),
      minThreads: threads,
      maxThreads: threads,
      concurrentTasksPerWorker: 1 + SPARE_BATCHES,
      // A batch then dies young, and is never copied by the collector.
      resourceLimits: { maxYoungGenerationSizeMb: 96 },
    });
  }

  /** Keeps several batches in hand, so that parsing runs ahead of storing. */
  private async *prepared(file: DataFile, plan: Plan, place: string, dates: DateEvidence) {
    const ahead: Promise<Storable>[] = [];
    let broken: BrokenFile | undefined;
    try {
      for await (const batch of file.batches) {
        const task = {
          batch,
          place,
          partition: file.partition,
          plan,
          dateOrder: dates.order,
        };
        const transferList = batch.kind === "lines" ? [batch.bytes.buffer] : [];
        const result = this.pool?.run(task, { transferList }) ?? Promise.resolve(makeStorable(task));
        // A failure is met below, in its turn, or not at all if the load has already stopped.
        result.catch(() => {});
        ahead.push(result);
        if (ahead.length > (this.pool ? this.pool.maxThreads + SPARE_BATCHES : 0)) yield* ahead.splice(0, 1);
      }
    } catch (error) {
      if (!(error instanceof BrokenFile)) throw error;
      broken = error;
    }
    yield* ahead;
    if (broken) this.refusals.rest(file, broken);
  }

  async load(unread: DataFile) {
    const { file, plan, close } = await surveyed(unread, this.options);
    if (!plan.doubt) return this.loadPlanned(file, plan);
    await close();
    this.refusals.doubt(file, plan.doubt);
  }

  private async loadPlanned(file: DataFile, plan: Plan) {
    const ratings = new RatingEvidence(file, plan, this.options, this.refusals);
    const place = `${file.name}, ${file.unit}`;
    const dates = new DateEvidence(place, this.options.dates);
    const waiting: Storable[] = [];
    let [records, recognised] = [0, 0];
    this.store.startFile(file.name);
    for await (const next of this.prepared(file, plan, place, dates)) {
      recognised += next.recognised;
      if (recognised === 0 && next.strange) return this.passOver(file, next.strange);
      dates.add(next.dates);
      waiting.push(next);
      if (!dates.order && waiting[0].guessed) {
        if (waiting.length > MAX_UNDECIDED) throw dates.undecided();
        continue;
      }
      for (const first of waiting.splice(0)) {
        const prepared =
          first.guessed && dates.order === "day-first"
            ? makeStorable({ ...first.guessed, dateOrder: dates.order })
            : first;
        for (const { line, cause, ofRating } of prepared.faults)
          if (!ofRating) this.refusals.row(file, line, cause);
        ratings.add(prepared);
        this.account.add(prepared);
        for (const note of prepared.notes) this.notes.merge(note);
        this.store.add(prepared);
        records += prepared.records;
      }
    }
    if (waiting.length > 0) throw dates.undecided();
    ratings.settle(this.notes);
    this.account.endFile(file.name, plan.guessed);
    if (records > 0) this.sources.push({ file: file.name, format: file.format, records });
  }

  private passOver(file: DataFile, first: RawRecord) {
    this.refusals.table(
      file,
      first,
      "are not those of reviews, businesses, users, tips or check-ins",
      "Reviews need text and stars: name their columns, as in --column text=Body --column stars=Score",
    );
  }

  async close() {
    await this.pool?.destroy();
  }
}
