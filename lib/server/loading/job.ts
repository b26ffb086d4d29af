import { fork } from "node:child_process";
import type { OnProgress } from "@/lib/runtime/progress";
import { workerFile } from "@/lib/runtime/worker-file";
import type { Jobs, Message, Order } from "./load.worker";

export type Ending<Name extends keyof Jobs> =
  { result: Awaited<ReturnType<Jobs[Name]>> } | { failure: string; killed?: true };

const DIED = "The work was stopped from outside, perhaps for want of memory.";

/** Runs a job in a process of its own, which can be killed even in the middle of an SQL statement. */
export function runJob<Name extends keyof Jobs>(
  job: Name,
  order: Order,
  signal: AbortSignal,
  onProgress: OnProgress,
): Promise<Ending<Name>> {
  return new Promise((resolve) => {
    let ending: Ending<Name> = { failure: DIED, killed: true };
    const child = fork(workerFile("load"), { execArgv: [], signal, killSignal: "SIGKILL" });
    child.on("message", (message: Message) => {
      if ("progress" in message) onProgress(message.progress);
      else ending = message as Ending<Name>;
    });
    child.on("error", (error) => signal.aborted || console.error(error));
    child.on("close", () => resolve(ending));
    child.send({ job, order });
  });
}
