import { BrokenFile, type DataFile, type ReadingOptions } from "@/lib/formats/batch";
import type { Notes } from "@/lib/formats/notes";
import { quoted } from "@/lib/runtime/wording";
import { peek, startsWith } from "./bytes";
import { onDisk, type Entry, type Unpacking } from "./containers";
import { delimited } from "./delimited";
import { sniffDialect } from "./dialect";
import { parquet } from "./parquet/parquet";
import { asUtf8, markedEncoding } from "./text/encoding";
import { jsonLines } from "./text/json-lines";
import { jsonValues } from "./text/json-values";
import { pastLongFirstLine } from "./text/long-first-line";
import { dumpWarning, sqlDumpWarning } from "./text/sql-dump";
import { textLines } from "./text/text-lines";
import { COMPOUND_FILE, compoundKind } from "./workbook/kinds";

export interface Recognising extends ReadingOptions {
  /** A text needs no stars. So one column is a table, and a named file may hold bare strings or plain lines. */
  textAlone?: boolean;
}

// Content alone cannot tell these from prose.
const TABLE_NAME = /\.[ct]sv(\.gz)?$/i;
const JSON_NAME = /\.(json|jsonl|ndjson)(\.gz)?$/i;

const SAMPLE_BYTES = 2 ** 18;

const NOT_RECORDS = {
  "%PDF": "a PDF",
  "\xff\xd8\xff": "a photo",
  "\x89PNG": "a photo",
  "\0\x05\x16\x07": "a system file",
  "\0\0\0\x01Bud1": "a system file",
  "crc\0": "a checksum",
  "SQLite format 3": "a database",
};

/** These may well hold records, so passing over them is worth a warning. */
const UNSUPPORTED = {
  BZh91AY: "bzip2",
  "\xfd7zXZ": "xz",
  "7z\xbc\xaf": "7z",
  "Rar!\x1a": "RAR",
  "\x28\xb5\x2f\xfd": "Zstandard",
  "\xff\xfe\0\0": "UTF-32",
  "\0\0\xfe\xff": "UTF-32",
};

const byMagic = (head: Buffer, kinds: Record<string, string>) =>
  Object.entries(kinds).find(([magic]) => startsWith(head, magic))?.[1];

/** A stray control character does not make text binary. */
const isBinary = (head: Buffer) =>
  head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length > head.length / 50;

