import { once } from "node:events";
import { fstatSync, statSync } from "node:fs";
import { constants } from "node:os";
import { Command } from "commander";
import { explainDamage } from "@/db/open";
import { Notes } from "@/lib/formats/notes";
import { listInputs, type Input, type Piped } from "@/lib/formats/read/inputs";
import { storedModel } from "@/lib/model/stored";
import { toCsv } from "@/lib/questions/csv";
import { predictFile } from "@/lib/questions/model/predict-file";
import { openUpgraded } from "@/scripts/open-database";
import { databaseOption, examples, readingOptions, type ReadingFlags } from "@/scripts/options";
import { noteLines } from "./ingest";

const ROWS_A_WRITE = 500;

function inputsAt(path: string, db: string): (Input | Piped)[] {
  if (path === "-") return [{ name: "standard input", chunks: process.stdin }];
  // The ratings may be going into the folder that is being read, and would be scored without end.
  const output = fstatSync(process.stdout.fd, { bigint: true });
  return listInputs([path], db).filter((input) => {
    const { dev, ino } = statSync(input.path, { bigint: true });
    return input.named || dev !== output.dev || ino !== output.ino;
  });
}

async function printPredictions(path: string, { db, column, ...flags }: ReadingFlags & { db: string }) {
  const inputs = inputsAt(path, db);
  const dataset = await openUpgraded(db);
  const { synthetic } = dataset.report;
  // An exit removes the copy of a piped or nested archive, and death by a signal would not.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  const notes = new Notes();
  const rows: object[] = [];
  let header = true;
  async function flush() {
    if (!process.stdout.write(toCsv(rows.splice(0), { header }))) await once(process.stdout, "drain");
    header = false;
  }
  try {
    for await (const row of predictFile(await storedModel(dataset), inputs, {
      ...flags,
      columns: column,
      notes,
    })) {
      if (rows.push(synthetic ? { ...row, synthetic } : row) === ROWS_A_WRITE) await flush();
    }
    await flush();
  } catch (error) {
    throw explainDamage(error, db);
  }
  for (const line of notes.list().flatMap(noteLines)) console.error(line);
}

export const predictCommand = new Command("predict")
  .description("print a predicted rating for each review in a file, as CSV")
  .argument("<path>", "whatever ingest reads, or text with one review a line; - reads standard input")
  .addOption(databaseOption())
  .addHelpText(
    "after",
    examples(
      "predict reviews.csv > ratings.csv",
      "predict survey.csv --column Answer",
      "predict no-header.csv --column id=1 --column text=2",
    ),
  )
  .action(printPredictions);

for (const option of readingOptions("text")) predictCommand.addOption(option);
