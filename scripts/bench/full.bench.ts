import { existsSync, mkdirSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { join } from "node:path";
import { Command, Option } from "commander";
import { Dataset } from "@/lib/corpus/dataset";
import { FILE_KINDS, officialFile } from "@/lib/demo/official-files";
import { wholeNumber } from "@/scripts/options";
import { secondsToFirstChart } from "./full/first-chart";
import { againstDuckDb, narrowLexicons, type NarrowRuns } from "./full/study-requests";
import { timeThemes } from "./full/theme-requests";
import { timeAdding, timeUpgrade } from "./full/upkeep";
import { timeViews, timeWorstRequests } from "./full/view-requests";
import { hasFastText, trainFastText, writeTrainingFile } from "./model/model-peers";
import { median, runCommand, serve } from "./ours";
import { CATEGORY_CUISINES } from "./peers/duckdb-peer";
import { timeSpark } from "./peers/spark-peer";
import { againstDatasette, sqliteUtilsSeconds } from "./peers/sqlite-peers";
import { expectAgreement, gigabytes, printHeader, printRatio, printSize, printTime } from "./results";
import { scaledFolder } from "./scaling/scale";

const PARTS = ["ingest", "training", "views", "duckdb", "sqlite-utils", "spark", "fasttext", "add"] as const;

interface Options {
  reviews: number;
  work: string;
  upgrade?: string;
  skip?: (typeof PARTS)[number][];
}

async function againstSpark(folder: string, work: string, { runs }: NarrowRuns) {
  const asked = runs.slice(0, 3);
  const spark = await timeSpark(
    folder,
    work,
    asked.map(({ word }) => [word]),
    CATEGORY_CUISINES,
  );
  for (const [source, theirs] of [
    ["JSON", spark.json],
    ["cached Parquet", spark.parquet],
  ] as const) {
    asked.forEach(({ word, counts }, at) =>
      expectAgreement(word, counts, { total: counts.total, ...theirs[at].counts }),
    );
    const [ours, peer] = [asked, theirs].map((each) => median(each.map(({ seconds }) => seconds)));
    printRatio("a new narrow lexicon by cuisine", ours, `Spark ${spark.version}, ${source}`, peer, 100);
  }
}

function againstFastText(db: string, work: string, seconds: number) {
  if (!hasFastText())
    return console.error("fastText is left out: it is not installed (on Debian, the package is fasttext).");
  const scratch = join(work, "fasttext");
  mkdirSync(scratch, { recursive: true });
  const dataset = Dataset.open(db);
  const { wall } = trainFastText(writeTrainingFile(dataset, scratch), scratch);
  dataset.close();
  rmSync(scratch, { recursive: true });
  printRatio("training, the whole command", seconds, "fastText", wall, 1.2);
}

async function bench(paths: string[], { reviews, work, upgrade, skip = [] }: Options) {
  const runs = (part: (typeof PARTS)[number]) => !skip.includes(part);
  const folder = await scaledFolder(paths, work, reviews);
  const db = `${folder}.db`;
  const input = FILE_KINDS.reduce((sum, kind) => sum + statSync(officialFile(folder, kind)).size, 0);
  console.log(`${reviews.toLocaleString("en-US")} reviews, ${gigabytes(input)} of JSON.`);
  console.log(
    `${availableParallelism()} cores of ${cpus()[0].model}, ${gigabytes(totalmem())}, Node ${process.version}.\n`,
  );
  printHeader();

  if (runs("ingest")) rmSync(db, { force: true });
  const ingest = existsSync(db) ? undefined : await runCommand(["ingest", folder, "--db", db]);
  if (ingest) printSize(`peak memory of ingest (${ingest.seconds.toFixed(0)} s)`, ingest.peakBytes, 2e9);
  const training = runs("training") ? await runCommand(["train", "--db", db]) : undefined;
  if (training)
    printSize(`peak memory of training (${training.seconds.toFixed(0)} s)`, training.peakBytes, 2e9);
  printSize("the database file, against the JSON", statSync(db).size, input);

  if (runs("views")) printTime("server start to the first chart", await secondsToFirstChart(db), 2);
  const server = await serve(db);
  try {
    const narrow = await narrowLexicons(server);
    if (runs("views")) await timeViews(server);
    if (runs("duckdb")) {
      const { peer, scan } = await againstDuckDb(server, folder, narrow);
      await timeThemes(server, peer, scan);
    }
    if (runs("views")) await timeWorstRequests(server, reviews);
    if (runs("sqlite-utils")) {
      const file = join(work, "peer.db");
      const seconds = await sqliteUtilsSeconds(folder, file);
      if (ingest) printRatio("ingest", ingest.seconds, "sqlite-utils", seconds, 2.5);
      await againstDatasette(server, file);
      rmSync(file);
    }
    if (runs("spark")) await againstSpark(folder, work, narrow);
  } finally {
    printSize("peak memory of the server", await server.stop(), 1e9);
  }
  if (training && runs("fasttext")) againstFastText(db, work, training.seconds);
  if (runs("add")) await timeAdding(folder, db, work);
  if (upgrade) await timeUpgrade(upgrade, work);
}

await new Command("npm run bench --")
  .description("scale a dataset up, and measure Aftertaste and its peers on it in one run")
  .argument("<paths...>", "anything that ingest reads, with businesses and reviews")
  .option("--reviews <number>", "the size to scale to", wholeNumber(1000, 50_000_000), 6_990_280)
  .option("--work <folder>", "where the scaled files and databases are kept", ".cache/bench")
  .option("--upgrade <file>", "a database of an earlier format, a copy of which is upgraded")
  .addOption(new Option("--skip <parts...>", "parts to leave out").choices(PARTS))
  .action(bench)
  .parseAsync();
