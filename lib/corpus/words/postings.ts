import type { Dataset } from "@/lib/corpus/dataset";
import type { Term } from "@/lib/text/terms";

export type TextIndex = "review_index" | "tip_index" | "business_index";

/** A word, prefix or phrase as an FTS5 expression. The quotes keep words such as NOT from being operators. */
export const ftsExpression = ({ words, openEnd }: Pick<Term, "words" | "openEnd">) =>
  `"${words.join(" ")}"${openEnd ? "*" : ""}`;

const COMMA = 44;
const ZERO = 48;

/** The rows that match an FTS5 expression, ascending. */
export function postings(dataset: Dataset, index: TextIndex, expression: string): Uint32Array {
  // One blob crosses from SQLite two to three times faster than a row for each match.
  const statement = dataset.once(`postings ${index}`, () =>
    dataset.sqlite
      .prepare<[string], [number, Buffer | null]>(
        `SELECT count(*), CAST(group_concat(rowid) AS BLOB) FROM ${index} WHERE ${index} MATCH ?`,
      )
      .raw(),
  );
  const [count, digits] = statement.get(expression) ?? [0, null];
  const rows = new Uint32Array(count);
  if (!digits) return rows;
  let filled = 0;
  let row = 0;
  for (let at = 0; at < digits.length; at++) {
    if (digits[at] === COMMA) {
      rows[filled++] = row;
      row = 0;
    } else row = row * 10 + digits[at] - ZERO;
  }
  rows[filled] = row;
  return rows;
}
