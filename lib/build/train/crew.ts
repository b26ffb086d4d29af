import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import { workerFile } from "@/lib/runtime/worker-file";
import type { Jobs } from "./train.worker";

/** The learner takes reviews in one fixed order on one thread, beside tone and the readers. Every later stage is shared among them all. */
const MAX_THREADS = 6;

type Task<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];
type Result<Name extends keyof Jobs> = ReturnType<Jobs[Name]>;

/** Worker threads that each hold the database open. No job's result depends on which thread ran it. */
export class Crew {
  private readonly pool: Piscina;

  constructor(file: string, threads = Math.min(MAX_THREADS, availableParallelism() + 1)) {
    const filename = workerFile("train");
    this.pool = new Piscina({ filename, minThreads: threads, maxThreads: threads, workerData: file });
  }

  run<Name extends keyof Jobs>(name: Name, task: Task<Name>): Promise<Result<Name>> {
    const result = this.pool.run({ name, task });
    // A job may fail while an earlier one is being awaited. Whoever awaits this one still gets the error.
    result.catch(() => undefined);
    return result;
  }

  /** Results in the tasks' order, with only a few in memory at a time. */
  async *inOrder<Name extends keyof Jobs>(name: Name, tasks: Iterable<Task<Name>>) {
    const running: Promise<Result<Name>>[] = [];
    for (const task of tasks) {
      if (running.push(this.run(name, task)) > 3 * this.pool.maxThreads) yield* running.splice(0, 1);
    }
    yield* running;
  }

  close() {
    return this.pool.destroy();
  }
}
