import { counted, quoted } from "@/lib/runtime/wording";
import { BrokenFile, type Batch, type DataFile, type RawRecord } from "./batch";
import type { ColumnMap } from "./columns/fields";
import { declaredTable, rememberingLayouts, type Layout } from "./columns/layout";
import { recordIn, surveyed } from "./columns/plan";
import { textLayout } from "./columns/text-layout";
import type { Notes } from "./notes";
import { BadRow, causeOf, Cells, type Surroundings } from "./records/cells";
import { parseBatch } from "./records/parse";
import type { Refusals } from "./refusals";
import { isObject } from "./values/plain";

export interface FileText {
  id?: string;
  text: string;
}

type Row = { line: number; cause: string } | { line: number; record: RawRecord; layout: Layout };

const BARE: Layout = { table: "reviews", fields: { text: "text" }, spread: {} };

const REMEDY = "Name the column of reviews, as in --column text=Body, or give its position, as in text=2";

const ofOtherTable = ({ table }: Layout) => table !== undefined && table !== "reviews";

/** The texts of one file. A bad row that is skipped gives null, so that the later ones keep their numbers. */
export async function* fileTexts(
  unread: DataFile,
  told: ColumnMap,
  notes: Notes,
  refusals: Refusals,
): AsyncIterable<FileText | null> {
  const { file, plan, sample, close } = await surveyed(unread, { columns: told }, true);
  const byName = sample.some((record) => textLayout(Object.keys(record), told).fields.text !== undefined);
  const columns = byName || told.text !== undefined ? told : plan.columns;
  if (plan.doubt && columns !== told) {
    await close();
    return refusals.doubt(file, plan.doubt);
  }
  if (columns.text !== told.text)
    notes.add("chosen", null, "The text was found by its content", `${file.name}: ${quoted(columns.text)}`);
  const layoutFor = rememberingLayouts((names, declared) => textLayout(names, columns, declared));
  let line = 0;
  const surroundings: Surroundings = {
    escapes: plan.escapes,
    sawDate() {},
    sawRating() {},
    note: (kind, _, message) => notes.add(kind, null, message, `${file.name}, ${file.unit} ${counted(line)}`),
  };

  function rowOf(value: unknown): Row {
    if (typeof value === "string" || value === null) return { line, record: { text: value }, layout: BARE };
    if (!isObject(value)) return { line, cause: `this is ${quoted(value)}, not a record` };
    const record = recordIn(file, value);
    return { line, record, layout: layoutFor(record) };
  }

  function rowsOf(batch: Batch): Row[] {
    const rows: Row[] = [];
    parseBatch(batch, {
      note: (kind, message) => surroundings.note(kind, null, message),
      visit(at, read) {
        line = at;
        try {
          for (const value of read()) rows.push(rowOf(value));
        } catch (error) {
          rows.push({ line, cause: causeOf(error) });
        }
      },
    });
    return rows;
  }

  function textOf(row: Row): FileText | null {
    line = row.line;
    try {
      if ("cause" in row) throw new BadRow(row.cause);
      const cells = new Cells(row.record, row.layout, "reviews", surroundings);
      return { id: cells.id("id") ?? undefined, text: cells.text() };
    } catch (error) {
      refusals.row(file, line, causeOf(error));
      return null;
    }
  }

  // Tips are wanted when the user names their file, and not when they come with a download.
  const hasText = (layout: Layout) =>
    layout.fields.text !== undefined && (file.named || layout.table !== "tips");
  const noteOthers = () =>
    notes.add("skipped", null, "Records that are not reviews were passed over", file.name);
  const refuse = (record: RawRecord) =>
    refusals.table(file, record, `do not include ${quoted(columns.text ?? "text")}`, REMEDY);

  /** The columns of the first record with a text. */
  let textColumns: string[] | undefined;
  let firstOther: RawRecord | undefined;
  try {
    for await (const batch of file.batches) {
      const rows = rowsOf(batch);
      const records = rows.filter((row) => "record" in row);
      const withText = records.find(({ layout }) => hasText(layout));
      textColumns ??= withText && Object.keys(withText.record);
      if (!textColumns && records.length > 0) {
        if (!records.some(({ layout }) => ofOtherTable(layout))) return refuse(records[0].record);
        // Where records say what they are, reviews may follow the others.
        if (!file.named && !declaredTable(records[0].record)) return noteOthers();
      }
      for (const row of rows) {
        // Spark leaves a null out of a record, and the rest can look like another table's.
        const other =
          "record" in row &&
          !hasText(row.layout) &&
          ofOtherTable(row.layout) &&
          (declaredTable(row.record) || !Object.keys(row.record).every((key) => textColumns?.includes(key)));
        if (other) firstOther ??= row.record;
        else yield textOf(row);
      }
    }
  } catch (error) {
    if (!(error instanceof BrokenFile)) throw error;
    refusals.rest(file, error);
  }
  if (firstOther && file.named && !textColumns) refuse(firstOther);
  else if (firstOther) noteOthers();
}
