import { Command, Option } from "commander";
import type { IngestNote, IngestReport } from "@/db/report";
import { ingest } from "@/lib/build/ingest/ingest";
import { DATE_ORDERS, type DateOrder } from "@/lib/formats/records/dates";
import { counted } from "@/lib/runtime/wording";
import { databaseOption, examples, readingOptions, type ReadingFlags } from "@/scripts/options";
import { withProgress } from "@/scripts/progress";

export interface IngestFlags extends ReadingFlags {
  db: string;
  dates?: DateOrder;
}

/** Every option of ingest but --db. */
export const ingestOptions = () => [
  ...readingOptions(),
  new Option("--dates <order>", "how to read 1/2/2011 when the file does not settle it").choices(DATE_ORDERS),
];

const line = (count: number, text: string) => `${counted(count).padStart(12)}  ${text}`;

export function noteLines({ kind, table, message, count, examples: cases }: IngestNote): string[] {
  const listed = kind === "skipped" || kind === "warning" ? cases : [];
  return [
    line(count, `${kind === "warning" ? "Warning: " : ""}${table ? `${table}: ` : ""}${message}.`),
    ...listed.map((each) => `${" ".repeat(16)}${each.replace(/\p{Cc}/gu, " ")}`),
    ...(listed.length > 0 && count > listed.length
      ? [`${" ".repeat(16)}and ${counted(count - listed.length)} more`]
      : []),
  ];
}

function summary({ rows, visits, notes, synthetic }: IngestReport, db: string): string {
  const { checkins, ...others } = rows;
  return [
    `Loaded ${synthetic ? "synthetic data " : ""}into ${db}:`,
    ...Object.entries(others).map(([table, count]) => line(count, table)),
    line(visits, `check-in visits, at ${counted(checkins)} businesses`),
    ...(notes.length > 0 ? ["", "Notes:"] : []),
    ...notes.flatMap(noteLines),
  ].join("\n");
}

/** Ingests with progress on standard error, then prints the summary. */
export async function runIngest(paths: string[], { db, skipBadRows, column, dates, encoding }: IngestFlags) {
  const report = await withProgress((onProgress) =>
    ingest({ paths, db, skipBadRows, columns: column, dates, encoding, onProgress }),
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
    examples("ingest Yelp-JSON.zip", "ingest reviews.csv --column text=Body --column stars=Score"),
  )
  .action(async (paths: string[], flags: IngestFlags) => void (await runIngest(paths, flags)));

for (const option of ingestOptions()) ingestCommand.addOption(option);
