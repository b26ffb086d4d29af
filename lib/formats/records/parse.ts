import { CUT_OFF, type Batch, type RawRecord } from "@/lib/formats/batch";
import { parsePython } from "@/lib/formats/values/python";
import { BadRow } from "./cells";
import { unwrap } from "./unwrap";

export interface RecordVisitor {
  /** `read` gives the records that start on this line, or throws BadRow. */
  visit(line: number, read: () => unknown[]): void;
  note(kind: "skipped" | "repaired", message: string): void;
}

function parseJson(text: string, endsFile: boolean): unknown[] {
  try {
    return unwrap(JSON.parse(text));
  } catch (error) {
    const { message } = error as Error;
    // Joining files that lack a last line end puts two records on one line.
    const end = Number(/after JSON at position (\d+)/.exec(message)?.[1]);
    const rest = text.slice(end).replace(/^[\s,]+/, "");
    if (end > 0 && /^(\{|$)/.test(rest) && text[0] === "{") {
      return [...parseJson(text.slice(0, end), false), ...(rest ? parseJson(rest, endsFile) : [])];
    }
    // Python writes a missing number as NaN, and the MongoDB shell wraps values in calls. JSON has neither.
    const mended = text.replace(
      /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\b(?:NaN|Infinity))\b|\b(?:ObjectId|ISODate|Number(?:Int|Long|Decimal))\(([^)]*)\)/g,
      (whole, nan?: string, wrapped?: string) => (nan ? "null" : (wrapped ?? whole)),
    );
    if (mended !== text) return parseJson(mended, endsFile);
    const printed = /^\{u?'/.test(text) ? parsePython(text) : undefined;
    if (printed) return unwrap(printed);
    if (endsFile && (!text.endsWith("}") || message.includes(`position ${text.length}`)))
      throw new BadRow(CUT_OFF);
    throw new BadRow(
      `this is not valid JSON (${message.replace(/ in JSON| \(line.*/g, "").replace(/\s+/g, " ")})`,
    );
  }
}

function parseCells(
  { header, lineEnd }: Extract<Batch, { kind: "cells" }>,
  row: string[],
  visitor: RecordVisitor,
): RawRecord[] {
  if (row.every((cell) => cell.trim() === "")) {
    if (row.length > 1) visitor.note("skipped", "Rows with every cell empty were passed over");
    return [];
  }
  if (
    row.every(
      (cell, at) => cell.trim() === header[at]?.replace(/_[xy]$| \d+$/, "") || cell.trim() === header[at],
    )
  ) {
    visitor.note("skipped", "Repeats of the header were passed over");
    return [];
  }
  // Separators at the end of a line, the header's or a row's, add no columns.
  if (
    row.length < header.findLastIndex((name) => !/^( \d+|_[xy])?$/.test(name)) + 1 ||
    row.slice(header.length).some(Boolean)
  ) {
    throw new BadRow(
      `the row has ${row.length} ${row.length === 1 ? "cell" : "cells"}, and the header has ${header.length}`,
    );
  }
  if (lineEnd !== "\n" && row.some((cell) => cell.includes(lineEnd))) {
    visitor.note("repaired", "Line ends inside cells were made line feeds");
    row = row.map((cell) => cell.replace(/\r\n?/g, "\n"));
  }
  const record: RawRecord = {};
  header.forEach((name, at) => (record[name] = row[at]));
  return [record];
}

export function parseBatch(batch: Batch, visitor: RecordVisitor) {
  if (batch.kind === "lines") {
    const bytes = Buffer.from(batch.bytes.buffer, batch.bytes.byteOffset, batch.bytes.length);
    for (let start = 0, line = batch.firstLine; start < bytes.length; line++) {
      const end = bytes.indexOf(10, start);
      const text = bytes.toString("utf8", start, end < 0 ? bytes.length : end).trim();
      // Old Windows tools end a file with Ctrl-Z.
      if (text !== "" && text !== "\x1a") visitor.visit(line, () => parseJson(text, end < 0));
      start = end < 0 ? bytes.length : end + 1;
    }
  } else if (batch.kind === "json") {
    batch.texts.forEach((text, at) => visitor.visit(batch.lines[at], () => parseJson(text, false)));
  } else if (batch.kind === "records") {
    batch.records.forEach((record, at) => visitor.visit(batch.firstLine + at, () => unwrap(record)));
  } else if (batch.kind === "cells") {
    batch.rows.forEach((row, at) => visitor.visit(batch.lines[at], () => parseCells(batch, row, visitor)));
  } else {
    visitor.visit(batch.fault.line, () => {
      throw new BadRow(batch.fault.cause);
    });
  }
}
