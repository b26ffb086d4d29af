import { businesses } from "@/db/schema";
import type { Dataset } from "@/lib/corpus/dataset";
import type { Source } from "@/lib/questions/ask";
import { UserError } from "@/lib/runtime/errors";
import type { OnProgress } from "@/lib/runtime/progress";
import { copyBusinesses } from "./businesses";
import { connect } from "./connect/client";
import { parseEndpoint } from "./connect/endpoint";
import { Session } from "./connect/session";
import { sparkEngines } from "./engine";
import { CACHE_VARIABLE } from "./engine/count-job";
import { Jobs } from "./engine/jobs";
import { applySettings, checkLocation, openBusinesses, openReviews } from "./engine/tables";

export interface ClusterOptions {
  spark: string;
  reviews: string;
  businesses: string;
  /** Where the copy of the businesses is kept. */
  folder?: string;
}

export interface OpenCluster {
  cluster: Cluster;
  /** A source for one request. Once the signal aborts, jobs that nobody else waits for are stopped. */
  sourceFor(signal?: AbortSignal): Source;
}

function maxBytes(): number {
  const given = process.env[CACHE_VARIABLE] || "1024";
  if (!/^[1-9]\d{0,5}$/.test(given))
    throw new UserError(`${CACHE_VARIABLE} must be a whole number of megabytes.`);
  return Number(given) * 2 ** 20;
}

/** A Spark cluster that holds the reviews, with a local copy of their businesses. */
export class Cluster {
  readonly jobs = new Jobs();
  private session?: Session;
  private dataset?: Dataset;

  constructor(private readonly options: ClusterOptions) {}

  /** Connects, copies the businesses and counts the reviews. */
  async open(): Promise<OpenCluster> {
    const { options, jobs } = this;
    const limit = maxBytes();
    for (const flag of ["reviews", "businesses"] as const) checkLocation(flag, options[flag]);
    const endpoint = parseEndpoint(options.spark);
    const session = (this.session = new Session(await connect(endpoint), endpoint.session));
    await applySettings(session);
    const reviews = await openReviews(session, options.reviews);
    const lines = await openBusinesses(session, options.businesses);
    const dataset = (this.dataset = await jobs.start("Copying the businesses", (watcher) =>
      copyBusinesses(session, lines, options.folder ?? ".aftertaste", watcher),
    ).result);
    const ids = dataset.db.select({ id: businesses.id, row: businesses.row }).from(businesses).all();
    const businessRows = new Map(ids.map(({ id, row }) => [id, row]));
    const engines = await sparkEngines({ session, jobs, reviews, businessRows, maxBytes: limit });
    const sourceFor = (signal?: AbortSignal) => ({
      dataset,
      engine: engines.engineFor(signal),
      cluster: { reviews: engines.reviews, jobs },
    });
    return { cluster: this, sourceFor };
  }

  /** Reports the oldest running job until `work` ends. */
  async watch<Result>(work: Promise<Result>, onProgress: OnProgress): Promise<Result> {
    const timer = setInterval(() => {
      const [job] = this.jobs.list();
      if (job)
        onProgress({
          stage: job.label,
          ...(job.total > 0 && { done: job.done, total: job.total, unit: "tasks" }),
        });
    }, 100);
    return work.finally(() => clearInterval(timer));
  }

  /** Stops whatever is still running on the cluster. */
  async close() {
    this.jobs.cancel(this.jobs.list().map(({ id }) => id));
    await this.session?.close();
    this.dataset?.close();
  }
}
