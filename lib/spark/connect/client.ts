import { randomUUID } from "node:crypto";
import type { Table } from "@uwdata/flechette";
import { batchReader } from "./arrow";
import { openChannel } from "./channel";
import type { Endpoint } from "./endpoint";
import { BY_OPERATION, type Plan } from "./protocol";
import { responsesTo } from "./reattach";
import { explainFailure, isServiceError } from "./spark-error";

/** A server that has never answered is more likely a wrong address than a passing fault. */
const PATIENCE_MILLISECONDS = { unheard: 2000, heard: 60_000 };

export interface Watcher {
  signal: AbortSignal;
  onTasks(done: number, total: number): void;
}

export interface Client {
  /** Runs a plan and gives its rows in batches. Aborting, or leaving the loop, stops it on the cluster too. */
  execute(session: string, plan: Plan, watcher?: Watcher): AsyncGenerator<Table>;
  release(session: string): Promise<void>;
  close(): Promise<void>;
}

/** A Spark Connect client. Those on npm need Node 22. */
export async function connect(endpoint: Endpoint): Promise<Client> {
  const [channel, tableOf] = await Promise.all([openChannel(endpoint), batchReader()]);
  const farewells = new Set<Promise<unknown>>();
  let heard = false;
  const patience = () => PATIENCE_MILLISECONDS[heard ? "heard" : "unheard"];

  /** Spark keeps a job running, and its results, for a client that may come back, until it is told otherwise. */
  async function dismiss(job: { session: string; operation: string }, running: boolean) {
    if (running) await channel.tell("Interrupt", { ...job, by: BY_OPERATION });
    await channel.tell("ReleaseExecute", { ...job, all: {} });
  }

  async function* execute(session: string, plan: Plan, watcher?: Watcher) {
    watcher?.signal.throwIfAborted();
    const job = { session, operation: randomUUID() };
    let running = true;
    try {
      for await (const { batch, progress } of responsesTo(channel, {
        ...job,
        plan,
        signal: watcher?.signal,
        patience,
      })) {
        heard = true;
        const tasks = (kind: "tasks" | "completed") =>
          progress?.stages.reduce((sum, stage) => sum + stage[kind], 0) ?? 0;
        if (progress) watcher?.onTasks(tasks("completed"), tasks("tasks"));
        if (batch) yield tableOf(batch.arrow);
      }
      running = false;
    } catch (error) {
      throw isServiceError(error) ? explainFailure(error, endpoint) : error;
    } finally {
      const farewell: Promise<unknown> = dismiss(job, running).then(() => farewells.delete(farewell));
      farewells.add(farewell);
    }
  }

  return {
    execute,
    release: (session) => channel.tell("ReleaseSession", { session }),
    close: () => Promise.all(farewells).then(() => channel.close()),
  };
}
