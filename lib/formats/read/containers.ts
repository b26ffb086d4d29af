import { createReadStream, createWriteStream, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Readable, type Duplex } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import tar from "tar-stream";
import { BrokenFile } from "@/lib/formats/batch";
import { peek, startsWith, type Chunks } from "./bytes";
import type { Input, Piped } from "./inputs";
import { broken, explained } from "./packed/damage";
import { withZip, type Zip } from "./packed/zip";
import { spreadsheetIn, startsLikeWorkbook, type Spreadsheet } from "./workbook/kinds";

const MAX_NESTING = 8;

const CHUNK_BYTES = 2 ** 18;

/** A file, on disk or inside an archive. It must be read before the next one is asked for. */
export interface Entry {
  name: string;
  named: boolean;
  chunks: Chunks;
  /** Set when the bytes are those of a file on disk. */
  path?: string;
}

/** A zip that is one document, and no archive of files. */
export type SpreadsheetEntry = Pick<Entry, "name" | "named"> & Spreadsheet;

export interface Unpacking {
  /** A folder for the formats that cannot be read from front to back. */
  scratch: string;
  /** How many bytes of the inputs have been read. */
  onBytes(count: number): void;
  /** How many bytes have come out of compressed data. It may throw a UserError, to set a limit. */
  onUnpacked?(count: number): void;
  /** Throws, unless the user has asked to load what can be read. */
  onBroken(name: string, error: BrokenFile): void;
}

async function* metered(chunks: Chunks, { onUnpacked }: Unpacking): Chunks {
  for await (const chunk of chunks) {
    onUnpacked?.(chunk.length);
    yield chunk;
  }
}

/** Errors of either side surface where the output is read. */
function feed<Sink extends { destroy(error: Error): unknown }>(chunks: Chunks, sink: Sink): Sink {
  const source = Readable.from(chunks, { objectMode: false });
  source.on("error", (error) => sink.destroy(error)).pipe(sink as unknown as Duplex);
  return sink;
}

/** Gives an entry a path for as long as `read` runs, since zip and Parquet keep their index at the end. */
export async function* onDisk<T>(
  entry: Entry,
  { scratch }: Unpacking,
  read: (path: string) => AsyncIterable<T>,
): AsyncIterable<T> {
  if (entry.path) return yield* read(entry.path);
  mkdirSync(scratch, { recursive: true, mode: 0o700 });
  const path = join(scratch, crypto.randomUUID());
  try {
    await pipeline(entry.chunks, createWriteStream(path));
    yield* read(path);
  } finally {
    rmSync(path, { force: true });
  }
}

async function* zipEntries(zip: Zip, { name, named }: Entry): AsyncIterable<Entry | SpreadsheetEntry> {
  const spreadsheet = await spreadsheetIn(zip);
  if (spreadsheet) return yield { name, named, ...spreadsheet };
  for (const member of zip.members) {
    const chunks = member.read();
    try {
      yield { name: `${name}/${member.name}`, named: false, chunks };
    } finally {
      await chunks[Symbol.asyncIterator]().return?.();
    }
  }
}

async function* tarEntries({ name, chunks }: Entry): AsyncIterable<Entry> {
  for await (const member of feed(chunks, tar.extract())) {
    const iterator = explained("tar archive", member)[Symbol.asyncIterator]();
    // Without a `return`, a reader that stops early leaves the stream open for draining.
    const rest = { [Symbol.asyncIterator]: () => ({ next: () => iterator.next() }) };
    if (member.header.type === "file") {
      yield { name: `${name}/${member.header.name.replace(/^\.\//, "")}`, named: false, chunks: rest };
    }
    while (!(await iterator.next()).done);
  }
}

async function* unpack(
  packed: Entry,
  unpacking: Unpacking,
  depth: number,
): AsyncIterable<Entry | SpreadsheetEntry> {
  let kind = "file";
  try {
    if (depth > MAX_NESTING) throw new BrokenFile(`archives are nested more than ${MAX_NESTING} deep`);
    const { head, chunks } = await peek(packed.chunks, 512);
    const entry = { ...packed, chunks };
    let members: AsyncIterable<Entry | SpreadsheetEntry> | Entry[];
    if (startsWith(head, "\x1f\x8b")) {
      kind = "gzip data";
      const gunzip = feed(chunks, createGunzip({ chunkSize: CHUNK_BYTES }));
      members = [{ ...entry, path: undefined, chunks: metered(explained(kind, gunzip), unpacking) }];
    } else if (startsWith(head, "PK\x03\x04") || startsWith(head, "PK\x05\x06")) {
      kind = startsLikeWorkbook(head) ? "workbook" : "zip";
      const meter = entry.path ? unpacking : { ...unpacking, onBytes() {} };
      members = onDisk(entry, unpacking, (path) =>
        withZip(path, kind, meter, (zip) => zipEntries(zip, entry)),
      );
    } else if (startsWith(head, "ustar", 257)) {
      kind = "tar archive";
      members = tarEntries(entry);
    } else {
      return yield entry;
    }
    for await (const member of members) {
      if ("chunks" in member) yield* unpack(member, unpacking, depth + 1);
      else yield member;
    }
  } catch (error) {
    const cause = broken(kind, error);
    if (!(cause instanceof BrokenFile)) throw cause;
    unpacking.onBroken(packed.name, cause);
  }
}

/** Every file in an input, through any nesting of zip, tar and gzip. */
export async function* entriesOf(
  input: Input | Piped,
  unpacking: Unpacking,
): AsyncIterable<Entry | SpreadsheetEntry> {
  if ("chunks" in input) return yield* unpack({ ...input, named: true }, unpacking, 0);
  const stream = createReadStream(input.path, { highWaterMark: CHUNK_BYTES });
  async function* chunks() {
    for await (const chunk of stream as Chunks) {
      unpacking.onBytes(chunk.length);
      yield chunk;
    }
  }
  try {
    // A pipe has no size, and cannot be opened a second time.
    const path = input.size > 0 ? input.path : undefined;
    yield* unpack({ name: input.name, named: input.named, path, chunks: chunks() }, unpacking, 0);
  } finally {
    stream.destroy();
  }
}
