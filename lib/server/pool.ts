import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import { askAlone, type Backend } from "@/lib/questions/backend";
import type { Rendered } from "@/lib/questions/render";
import { UserError } from "@/lib/runtime/errors";
import { workerFile } from "@/lib/runtime/worker-file";
import type { Failure } from "./failure";
import type { Task } from "./question.worker";

export const MAX_QUEUE = 64;

function lane() {
  return new Piscina<Task, Rendered | Failure>({
    filename: workerFile("question"),
    // More start when requests wait, so that they do not slow the first page.
    minThreads: 1,
    maxThreads: Math.max(2, Math.min(4, availableParallelism() >> 1)),
    idleTimeout: Infinity,
    // An idle thread must keep its event loop turning, to take in the other threads' cache entries.
    atomics: "disabled",
  });
}

/** Answers from a database on worker threads, since SQLite's queries block and cannot be interrupted. */
export function openPool(first: string): Backend & { switchTo(file: string): void } {
  let file = first;
  const lanes = { bounded: lane(), openEnded: lane() };
  const backend: Backend = {
    async answer(question, input, signal) {
      const pool = question.openEnded ? lanes.openEnded : lanes.bounded;
      if (pool.queueSize >= MAX_QUEUE) {
        throw new UserError(`${MAX_QUEUE} requests are already waiting. Try again in a moment.`, {
          status: 503,
        });
      }
      const abandoned = new Int32Array(new SharedArrayBuffer(4));
      signal.addEventListener("abort", () => Atomics.store(abandoned, 0, 1));
      const result = await pool.run({ file, name: question.name, input, abandoned });
      if ("status" in result) throw new UserError(result.message, result);
      return result;
    },
    async close() {
      await Promise.all(Object.values(lanes).map((pool) => pool.close()));
    },
  };
  // The home page's first chart loads its columns while the pages and the browser start. A failure is met when it is asked for.
  askAlone(backend, "authenticity").catch(() => undefined);
  return { ...backend, switchTo: (next) => void (file = next) };
}
