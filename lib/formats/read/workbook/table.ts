import { BATCH_BYTES, BrokenFile, MAX_RECORD_BYTES, type Batch } from "@/lib/formats/batch";
import type { ColumnMap } from "@/lib/formats/columns/fields";
import { findHeader, HEADER_ROWS } from "@/lib/formats/columns/header";
import { textHeaderScore } from "@/lib/formats/columns/text-layout";
import type { TextTable } from "@/lib/formats/read/dialect";
import { MAX_COLUMNS } from "./limits";
import { cellName, type SheetRow } from "./rows";
import type { SharedStrings } from "./shared-strings";

/** What a cell takes in a row, even when it is empty. */
const SLOT_BYTES = 8;

export interface TableReading {
  strings: SharedStrings;
  columns: ColumnMap;
  texts?: TextTable;
  /** Hears of each row before it is spelled out, with its shared text and its empty cells. */
  onRow(sharedBytes: number, gaps: number): void;
  onTitle(title: string): void;
  onStray(cell: string): void;
}

/** A sheet that breaks early still has a start to recognise, so its fault waits for the reader. */
async function firstRows(rows: AsyncIterator<SheetRow>) {
  const head: SheetRow[] = [];
  try {
    for (let size = 0; head.length < HEADER_ROWS && size < MAX_RECORD_BYTES;) {
      const next = await rows.next();
      if (next.done) break;
      head.push(next.value);
      size += next.value.size;
    }
    return { head };
  } catch (error) {
    if (!(error instanceof BrokenFile)) throw error;
    return { head, fault: error };
  }
}

const widthOf = ({ cells }: SheetRow) =>
  cells.reduce((width, { column }) => (column < MAX_COLUMNS ? Math.max(width, column + 1) : width), 0);

/** The batches of the table in a sheet, if it has one. */
export async function tableIn(
  rest: AsyncGenerator<SheetRow>,
  { strings, columns, texts, onRow, onTitle, onStray }: TableReading,
): Promise<AsyncIterable<Batch> | undefined> {
  function spelled({ cells }: SheetRow, width: number): string[] {
    const row = Array<string>(width).fill("");
    for (const { column, value } of cells)
      if (column < width) row[column] = typeof value === "number" ? strings.at(value) : value;
    return row;
  }

  function account({ cells, number }: SheetRow, width: number): boolean {
    const inside = cells.filter(({ column }) => column < width);
    const stray = cells.find(({ column }) => column >= width);
    if (stray) onStray(cellName(stray.column, number));
    const shared = inside.reduce(
      (sum, { value }) => sum + (typeof value === "number" ? strings.sizeOf(value) : 0),
      0,
    );
    onRow(shared, Math.max(0, width - inside.length));
    return inside.length > 0;
  }

  const { head, fault } = await firstRows(rest);
  const start = head.map((row) => spelled(row, widthOf(row)));
  const found = findHeader(start, columns, texts && ((names) => textHeaderScore(names, columns)), true);
  const lone = found?.names.filter(Boolean).length === 1 && texts?.mayBeProse !== false;
  if (!found || (!found.known && (lone || (found.present && found.at === start.length - 1)))) {
    if (fault) throw fault;
    head.forEach((row) => account(row, MAX_COLUMNS));
    return undefined;
  }
  const { at, names: header } = found;
  const firstRecord = found.present ? at + 1 : at;
  head.slice(0, firstRecord).forEach((row) => account(row, widthOf(row)));
  for (const title of start.slice(0, at)) onTitle(title.filter(Boolean).join(" "));

  async function* body() {
    yield* head.slice(firstRecord);
    if (fault) throw fault;
    yield* rest;
  }

  async function* batches(): AsyncIterable<Batch> {
    let [rows, lines, size]: [string[][], number[], number] = [[], [], 0];
    function take(): Batch {
      const batch = { kind: "cells" as const, header, rows, lines, lineEnd: "\n" };
      [rows, lines, size] = [[], [], 0];
      return batch;
    }
    try {
      for await (const row of body()) {
        if (!account(row, header.length)) continue;
        rows.push(spelled(row, header.length));
        lines.push(row.number);
        if ((size += row.size + SLOT_BYTES * header.length) >= BATCH_BYTES) yield take();
      }
    } catch (error) {
      if (error instanceof BrokenFile) yield take();
      throw error;
    }
    yield take();
  }
  return batches();
}
