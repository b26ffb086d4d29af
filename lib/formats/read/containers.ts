import { createReadStream, createWriteStream, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Readable, type Duplex } from "node:stream";
import { pipeline } from "node:stream/promises";
import { crc32, createGunzip } from "node:zlib";
import tar from "tar-stream";
import yauzl from "yauzl";
import { BrokenFile } from "@/lib/formats/batch";
import { UserError } from "@/lib/runtime/errors";
import { peek, startsWith, type Chunks } from "./bytes";
import type { Input, Piped } from "./inputs";

export const MAX_NESTING = 8;

const CHUNK_BYTES = 2 ** 18;

/** A file, on disk or inside an archive. It must be read before the next one is asked for. */
export interface Entry {
  name: string;
  named: boolean;
  chunks: Chunks;
  /** Set when the bytes are those of a file on disk. */
  path?: string;
}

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

function broken(kind: string, error: unknown): unknown {
  if (error instanceof BrokenFile || error instanceof UserError) return error;
  if (!(error instanceof Error) || "syscall" in error) return error;
  return new BrokenFile(
    /unexpected end|end of central directory|unexpected EOF/i.test(error.message)
      ? `the ${kind} ends too soon, so the download is probably incomplete`
      : `the ${kind} is damaged (${error.message})`,
  );
}

async function* explained(kind: string, chunks: AsyncIterable<unknown>): Chunks {
  try {
    yield* chunks as Chunks;
  } catch (error) {
    throw broken(kind, error);
  }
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

async function* zipEntries(path: string, { name, path: ownPath }: Entry, unpacking: Unpacking) {
  const zip = await yauzl.openPromise(path, { autoClose: false });
  try {
    for await (const member of zip.eachEntry()) {
      if (member.fileName.endsWith("/")) continue;
      if (member.isEncrypted()) throw new BrokenFile("the zip has a password, so unpack it first");
      const share = member.compressedSize / Math.max(1, member.uncompressedSize);
      const stream = await zip.openReadStreamPromise(member);
      async function* checked() {
        let sum = 0;
        for await (const chunk of explained("zip", stream)) {
          sum = crc32(chunk, sum);
          if (ownPath) unpacking.onBytes(chunk.length * share);
          yield chunk;
        }
        if (sum !== member.crc32) throw new BrokenFile("the zip is damaged (its checksum is wrong)");
      }
      try {
        yield { name: `${name}/${member.fileName}`, named: false, chunks: metered(checked(), unpacking) };
      } finally {
        stream.destroy();
      }
    }
  } finally {
    zip.close();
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

async function* unpack(packed: Entry, unpacking: Unpacking, depth: number): AsyncIterable<Entry> {
  let kind = "file";
  try {
    if (depth > MAX_NESTING) throw new BrokenFile(`archives are nested more than ${MAX_NESTING} deep`);
    const { head, chunks } = await peek(packed.chunks, 512);
    const entry = { ...packed, chunks };
    let members: AsyncIterable<Entry> | Entry[];
    if (startsWith(head, "\x1f\x8b")) {
      kind = "gzip data";
      const gunzip = feed(chunks, createGunzip({ chunkSize: CHUNK_BYTES }));
      members = [{ ...entry, path: undefined, chunks: metered(explained(kind, gunzip), unpacking) }];
    } else if (startsWith(head, "PK\x03\x04") || startsWith(head, "PK\x05\x06")) {
      kind = "zip";
      members = onDisk(entry, unpacking, (path) => zipEntries(path, entry, unpacking));
    } else if (startsWith(head, "ustar", 257)) {
      kind = "tar archive";
      members = tarEntries(entry);
    } else {
      return yield entry;
    }
    for await (const member of members) yield* unpack(member, unpacking, depth + 1);
  } catch (error) {
    const cause = broken(kind, error);
    if (!(cause instanceof BrokenFile)) throw cause;
    unpacking.onBroken(packed.name, cause);
  }
}

/** Every file in an input, through any nesting of zip, tar and gzip. */
export async function* entriesOf(input: Input | Piped, unpacking: Unpacking): AsyncIterable<Entry> {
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
