import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { CsvError, parse } from "csv-parse";
import { UserError } from "@/lib/runtime/errors";
import { BrokenFile } from "./batch";
import { peek, type Chunks } from "./read/bytes";
import { DELIMITERS } from "./read/dialect";
import { asUtf8, markedEncoding } from "./read/encoding";

interface Entry {
  id?: string;
  text: string;
}

const TEXT_FIELDS = ["text", "review", "review_text", "body", "comment", "sentence"];
const ID_FIELDS = ["review_id", "id"];

function entryOf(record: unknown, place: string, column: string | undefined): Entry {
  if (typeof record === "string") return { text: record };
  const fields = Object.entries(record ?? {});
  const find = (names: string[]) =>
    names.map((name) => fields.find(([key]) => key.trim().toLowerCase() === name)).find(Boolean)?.[1];
  const text: unknown = find(column ? [column.toLowerCase()] : TEXT_FIELDS);
  if (typeof text !== "string") {
    const found = fields.map(([key]) => key.slice(0, 30)).slice(0, 12);
    throw new UserError(
      `${place}: there is no text under "${column ?? "text"}". The fields are: ${found.join(", ") || "none"}. Rename the one with the reviews to "text".`,
    );
  }
  const id: unknown = find(ID_FIELDS);
  return { id: id == null ? undefined : String(id), text };
}

function parseJson(text: string, place: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new UserError(`${place} is not valid JSON. Give one record a line, or one array of records.`);
  }
}

async function* tableEntries(name: string, text: Chunks, column: string | undefined) {
  const { head, chunks } = await peek(text, 4096);
  const [header] = head
    .toString()
    .trimStart()
    .split(/[\r\n]/, 1);
  const [delimiter] = DELIMITERS.toSorted((a, b) => header.split(b).length - header.split(a).length);
  const parser = parse({
    columns: true,
    skip_empty_lines: true,
    relax_quotes: true,
    // A lone column has no delimiter to find, and a TSV file's commas are text.
    delimiter: /\.tsv$/i.test(name) ? "\t" : delimiter,
  });
  Readable.from(chunks)
    .on("error", (error) => parser.destroy(error))
    .pipe(parser);
  try {
    for await (const record of parser) yield entryOf(record, name, column);
  } catch (error) {
    throw error instanceof CsvError ? new UserError(`${name}: ${error.message}.`) : error;
  }
}

async function* lineEntries(name: string, text: Chunks, column: string | undefined) {
  let json: boolean | undefined = /\.(json|jsonl|ndjson)$/i.test(name) || undefined;
  let array: string[] | undefined;
  let number = 0;
  for await (const whole of createInterface({ input: Readable.from(text), crlfDelay: Infinity })) {
    const [line, place] = [whole.trim(), `${name}, line ${++number}`];
    if (line.includes("\0")) throw new UserError(`${name} is not text. Give a text, CSV or JSON file.`);
    if (line === "") continue;
    json ??= line.startsWith('{"');
    if (!json) yield { text: line };
    else if (array || line.startsWith("[")) (array ??= []).push(line);
    else yield entryOf(parseJson(line, place), place, column);
  }
  const records = array ? (parseJson(array.join("\n"), name) as unknown[]) : [];
  for (const [at, record] of records.entries()) yield entryOf(record, `${name}, record ${at + 1}`, column);
}

/** Each review of a CSV or TSV file, a JSON file, or a text file with one review a line. */
export async function* reviewsIn(name: string, input: Chunks, column?: string) {
  const { head, chunks } = await peek(input, 12);
  const decoded = asUtf8(chunks, markedEncoding(head), () => {});
  const entries = (/\.[ct]sv$/i.test(name) ? tableEntries : lineEntries)(name, decoded, column);
  let number = 0;
  try {
    for await (const { id, text } of entries) {
      yield { id: id ?? String(number + 1), text };
      number++;
    }
  } catch (error) {
    throw error instanceof BrokenFile ? new UserError(`${name}: ${error.message}.`) : error;
  }
  if (number === 0) throw new UserError(`${name} holds no reviews.`);
}
