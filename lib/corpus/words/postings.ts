import type { Dataset } from "@/lib/corpus/dataset";
import { intersect } from "@/lib/corpus/rows";
import { unpackRows } from "./row-lists";
import type { TextKind } from "./stream";

export type TextIndex = `${TextKind | "business"}_index`;

/**
 * Words are numbered as they first come, so the first are the common ones, with nearly all of an index's entries. Their
 * reviews are stored as lists, and FTS5 holds the many rare words.
 */
export const LISTED_WORDS = 8192;

const isListed = (kind: TextKind, word: number) => kind === "review" && word < LISTED_WORDS;

/** A listed word has a list of its own, and one for each mark of negation. */
export const listNumber = (word: number, mark = 0) => 3 * word + mark;

/** Room for the longest token. */
export const TOKEN_BYTES = 10;

/**
 * The indexes of reviews and tips hold words by number, so FTS5 never reads English. With a negation mark, the
 * token says that every use of the word in that text has the mark. Says where the next token goes.
 */
export function writeToken(bytes: Uint8Array, at: number, word: number, mark = 0): number {
  if (mark) bytes[at++] = 121 + (mark >> 1);
  // In octal, because FTS5's hash shifts by three bits a character and denser tokens collide. The marks are "y" and "z".
  do bytes[at++] = 48 + (word & 7);
  while ((word >>>= 3) > 0);
  bytes[at] = 32;
  return at + 1;
}

const token = Buffer.alloc(TOKEN_BYTES);

const tokenOf = (word: number, mark = 0) => token.toString("latin1", 0, writeToken(token, 0, word, mark) - 1);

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

export function listedRows(dataset: Dataset, list: number): Uint32Array {
  const parts = dataset.once("review lists", () =>
    dataset.sqlite
      .prepare<[number], Buffer>("SELECT gaps FROM review_lists WHERE list = ? ORDER BY rowid")
      .pluck(),
  );
  return unpackRows(parts.all(list));
}

/** The texts that hold every one of these words. */
export function rowsWithWords(dataset: Dataset, kind: TextKind, words: number[]): Uint32Array {
  const listed = [...new Set(words)].filter((word) => isListed(kind, word));
  const tokens = words.flatMap((word) => (isListed(kind, word) ? [] : tokenOf(word)));
  const listOf = (word: number) => listedRows(dataset, listNumber(word));
  const first =
    tokens.length > 0 ? postings(dataset, `${kind}_index`, tokens.join(" AND ")) : listOf(listed.pop() ?? 0);
  return listed.reduce((rows, word) => (rows.length > 0 ? intersect(rows, listOf(word)) : rows), first);
}

/** The reviews in which every use of the word has this mark of negation. */
export const rowsNegating = (dataset: Dataset, word: number, mark: number) =>
  isListed("review", word)
    ? listedRows(dataset, listNumber(word, mark))
    : postings(dataset, "review_index", tokenOf(word, mark));

/** A common phrase is the dearest thing to find in the stream, so ingest stores the reviews of common pairs of words. */
export const storedPairName = (first: number, second: number) => `pair ${first} ${second}`;

/** The reviews in which one word follows the other within a sentence, if they are stored. */
export function storedPairRows(dataset: Dataset, first: number, second: number): Uint32Array | undefined {
  const bytes = dataset.array(storedPairName(first, second), Uint8Array);
  return bytes && unpackRows([bytes]);
}
