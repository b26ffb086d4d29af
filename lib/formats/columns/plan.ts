import type { Table } from "@/db/report";
import {
  BrokenFile,
  type Batch,
  type DataFile,
  type RawRecord,
  type ReadingOptions,
} from "@/lib/formats/batch";
import { causeOf } from "@/lib/formats/records/cells";
import { parseBatch } from "@/lib/formats/records/parse";
import { flattened } from "@/lib/formats/records/unwrap";
import { isObject } from "@/lib/formats/values/plain";
import { scaleOf, type Scale } from "@/lib/formats/values/ratings";
import { writesEscapes } from "@/lib/formats/values/wrapped-text";
import { chooseColumns, columnsIn, type Choice } from "./choose";
import type { ColumnMap } from "./fields";
import { declaredTable, layoutOf, rememberingLayouts, type Layout } from "./layout";
import { Profile } from "./profile";

/** How to read one file, from its first records. */
export interface Plan extends Partial<Choice> {
  /** Those that the user named, and those that were guessed. */
  columns: ColumnMap;
  /** Every column that its first reviews have. */
  reviewColumns?: string[];
  scale?: Scale;
  escapes?: boolean;
}

const SAMPLE_RECORDS = 500;
const SAMPLE_BATCHES = 8;

/** A record's layout under a plan. JSON leaves out empty fields, so a review may borrow its file's columns. */
export function plannedLayouts({ columns, ignored = [], reviewColumns }: Plan) {
  return rememberingLayouts((all: string[], declared?: Table): Layout => {
    const names = all.filter((name) => !ignored.includes(name));
    const own = layoutOf(names, columns, declared);
    if (!reviewColumns || declared || (own.table === "reviews" && own.fields.text)) return own;
    const whole = layoutOf([...new Set([...reviewColumns, ...names])], columns, "reviews");
    const present = (column?: string) => column !== undefined && names.includes(column);
    const rated =
      present(whole.fields.stars) && (!own.table || names.every((name) => reviewColumns.includes(name)));
    return own.table === "reviews" || rated || (!own.table && present(whole.fields.text)) ? whole : own;
  });
}

/** The records to judge by: all of them, or the reviews where a file mixes tables. */
function alike(records: RawRecord[], told: ColumnMap): RawRecord[] {
  const layoutFor = plannedLayouts({ columns: told });
  const tables = records.map((record) => layoutFor(record).table);
  if (records.some(declaredTable) || tables.includes("reviews")) {
    return records.filter((_, at) => tables[at] === "reviews" || tables[at] === undefined);
  }
  return records;
}

function planFor(
  sample: RawRecord[],
  { columns: told = {}, scale }: ReadingOptions,
  textAlone: boolean,
): Plan {
  const records = alike(sample, told);
  const { guessed, ignored, doubt } = chooseColumns(records, told, scale, textAlone);
  const columns = { ...guessed, ...told };
  const names = columnsIn(records).filter((name) => !ignored.includes(name));
  const { table, fields } = layoutOf(names, columns);
  const profile = (column = "") => new Profile(column, records);
  return {
    ...{ columns, guessed, ignored, doubt },
    reviewColumns: table === "reviews" ? names : undefined,
    scale: scale ?? (table === "reviews" ? scaleOf(profile(fields.stars).ratingCounts) : undefined),
    escapes: writesEscapes(profile(fields.text).texts),
  };
}

/** A record as every later step sees it. */
export const recordIn = ({ partition }: Pick<DataFile, "partition">, value: RawRecord) =>
  partition ? { ...flattened(value), ...partition } : flattened(value);

/** Reads the start of a file for its plan. The file that comes back starts again from its first batch. */
export async function surveyed(file: DataFile, options: ReadingOptions, textAlone = false) {
  const rest = file.batches[Symbol.asyncIterator]();
  const held: Batch[] = [];
  const sample: RawRecord[] = [];
  let broken: BrokenFile | undefined;
  function visit(_: number, read: () => unknown[]) {
    try {
      const values = sample.length < SAMPLE_RECORDS ? read().slice(0, SAMPLE_RECORDS) : [];
      sample.push(...values.filter(isObject).map((value) => recordIn(file, value)));
    } catch (error) {
      // A bad row is reported when the file is read in earnest.
      causeOf(error);
    }
  }
  try {
    while (
      sample.length < SAMPLE_RECORDS &&
      (held.length < SAMPLE_BATCHES || sample.length === 0) &&
      held.length < SAMPLE_RECORDS
    ) {
      const next = await rest.next();
      if (next.done) break;
      held.push(next.value);
      parseBatch(next.value, { visit, note() {} });
    }
  } catch (error) {
    if (!(error instanceof BrokenFile)) throw error;
    broken = error;
  }
  async function* batches() {
    try {
      yield* held.splice(0);
      if (broken) throw broken;
      for (let next = await rest.next(); !next.done; next = await rest.next()) yield next.value;
    } finally {
      await rest.return?.();
    }
  }
  return {
    file: { ...file, batches: batches() },
    plan: planFor(
      sample,
      { ...options, columns: { ...options.columns, ...options.fileColumns?.[file.name] } },
      textAlone,
    ),
    sample,
    close: () => rest.return?.(),
  };
}
