import { Command, Option } from "commander";
import type { IngestNote, IngestReport } from "@/db/report";
import { ingest } from "@/lib/build/ingest/ingest";
import { scaleNamed } from "@/lib/formats/option-values";
import { DATE_ORDERS, type DateOrder } from "@/lib/formats/values/dates";
import type { Scale } from "@/lib/formats/values/ratings";
import { additionLines, noteLine, totalLines, type Line } from "@/lib/runtime/summary";
import { counted } from "@/lib/runtime/wording";
import { asArgument, databaseOption, examples, readingOptions, type ReadingFlags } from "@/scripts/options";
import { withProgress } from "@/scripts/progress";

export interface IngestFlags extends ReadingFlags {
  db: string;
  dates?: DateOrder;
  scale?: Scale;
  business?: string;
  add?: boolean;
}

/** Every option of ingest but --db. */
export const ingestOptions = () => [
  ...readingOptions(),
  new Option("--dates <order>", "how to read 1/2/2011 when the file does not settle it").choices(DATE_ORDERS),
  new Option("--scale <low-high>", "the lowest and highest possible rating, such as 1-10").argParser((text) =>
    asArgument(() => scaleNamed(text)),
  ),
  new Option("--business <name>", "the business, for reviews that do not name theirs"),
  new Option("--add", "add these files to what is loaded, and keep its model"),
];

const line = ({ count, text }: Line) => `${counted(count).padStart(12)}  ${text}`;

export function noteLines(note: IngestNote): string[] {
  const { cases, ...head } = noteLine(note);
  return [line(head), ...cases.map((each) => `${" ".repeat(16)}${each}`)];
}

function summary(report: IngestReport, db: string): string {
  const { added } = report;
  const { notes } = added ?? report;
  const synthetic = report.synthetic ? "synthetic data " : "";
  return [
    ...(added
      ? [
          `Added to ${db}:`,
          ...additionLines(added).map(line),
          "",
          `In all, the ${synthetic || "database "}now has:`,
        ]
      : [`Loaded ${synthetic}into ${db}:`]),
    ...totalLines(report).map(line),
    ...(notes.length > 0 ? ["", "Notes:"] : []),
    ...notes.flatMap(noteLines),
  ].join("\n");
}

/** Ingests with progress on standard error, then prints the summary. */
export async function runIngest(
  paths: string[],
  { db, skipBadRows, column, dates, encoding, scale, business, add }: IngestFlags,
) {
  const report = await withProgress((onProgress) =>
    ingest({ paths, db, skipBadRows, columns: column, dates, encoding, scale, business, add, onProgress }),
  );
  console.log(summary(report, db));
  return report;
}

export const ingestCommand = new Command("ingest")
  .description("build the database from a download: archives, folders or files")
  .argument("<paths...>", "zip, tar, gzip, JSON, CSV, Excel or Parquet, in any release's shape")
  .addOption(databaseOption())
  .addHelpText(
    "after",
    examples(
      "ingest Yelp-JSON.zip",
      "ingest reviews.csv --column text=Body --column stars=Score",
      'ingest march.csv --add --business "Tin Wok"',
    ),
  )
  .action(async (paths: string[], flags: IngestFlags) => void (await runIngest(paths, flags)));

for (const option of ingestOptions()) ingestCommand.addOption(option);
