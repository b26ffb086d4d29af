import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { totalmem } from "node:os";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { packageRoot } from "@/db/package-root";
import { officialFile } from "@/lib/demo/official-files";
import { installSpark } from "@/scripts/setup/tools/spark.mjs";

interface Run {
  seconds: number;
  /** Matching reviews by cuisine. */
  counts: Record<string, number>;
}

/** One run for each lexicon, over the JSON files and over Parquet cached in memory. */
export interface SparkPeer {
  version: string;
  json: Run[];
  parquet: Run[];
}

/** Times PySpark on every core of this machine, without its start-up. A lexicon is a list of lower-case substrings. */
export async function timeSpark(
  folder: string,
  scratch: string,
  lexicons: string[][],
  cuisines: [category: string, cuisine: string][],
): Promise<SparkPeer> {
  const { python, env } = installSpark();
  mkdirSync(scratch, { recursive: true });
  const own = mkdtempSync(resolve(scratch, "spark-"));
  try {
    const script = join(packageRoot, "scripts", "bench", "peers", "spark_peer.py");
    const child = spawn(python, [script], { cwd: own, env, stdio: ["pipe", "pipe", "inherit"] });
    child.stdin.end(
      JSON.stringify({
        reviews: resolve(officialFile(folder, "review")),
        businesses: resolve(officialFile(folder, "business")),
        scratch: own,
        memory: `${Math.floor(totalmem() / 2 ** 21)}m`,
        lexicons,
        cuisines,
      }),
    );
    const [output, [status]] = await Promise.all([text(child.stdout), once(child, "close")]);
    if (status !== 0) throw new Error(`PySpark ended with status ${status}.`);
    return JSON.parse(output.trim().split("\n").at(-1) ?? "") as SparkPeer;
  } finally {
    rmSync(own, { recursive: true, force: true, maxRetries: 5 });
  }
}
