import type { Bind } from "@/lib/spark/connect/protocol";
import type { Session } from "@/lib/spark/connect/session";
import type { Jobs } from "./jobs";

/** The reviews on a cluster, and how their businesses join the local database. */
export interface Corpus {
  session: Session;
  jobs: Jobs;
  /** SQL for the table of reviews. */
  reviews(bind: Bind): string;
  /** From a business's id to its row, in the order of rows. */
  businessRows: Map<string, number>;
  /** The most that counts may take up, in one job and in the cache. */
  maxBytes: number;
}
