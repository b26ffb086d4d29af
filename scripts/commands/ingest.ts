import { Command, InvalidArgumentError, Option } from "commander";
import type { IngestReport } from "@/db/report";
import { ingest } from "@/lib/build/ingest/ingest";
import { DATE_ORDERS, type DateOrder } from "@/lib/formats/records/dates";
import { FIELDS, type ColumnMap } from "@/lib/formats/records/layout";
import { counted } from "@/lib/runtime/wording";
import { databaseOption, examples } from "@/scripts/options";
import { withProgress } from "@/scripts/progress";

export interface IngestFlags {
  db: string;
  skipBadRows?: boolean;
  column?: ColumnMap;
  dates?: DateOrder;
  encoding?: string;
}

function addColumn(text: string, columns: ColumnMap = {}): ColumnMap {
  const [, name, column] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  const field = FIELDS.find((each) => each === name?.trim().toLowerCase());
  if (field) return { ...columns, [field]: column };
  throw new InvalidArgumentError(`Write it as text=Body. The fields are: ${FIELDS.join(", ")}.`);
}

function knownEncoding(name: string): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new InvalidArgumentError("Name an encoding such as macintosh, windows-1250, gbk or shift_jis.");
  }
}

/** Every option of ingest but --db. */
export const ingestOptions = () => [
  new Option("--skip-bad-rows", "load what can be read, and list the rest"),
  new Option("--column <field=name>", "the column that holds a field; may be repeated").argParser(addColumn),
  new Option("--dates <order>", "how to read 1/2/2011 when the file does not settle it").choices(DATE_ORDERS),
  new Option("--encoding <name>", "the encoding, if not UTF-8, UTF-16 or Windows-1252").argParser(
    knownEncoding,
  ),
];

function summary({ rows, visits, notes, synthetic }: IngestReport, db: string): string {
  const line = (count: number, text: string) => `${counted(count).padStart(12)}  ${text}`;
  const { checkins, ...others } = rows;
  return [
    `Loaded ${synthetic ? "synthetic data " : ""}into ${db}:`,
    ...Object.entries(others).map(([table, count]) => line(count, table)),
    line(visits, `check-in visits, at ${counted(checkins)} businesses`),
    ...(notes.length > 0 ? ["", "Notes:"] : []),
    ...notes.flatMap(({ kind, table, message, count, examples: cases }) => {
      const listed = kind === "skipped" || kind === "warning" ? cases : [];
      return [
        line(count, `${kind === "warning" ? "Warning: " : ""}${table ? `${table}: ` : ""}${message}.`),
        ...listed.map((each) => `${" ".repeat(16)}${each.replace(/\p{Cc}/gu, " ")}`),
        ...(listed.length > 0 && count > listed.length
          ? [`${" ".repeat(16)}and ${counted(count - listed.length)} more`]
          : []),
      ];
    }),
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
  .argument("<paths...>", "zip, tar, gzip, JSON, CSV or Parquet, in any release's shape")
  .addOption(databaseOption())
  .addHelpText(
    "after",
    examples("ingest Yelp-JSON.zip", "ingest reviews.csv --column text=Body --column stars=Score"),
  )
  .action(async (paths: string[], flags: IngestFlags) => void (await runIngest(paths, flags)));

for (const option of ingestOptions()) ingestCommand.addOption(option);
