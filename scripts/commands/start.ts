import { createHash } from "node:crypto";
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { withDatabaseLock } from "@/lib/build/file/lock";
import { storedDocument } from "@/lib/build/file/stored-document";
import { Dataset } from "@/lib/corpus/dataset";
import { writeDemo } from "@/lib/demo/demo";
import { version } from "@/package.json";
import { prepareDashboard, type DashboardOptions } from "@/scripts/dashboard";
import { allowLoadingOption, databaseOption, examples, hostOption, portOption } from "@/scripts/options";
import { ingestOptions, runIngest, type IngestFlags } from "./ingest";
import { serveDatabase } from "./serve";
import { runTrain } from "./train";

const DEMO_FOLDER = ".aftertaste";

/** The document that says which files, read with which flags, a database came from. */
const ORIGIN = "origin";

function originOf(
  paths: string[],
  { skipBadRows, column, dates, encoding, scale, business, add }: IngestFlags,
): string | undefined {
  if (!paths.every(existsSync)) return undefined;
  const files = paths.flatMap((path) =>
    statSync(path).isDirectory()
      ? readdirSync(path, { recursive: true, encoding: "utf8" })
          .sort()
          .map((name) => join(path, name))
      : path,
  );
  const stamps = files.flatMap((file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    // The database may lie among the files that it is made from.
    return stats?.isFile() && !/\.db\b[^/\\]*$/.test(file)
      ? [[resolve(file), stats.size, stats.mtimeMs]]
      : [];
  });
  // Without the later flags, the hash must stay what an earlier release stored.
  const later = [scale, business, add].some((flag) => flag !== undefined) ? [scale, business, add] : [];
  return createHash("sha256")
    .update(JSON.stringify([stamps, skipBadRows, column, dates, encoding, ...later]))
    .digest("hex");
}

async function load(paths: string[], flags: IngestFlags) {
  const { db } = flags;
  const origin = originOf(paths, flags);
  if (origin !== undefined && storedDocument(db, ORIGIN) === origin) {
    return console.error(`${db} already holds these files. To load them afresh, run "aftertaste ingest".`);
  }
  await runIngest(paths, flags);
  await withDatabaseLock(db, () => {
    const dataset = Dataset.open(db, { writable: true });
    dataset.putDocument(ORIGIN, origin ?? null);
    dataset.close();
  });
}

async function demoDatabase(): Promise<string> {
  const db = join(DEMO_FOLDER, `demo-${version}.db`);
  console.error(
    "There is no database here yet, so this is synthetic demo data. Drop your reviews on the Data page, or pass their path, to load them.",
  );
  if (existsSync(db)) return db;
  const out = join(DEMO_FOLDER, "demo-files");
  await runIngest(writeDemo({ out }), { db });
  rmSync(out, { recursive: true });
  return db;
}

async function start(paths: string[], options: IngestFlags & DashboardOptions & { open: boolean }) {
  await prepareDashboard(options);
  if (paths.length > 0) await load(paths, options);
  const own = existsSync(options.db);
  const db = own ? options.db : await demoDatabase();
  if ((paths.length > 0 || !own) && storedDocument(db, "model") === undefined) await runTrain({ db });
  const address = await serveDatabase(db, options);
  if (!options.open || !process.stdout.isTTY) return;
  const { default: open } = await import("open");
  // Without a browser, the printed address is enough.
  await open(address).catch(() => undefined);
}

export const startCommand = new Command("start")
  .description(
    "ingest, train and serve; with no path, serve your database or else the demo (the default command)",
  )
  .argument("[paths...]", "a Yelp download: archives, folders or files")
  .addOption(databaseOption())
  .addOption(portOption())
  .addOption(hostOption())
  .addOption(allowLoadingOption())
  .option("--no-open", "do not open a browser")
  .addHelpText("after", examples("Yelp-JSON.zip", "--port 8080"))
  .action(start);

for (const option of ingestOptions()) startCommand.addOption(option);
