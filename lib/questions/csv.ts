import { stringify } from "csv-stringify/sync";

const ID_COLUMN = /^id$|Id$|_id$/;
const ID = /^[\w-]+$/;
const FORMULA = /^[=+\-@\t\r＝＋－＠]/;

/**
 * A spreadsheet runs a cell that starts like a formula, so such text gets a leading apostrophe. Ids are left
 * whole so that they still join: one of only letters, digits, "_" and "-" can call nothing.
 */
const asText = (value: string, column: string) =>
  FORMULA.test(value) && !(ID_COLUMN.test(column) && ID.test(value)) ? `'${value}` : value;

export function toCsv(rows: object[], { header = true } = {}): string {
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  if (columns.length === 0) return "";
  return stringify(rows, {
    header,
    columns: columns.map((key) => ({ key, header: asText(key, "") })),
    quoted_match: /[\r\n]/,
    cast: { boolean: String, string: (value, { column }) => asText(value, String(column)) },
  });
}
