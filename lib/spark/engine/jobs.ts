import { randomUUID } from "node:crypto";
import { UserError } from "@/lib/runtime/errors";
import type { JobBoard, JobReport } from "@/lib/runtime/job-board";
import type { Watcher } from "@/lib/spark/connect/client";

const MAX_JOBS = 32;

/** A reader who changes a filter drops one request and sends another, which needs the same job. */
const GRACE_MILLISECONDS = 2000;

/** Work on the cluster that several requests can wait for. It is stopped once none does. */
export class Job<Result> {
  readonly id = randomUUID();
  readonly result: Promise<Result>;
  private readonly started = Date.now();
  private readonly stop = new AbortController();
  private tasks = { done: 0, total: 0 };
  private waiting = 0;
  private grace?: NodeJS.Timeout;

  constructor(
    private readonly label: string,
    work: (watcher: Watcher) => Promise<Result>,
  ) {
    this.result = work({
      signal: this.stop.signal,
      onTasks: (done, total) => (this.tasks = { done, total }),
    });
  }

  report(): JobReport {
    return { id: this.id, label: this.label, ...this.tasks, seconds: (Date.now() - this.started) / 1000 };
  }

  cancel() {
    this.stop.abort(new UserError("The Spark job was cancelled.", { status: 502 }));
  }

  async wait(signal?: AbortSignal): Promise<Result> {
    const leave = () => {
      if (--this.waiting === 0) this.grace = setTimeout(() => this.cancel(), GRACE_MILLISECONDS).unref();
    };
    this.waiting++;
    clearTimeout(this.grace);
    if (signal?.aborted) leave();
    signal?.addEventListener("abort", leave);
    return this.result.finally(() => signal?.removeEventListener("abort", leave));
  }
}

export class Jobs implements JobBoard {
  private readonly running = new Set<Job<unknown>>();
  /** How many have been sent to the cluster. */
  started = 0;

  start<Result>(label: string, work: (watcher: Watcher) => Promise<Result>): Job<Result> {
    if (this.running.size >= MAX_JOBS)
      throw new UserError(`${MAX_JOBS} Spark jobs are already running. Try again in a moment.`, {
        status: 503,
      });
    const job = new Job(label, work);
    const forget = () => this.running.delete(job);
    this.started++;
    this.running.add(job);
    job.result.then(forget, forget);
    return job;
  }

  list(): JobReport[] {
    return [...this.running].map((job) => job.report());
  }

  cancel(ids: string[]): number {
    const chosen = [...this.running].filter(({ id }) => ids.includes(id));
    for (const job of chosen) job.cancel();
    return chosen.length;
  }
}

export const throwIfAbandoned = (signal?: AbortSignal) => {
  if (signal?.aborted) throw new UserError("The client went away.", { status: 499 });
};
