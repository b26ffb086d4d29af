import { readDate } from "@/lib/formats/values/dates";
import { readRating } from "@/lib/formats/values/ratings";
import type { ColumnMap } from "./fields";
import { layoutOf } from "./layout";
import { isProse } from "./profile";

/** A header lies within a table's first rows. */
export const HEADER_ROWS = 20;

export interface Header {
  /** The row that the table starts at. */
  at: number;
  /** False when that row is already a record. The columns are then named by their positions. */
  present: boolean;
  names: string[];
  /** How many of the names are those of a table that we read. */
  known: number;
}

/** A join in SQL repeats column names. This marks them as pandas would have. */
function distinct(header: string[]): string[] {
  return header.map((name, at) => {
    const first = header.indexOf(name);
    if (first === header.lastIndexOf(name)) return name;
    if (/id$/i.test(name)) return at === first ? name : `${name} ${at}`;
    return at === first ? `${name}_x` : at === header.lastIndexOf(name) ? `${name}_y` : `${name} ${at}`;
  });
}

const filled = (row: string[]) => row.filter((cell) => cell.trim() !== "").length;

/** A survey's header holds questions, and pandas numbers columns that have no names. Neither is a record. */
function isRecord(row: string[]): boolean {
  if (row.every((cell, at) => cell === "" || Number(cell) === at + Number(row.at(-1)) - row.length + 1))
    return false;
  return row.some(
    (cell) =>
      /^[\d.,]+$/.test(cell) ||
      readDate(cell) ||
      (readRating(cell) && /\d|[★⭐]/.test(cell)) ||
      (isProse(cell) && cell.length > 150),
  );
}

/** With `textScore`, a column of text is enough to make a table. */
export function findHeader(
  rows: string[][],
  told: ColumnMap,
  textScore?: (names: string[], at: number) => number,
  ragged = false,
): Header | undefined {
  const headers = rows.slice(0, HEADER_ROWS).map((row, at) => {
    const names = distinct(row.map((cell) => cell.trim()));
    const { table, fields } = layoutOf(names, told);
    const ofTable = table && names.length > 1 && !isRecord(row) ? Object.keys(fields).length : 0;
    return { at, present: true, names, known: Math.max(ofTable, textScore?.(names, at) ?? 0) };
  });
  const known = headers.filter((header) => header.known > 0).sort((a, b) => b.known - a.known)[0];
  if (known) return known;
  // A title fills few cells. Rows below the header may leave some empty, or be cut at a line break within a text.
  const widths = headers.map(({ at }) => filled(rows[at]));
  const usual =
    widths.filter(Boolean).sort((a, b) => b - a)[Math.floor(widths.filter(Boolean).length / 3)] ?? 0;
  const first = headers.find(
    ({ at }) => widths[at] >= Math.min(usual, Math.max(2, 0.6 * usual)) && widths[at] > 0,
  );
  if (!first) return undefined;
  const byPosition = Object.values(told).some((name) => /^\d+$/.test(name));
  if (!byPosition && !isRecord(rows[first.at])) return first;
  // A sheet's rows end at their last filled cell.
  const length = Math.max(...rows.slice(first.at).map((row) => (ragged ? row.length : first.names.length)));
  return { ...first, present: false, names: Array.from({ length }, (_, at) => String(at + 1)) };
}
