import { open } from "node:fs/promises";
import type { Chunks } from "@/lib/formats/read/bytes";

/** The decoder holds all that one piece of input gives, which can be 29,000 times its size. */
const PIECE_BYTES = 2 ** 12;

const CHUNK_BYTES = 2 ** 18;

/** A zip's Deflate64 members, which Node's zlib cannot unpack. zip.js offers its decoder only with its own reader. */
export async function openDeflate64(path: string) {
  const { configure, Reader, ZipReader } = await import("@zip.js/zip.js/lib/zip-core-native.js");
  configure({ useWebWorkers: false, chunkSize: PIECE_BYTES });
  const file = await open(path);
  const { size } = await file.stat();
  class FileReader extends Reader<string> {
    override size = size;
    override async readUint8Array(position: number, length: number) {
      const bytes = new Uint8Array(Math.min(length, size));
      return bytes.subarray(0, (await file.read(bytes, 0, bytes.length, position)).bytesRead);
    }
  }
  // yauzl has accepted the zip, and the caller checks each member's size and checksum.
  const zip = new ZipReader(new FileReader(path), { strictness: "tolerant" });
  let entries: ReturnType<typeof zip.getEntries> | undefined;

  /** `index` is the member's place in the zip's directory. */
  async function* read(index: number): Chunks {
    const entry = (await (entries ??= zip.getEntries()))[index];
    if (entry.directory) return;
    let fail: (error: unknown) => void;
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
      start: (controller) => void (fail = (error) => controller.error(error)),
    });
    entry.getData(writable).catch((error: unknown) => fail(error));
    let [held, length]: [Uint8Array[], number] = [[], 0];
    for await (const piece of readable as unknown as AsyncIterable<Uint8Array>) {
      held.push(piece);
      if ((length += piece.length) < CHUNK_BYTES) continue;
      yield Buffer.concat(held);
      [held, length] = [[], 0];
    }
    if (length > 0) yield Buffer.concat(held);
  }

  return { read, close: () => file.close() };
}
