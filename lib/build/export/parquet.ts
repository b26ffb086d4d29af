import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { fileWriter, ParquetWriter, type SchemaElement } from "hyparquet-writer";
import { TABLES, type Table } from "@/db/report";
import type { Dataset } from "@/lib/corpus/dataset";
import { UserError } from "@/lib/runtime/errors";
import type { OnProgress } from "@/lib/runtime/progress";
import { EXPORTED, type ColumnType } from "./tables";

/** A row group is what Spark gives to one task, and all that is held here at once: about 30 MB of reviews. */
const GROUP_ROWS = 50_000;

type Element = Omit<SchemaElement, "name">;

const TEXT: Element = { type: "BYTE_ARRAY", converted_type: "UTF8" };

const TYPES: Record<ColumnType, { element: Element; convert?: (value: never) => unknown }> = {
  string: { element: TEXT },
  strings: { element: { converted_type: "LIST", num_children: 1 }, convert: JSON.parse },
  int: { element: { type: "INT32" } },
  long: { element: { type: "INT64" }, convert: BigInt },
  double: { element: { type: "DOUBLE" } },
  boolean: { element: { type: "BOOLEAN" }, convert: Boolean },
  timestamp: {
    element: { type: "INT64", converted_type: "TIMESTAMP_MILLIS" },
    convert: (seconds: number) => BigInt(seconds * 1000),
  },
};

const LIST_ITEMS: SchemaElement[] = [
  { name: "list", repetition_type: "REPEATED", num_children: 1 },
  { name: "element", repetition_type: "OPTIONAL", ...TEXT },
];

const schemaOf = (columns: [string, ColumnType][]): SchemaElement[] => [
  { name: "root", num_children: columns.length },
  ...columns.flatMap(([name, type]): SchemaElement[] => [
    { name, repetition_type: "OPTIONAL", ...TYPES[type].element },
    ...(type === "strings" ? LIST_ITEMS : []),
  ]),
];

async function writeTable(dataset: Dataset, table: Table, file: string, onRows: (rows: number) => void) {
  const columns = Object.entries<ColumnType>({ ...EXPORTED[table].columns, synthetic: "boolean" });
  const parquet = new ParquetWriter({ writer: fileWriter(file), schema: schemaOf(columns) });
  const group: unknown[][] = [];
  let written = 0;

  async function flush() {
    const rows = group.splice(0);
    const columnData = columns.map(([name, type], at) => {
      const { convert = (value) => value } = TYPES[type];
      return { name, data: rows.map((row) => (row[at] === null ? null : convert(row[at] as never))) };
    });
    await parquet.write({ columnData, rowGroupSize: GROUP_ROWS });
    onRows((written += rows.length));
    // Lets Ctrl-C be heard.
    await setImmediate();
  }

  for (const row of EXPORTED[table].rows(dataset)) {
    if (group.push([...row, dataset.report.synthetic]) === GROUP_ROWS) await flush();
  }
  if (group.length > 0) await flush();
  await parquet.finish();
  return written;
}

/** Writes each table as TABLE.parquet. The files appear only once all are whole, and replace none unless told to. */
export async function exportParquet(
  dataset: Dataset,
  folder: string,
  { overwrite = false, onProgress }: { overwrite?: boolean; onProgress?: OnProgress } = {},
) {
  const fileOf = (table: Table, parent = folder) => join(parent, `${table}.parquet`);
  const taken = TABLES.find((table) => existsSync(fileOf(table)));
  if (taken && !overwrite)
    throw new UserError(`${fileOf(taken)} already exists. Choose another folder, or pass --overwrite.`);
  mkdirSync(folder, { recursive: true });
  const scratch = mkdtempSync(join(folder, ".exporting-"));
  const clear = () => rmSync(scratch, { recursive: true, force: true });
  process.once("exit", clear);
  try {
    const files = [];
    for (const table of TABLES) {
      const total = table === "checkins" ? dataset.report.visits : dataset.report.rows[table];
      const report = (done: number) => onProgress?.({ stage: `Writing ${table}`, done, total, unit: "rows" });
      report(0);
      files.push({
        file: fileOf(table),
        rows: await writeTable(dataset, table, fileOf(table, scratch), report),
      });
    }
    for (const table of TABLES) renameSync(fileOf(table, scratch), fileOf(table));
    return files;
  } finally {
    process.off("exit", clear);
    clear();
  }
}
