import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import { BrokenFile } from "@/lib/formats/batch";
import type { Chunks } from "@/lib/formats/read/bytes";
import type { Unpacking } from "@/lib/formats/read/containers";
import { explained } from "./damage";
import { openDeflate64 } from "./deflate64";

export interface Member {
  name: string;
  /** Unpacked, as the zip declares it. Reading fails rather than give more. */
  size: number;
  read(): Chunks;
}

export interface Zip {
  size: number;
  members: Member[];
}

const [STORED, DEFLATE, DEFLATE64] = [0, 8, 9];

/** From PKWARE's APPNOTE, section 4.4.5. */
const OTHER_METHODS: Record<number, string> = {
  1: "Shrink",
  6: "Implode",
  12: "bzip2",
  14: "LZMA",
  93: "Zstandard",
  95: "xz",
  98: "PPMd",
};

/** Keeps a zip open for as long as `read` runs. `kind` is what messages call it. */
export async function* withZip<T>(
  path: string,
  kind: string,
  { onBytes, onUnpacked }: Pick<Unpacking, "onBytes" | "onUnpacked">,
  read: (zip: Zip) => AsyncIterable<T>,
): AsyncIterable<T> {
  const zip = await yauzl.openPromise(path, { autoClose: false });
  let deflate64: Awaited<ReturnType<typeof openDeflate64>> | undefined;

  async function* unpacked(entry: yauzl.Entry, index: number): Chunks {
    const method = entry.compressionMethod;
    if (entry.isEncrypted()) throw new BrokenFile(`the ${kind} has a password, so unpack it first`);
    if (method === DEFLATE64) return yield* (deflate64 ??= await openDeflate64(path)).read(index);
    if (method === STORED || method === DEFLATE) return yield* await zip.openReadStreamPromise(entry);
    const name = OTHER_METHODS[method] ?? `method ${method}`;
    throw new BrokenFile(`the ${kind} is packed with ${name}, which is not read, so unpack it first`);
  }

  async function* checked(entry: yauzl.Entry, index: number): Chunks {
    const share = entry.compressedSize / Math.max(1, entry.uncompressedSize);
    let [sum, size] = [0, 0];
    for await (const chunk of explained(kind, unpacked(entry, index))) {
      if ((size += chunk.length) > entry.uncompressedSize)
        throw new BrokenFile(`the ${kind} is damaged (it holds more than it declares)`);
      sum = crc32(chunk, sum);
      onBytes(chunk.length * share);
      onUnpacked?.(chunk.length);
      yield chunk;
    }
    if (sum !== entry.crc32) throw new BrokenFile(`the ${kind} is damaged (its checksum is wrong)`);
  }

  try {
    const members: Member[] = [];
    for await (const entry of zip.eachEntry()) {
      const index = members.length;
      members.push({ name: entry.fileName, size: entry.uncompressedSize, read: () => checked(entry, index) });
    }
    yield* read({ size: zip.fileSize, members: members.filter(({ name }) => !name.endsWith("/")) });
  } finally {
    zip.close();
    await deflate64?.close();
  }
}
