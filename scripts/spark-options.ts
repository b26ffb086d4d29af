import { Option } from "commander";
import type { Input } from "@/lib/questions/ask";
import { render } from "@/lib/questions/render";
import { UserError } from "@/lib/runtime/errors";
import { Cluster, type OpenCluster } from "@/lib/spark/open";
import { terminalProgress } from "@/scripts/progress";

export interface SparkFlags {
  spark?: string;
  reviews?: string;
  businesses?: string;
}

export const SPARK_EXAMPLE =
  "--spark sc://localhost:15002 --reviews s3a://yelp/reviews.parquet --businesses s3a://yelp/businesses.parquet";

export const sparkOptions = () => [
  new Option("--spark <url>", "run the study on this Spark Connect server, in place of --db").conflicts("db"),
  new Option("--reviews <location>", "with --spark: Parquet or JSON lines, where the cluster can read them"),
  new Option("--businesses <location>", "with --spark: the same for the businesses"),
];

/** Shows the cluster's jobs on standard error while `work` runs, and stops them if it fails. */
async function watched<Result>(cluster: Cluster, work: Promise<Result>): Promise<Result> {
  const progress = terminalProgress();
  try {
    const result = await cluster.watch(work, progress);
    progress.end();
    return result;
  } catch (error) {
    progress.end(false);
    await cluster.close();
    throw error;
  }
}

/** Opens the cluster that the flags name, if any. Ctrl-C then stops its jobs before the process ends. */
export async function openSpark({
  spark,
  reviews,
  businesses,
}: SparkFlags): Promise<OpenCluster | undefined> {
  if ((spark ?? reviews ?? businesses) === undefined) return undefined;
  if (spark === undefined || reviews === undefined || businesses === undefined)
    throw new UserError(`--spark, --reviews and --businesses go together, as in: ${SPARK_EXAMPLE}`);
  const cluster = new Cluster({ spark, reviews, businesses });
  const stop = (signal: NodeJS.Signals) =>
    void cluster.close().finally(() => process.exit(signal === "SIGINT" ? 130 : 143));
  process.once("SIGINT", stop).once("SIGTERM", stop);
  return watched(cluster, cluster.open());
}

export async function answerOnSpark({ cluster, sourceFor }: OpenCluster, name: string, input: Input) {
  const rendered = await watched(cluster, render(sourceFor(), name, input));
  await cluster.close();
  return rendered;
}
