import { randomUUID } from "node:crypto";
import type { Table } from "@uwdata/flechette";
import type { Client, Watcher } from "./client";
import type { Plan } from "./protocol";
import { SparkError } from "./spark-error";

/** What Spark says once it has dropped an idle session, or has been restarted. */
const LOST = /^(INVALID_HANDLE\.SESSION|TABLE_OR_VIEW_NOT_FOUND)/;

/** A Spark session that outlives the server's: its settings and views are made again when they are lost. */
export class Session {
  private id: string;
  private readonly preparations: Plan[] = [];
  private renewal?: Promise<void>;

  /** A session that the user named is joined, and left open at the end. */
  constructor(
    private readonly client: Client,
    private readonly named?: string,
  ) {
    this.id = named ?? randomUUID();
  }

  private async finish(id: string, plan: Plan) {
    const batches = this.client.execute(id, plan);
    while (!(await batches.next()).done);
  }

  /** Runs a plan that later ones depend on. */
  async prepare(plan: Plan) {
    await this.finish(this.id, plan);
    this.preparations.push(plan);
  }

  private async renew() {
    const id = randomUUID();
    for (const plan of this.preparations) await this.finish(id, plan);
    this.id = id;
  }

  async *batches(plan: Plan, watcher?: Watcher): AsyncGenerator<Table> {
    const { id } = this;
    let started = false;
    try {
      for await (const batch of this.client.execute(id, plan, watcher)) {
        started = true;
        yield batch;
      }
    } catch (error) {
      if (started || !(error instanceof SparkError && LOST.test(error.condition ?? ""))) throw error;
      if (id === this.id) await (this.renewal ??= this.renew().finally(() => (this.renewal = undefined)));
      yield* this.client.execute(this.id, plan, watcher);
    }
  }

  async rows<Row>(plan: Plan, watcher?: Watcher): Promise<Row[]> {
    const rows: Row[] = [];
    for await (const batch of this.batches(plan, watcher))
      for (const row of batch.toArray()) rows.push(row as Row);
    return rows;
  }

  async close() {
    if (this.id !== this.named) await this.client.release(this.id);
    await this.client.close();
  }
}
