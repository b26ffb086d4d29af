import { once } from "node:events";
import { createReadStream, statSync } from "node:fs";
import { Command } from "commander";
import { explainDamage } from "@/db/open";
import { storedModel } from "@/lib/model/stored";
import { toCsv } from "@/lib/questions/csv";
import { predictFile } from "@/lib/questions/model/predict-file";
import { UserError } from "@/lib/runtime/errors";
import { openUpgraded } from "@/scripts/open-database";
import { databaseOption, examples } from "@/scripts/options";

const ROWS_A_WRITE = 500;

function openInput(file: string) {
  if (file === "-") return process.stdin;
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats && !stats.isDirectory()) return createReadStream(file);
  throw new UserError(
    `${file} is ${stats ? "a folder" : "not a file"}. Give a file of reviews, or pipe them in: echo "Lovely soup." | aftertaste predict -`,
  );
}

async function printPredictions(file: string, { db, column }: { db: string; column?: string }) {
  const dataset = await openUpgraded(db);
  const { synthetic } = dataset.report;
  const rows: object[] = [];
  let header = true;
  async function flush() {
    if (!process.stdout.write(toCsv(rows.splice(0), { header }))) await once(process.stdout, "drain");
    header = false;
  }
  try {
    const name = file === "-" ? "standard input" : file;
    for await (const row of predictFile(storedModel(dataset), name, openInput(file), column)) {
      if (rows.push(synthetic ? { ...row, synthetic } : row) === ROWS_A_WRITE) await flush();
    }
    await flush();
  } catch (error) {
    throw explainDamage(error, db);
  }
}

export const predictCommand = new Command("predict")
  .description("print a predicted rating for each review in a file, as CSV")
  .argument("<file>", "CSV, TSV, JSON, or text with one review a line; - reads standard input")
  .addOption(databaseOption())
  .option("--column <name>", "the column or field that holds the text")
  .addHelpText("after", examples("predict reviews.csv > ratings.csv", "predict survey.csv --column Answer"))
  .action(printPredictions);
