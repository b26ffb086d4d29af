import { buffer } from "node:stream/consumers";
import type { Chunks } from "@/lib/formats/read/bytes";
import type { Zip } from "@/lib/formats/read/packed/zip";

export const MAIN_PART = /^xl\/workbook\d*\.xml$/i;

export const COMPOUND_FILE = "\xd0\xcf\x11\xe0";

const OPEN_DOCUMENT = "application/vnd.oasis.opendocument.spreadsheet";

/** A zip's first member shows what it is even when its directory is cut off. */
export const startsLikeWorkbook = (head: Buffer) =>
  /^(\[Content_Types\]\.xml|_rels\/|docProps\/|xl\/)/.test(head.toString("latin1", 30, 50));

/** A spreadsheet that is read, or the name of one that is not. */
export type Spreadsheet = { workbook: Zip } | { unread: string };

export async function spreadsheetIn(zip: Zip): Promise<Spreadsheet | undefined> {
  const find = (name: RegExp) => zip.members.find((member) => name.test(member.name));
  if (find(MAIN_PART)) return { workbook: zip };
  if (find(/^xl\/workbook\.bin$/i)) return { unread: "a binary Excel workbook (.xlsb)" };
  const type = find(/^mimetype$/);
  if (type?.size === OPEN_DOCUMENT.length && String(await buffer(type.read())) === OPEN_DOCUMENT)
    return { unread: "an OpenDocument spreadsheet (.ods)" };
}

const STREAMS = Object.entries({
  EncryptedPackage: "a workbook or other Office file with a password",
  Workbook: "an Excel 97-2003 workbook (.xls)",
}).map(([name, kind]) => ({ name: Buffer.from(`${name}\0`, "utf16le"), kind }));

/** Office's older container holds both of these, and the names of its streams may lie anywhere in it. */
export async function compoundKind(chunks: Chunks): Promise<string | undefined> {
  let tail: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([tail, chunk]);
    const found = STREAMS.find(({ name }) => bytes.includes(name));
    if (found) return found.kind;
    tail = bytes.subarray(-64);
  }
}
