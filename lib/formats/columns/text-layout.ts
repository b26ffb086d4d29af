import type { Table } from "@/db/report";
import type { ColumnMap } from "./fields";
import { layoutOf, type Layout } from "./layout";
import { columnCalled } from "./names";

/** In order of preference, and ahead of the other names that ingest knows. */
const NAMES = ["text", "review", "review_text", "body", "comment", "sentence"];

/** These may also head a count of reviews, or be a title above the header. */
const PLURALS = ["texts", "reviews", "comments", "sentences"];

const firstOf = (columns: string[], names: string[]) =>
  names.map((name) => columnCalled(columns, name)).find((column) => column !== undefined);

const isPosition = (name: string, columns: string[]) => /^\d+$/.test(name) && Number(name) <= columns.length;

/** Where a record's text and id are, when a text needs no stars to be a review. */
export function textLayout(columns: string[], mapped: ColumnMap, declared?: Table): Layout {
  const { table, fields } = layoutOf(columns, mapped, declared);
  const chosen = (name: string) =>
    isPosition(name, columns) ? columns[Number(name) - 1] : columnCalled(columns, name);
  const usual = () =>
    firstOf(columns, NAMES) ??
    fields.text ??
    (table === undefined || table === "reviews" ? firstOf(columns, PLURALS) : undefined);
  const text = mapped.text === undefined ? usual() : chosen(mapped.text);
  const idName = mapped.review_id ?? mapped.id;
  const id = (idName && chosen(idName)) ?? firstOf(columns, ["review_id", "id"]);
  // Only their compliments tell tips from reviews that have no stars.
  const starless = table === "tips" && !declared && !fields.compliment_count;
  return { table: starless ? "reviews" : table, fields: { text, id }, spread: {} };
}

/** How strongly a row's cells suggest the header of a table of texts. 0 is not at all. */
export function textHeaderScore(cells: string[], mapped: ColumnMap): number {
  // A position says nothing about a header, and may equal a cell of any row.
  const named = Object.fromEntries(Object.entries(mapped).filter(([, name]) => !isPosition(name, cells)));
  const { text } = textLayout(cells, named).fields;
  if (text === undefined) return 0;
  const others = Object.values(layoutOf(cells, named).fields).filter((column) => column !== text);
  return others.length + (firstOf([text], PLURALS) ? 0.5 : 1);
}
