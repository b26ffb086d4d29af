import { closeSync, openSync, readSync } from "node:fs";

export type Chunks = AsyncIterable<Buffer>;

/** Reads at least `size` bytes, or up to a chunk that is `enough`, and gives back the stream from its start. */
export async function peek(
  source: Chunks,
  size: number,
  enough?: (chunk: Buffer) => boolean,
): Promise<{ head: Buffer; chunks: Chunks }> {
  const iterator = source[Symbol.asyncIterator]();
  const taken: Buffer[] = [];
  // A stream that breaks early still has a start to recognise, so its error waits for the reader.
  let failure: { error: unknown } | undefined;
  try {
    for (let length = 0; length < size;) {
      const next = await iterator.next();
      if (next.done) break;
      taken.push(next.value);
      length += next.value.length;
      if (enough?.(next.value)) break;
    }
  } catch (error) {
    if (taken.length === 0) throw error;
    failure = { error };
  }
  const head = taken.length === 1 ? taken[0] : Buffer.concat(taken);
  async function* chunks() {
    if (head.length > 0) yield head;
    if (failure) throw failure.error;
    for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
  }
  return { head, chunks: chunks() };
}

export function firstBytes(path: string, size: number): Buffer {
  const head = Buffer.alloc(size);
  const descriptor = openSync(path, "r");
  try {
    return head.subarray(0, readSync(descriptor, head));
  } finally {
    closeSync(descriptor);
  }
}

export const startsWith = (bytes: Buffer, magic: string, at = 0) =>
  bytes.toString("latin1", at, at + magic.length) === magic;

export function countLines(bytes: Buffer): number {
  let lines = 0;
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) lines++;
  return lines;
}