/** One object a line, even if the first is broken: an indented object's second line does not start with "{". */
const ONE_A_LINE = /^\s*\{[^\r\n]*(?:\}\s*$|\r?\n\s*?(?<=\n)\{[^\r\n]*(?:\r?\n|$))/;

/** Spark keeps a partition's column in its folder's name, as in state=PA/part-00000. */
export function partitionOf(name: string): DataFile["partition"] {
  const pairs = [...name.matchAll(/(?<=^|\/)(\w+)=([^/]*)(?=\/)/g)].filter(
    ([, , value]) => !value.startsWith("__HIVE"),
  );
  const unescaped = (value: string) =>
    value.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return pairs.length > 0
    ? Object.fromEntries(pairs.map(([, key, value]) => [key, unescaped(value)]))
    : undefined;
}

export const noteSpreadsheet = (notes: Notes, name: string, kind: string) =>
  void notes.add(
    "warning",
    null,
    "Some spreadsheets were not loaded. Save them as .xlsx without a password, or as CSV in UTF-8",
    `${name}: ${kind}`,
  );

/** Opens an entry by its content. If it holds no records, notes what it is and gives nothing. */
export async function recognise(
  entry: Entry,
  unpacking: Unpacking,
  options: Recognising,
  notes: Notes,
): Promise<DataFile | undefined> {
  const { name, named } = entry;
  const file = { name, named, partition: partitionOf(name), unit: "line" as const };
  const passOver = (what: string) =>
    void notes.add("skipped", null, "Files that hold no records were passed over", `${name}: ${what}`);
  const unsupported = (what: string) =>
    void notes.add(
      "warning",
      null,
      "Files in other formats were not loaded. Unpack them, or save them as CSV in UTF-8",
      `${name}: ${what}`,
    );
  const refuseDump = (warning: string) => void notes.add("warning", null, warning, `${name}: an SQL dump`);

  const raw = await peek(entry.chunks, 512);
  if (startsWith(raw.head, "PAR1")) {
    const batches = onDisk({ ...entry, chunks: raw.chunks }, unpacking, (path) =>
      parquet(path, entry.path ? unpacking : { ...unpacking, onBytes() {} }),
    );
    return { ...file, format: "Parquet", unit: "row", batches };
  }
  if (startsWith(raw.head, COMPOUND_FILE)) {
    const kind = await compoundKind(raw.chunks);
    return kind ? noteSpreadsheet(notes, name, kind) : unsupported("an Office format");
  }
  if (startsWith(raw.head, "PGDMP")) return refuseDump(dumpWarning("PostgreSQL"));
  const [other, packed] = [byMagic(raw.head, NOT_RECORDS), byMagic(raw.head, UNSUPPORTED)];
  if (other) return passOver(other);
  if (packed) return unsupported(packed);
  const encoding = markedEncoding(raw.head) ?? options.encoding;
  if (!encoding?.startsWith("utf-16") && isBinary(raw.head.subarray(0, 512))) {
    if (raw.head.subarray(0, 512).some(Boolean)) return passOver("not text");
    throw new BrokenFile("the file starts with nothing but zeros, so the download is probably incomplete");
  }

  const onGuess = (example: string) =>
    notes.add(
      "warning",
      null,
      "Characters that are not UTF-8 were read as Windows-1252 (--encoding names another)",
      `${name}: ${quoted(example)}`,
    );
  const { head, chunks: text } = await peek(asUtf8(raw.chunks, encoding, onGuess), SAMPLE_BYTES);
  const sample = head.toString("utf8", 0, SAMPLE_BYTES);
  if (sample.trim() === "") return passOver("empty");
  if (/^\s*<\?xml/.test(sample))
    return /<worksheet\b/.test(sample) ? unsupported("an Excel sheet") : passOver("XML");
  const dump = sqlDumpWarning(sample);
  if (dump) return refuseDump(dump);
  const { oneALine, chunks } = await pastLongFirstLine(sample, text);
  if (oneALine || (ONE_A_LINE.test(sample) && head.includes(10)))
    return { ...file, format: "JSON lines", batches: jsonLines(chunks) };
  const bare = options.textAlone === true && named;
  if (/^\s*(\{\s*["'}]|\[\s*[{\]])/.test(sample) || (bare && /^\s*\[\s*("|null\b)/.test(sample)))
    return { ...file, format: "JSON", batches: jsonValues(chunks, bare) };

  const columns = options.columns ?? {};
  const mayBeProse = !TABLE_NAME.test(name);
  const dialect = sniffDialect(sample, columns, options.textAlone ? { mayBeProse } : undefined);
  // The later parts of a file that was split by size start in the middle of a record.
  if (/\n\{".*\}\r?\n\{"/.test(sample) && !dialect?.known)
    return { ...file, format: "JSON lines", batches: jsonLines(chunks) };
  // JSON under a stray first line is broken, and must not pass for prose.
  if (!dialect?.known && /^.*\r?\n(\[\s*)?\{\s*"/.test(sample))
    return { ...file, format: "JSON", batches: jsonValues(chunks) };
  if (bare && mayBeProse && !dialect?.known && !(dialect && columns.text !== undefined)) {
    return JSON_NAME.test(name)
      ? { ...file, format: "JSON lines", batches: jsonLines(chunks) }
      : { ...file, format: "text", batches: textLines(chunks) };
  }
  if (!dialect) return passOver("text, but not a table");
  for (const title of dialect.titles) {
    notes.add(
      "skipped",
      null,
      "Lines above a table's header were passed over",
      `${name}: ${quoted(title.trim())}`,
    );
  }
  return {
    ...file,
    format: dialect.options.delimiter === "\t" ? "TSV" : "CSV",
    batches: delimited(chunks, dialect),
  };
}
