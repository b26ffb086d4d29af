import { buffer } from "node:stream/consumers";
import { crc32, deflateRawSync } from "node:zlib";
import tar from "tar-stream";

// Free of Vitest, so that Playwright's specs can make files too.

export const jsonLines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join("");

export function tarOf(files) {
  const pack = tar.pack();
  for (const [name, content] of Object.entries(files)) pack.entry({ name }, content);
  pack.finalize();
  return buffer(pack);
}

/** Little-endian fields, given as pairs of width and value. */
const fields = (...pairs) =>
  Buffer.concat(
    pairs.map(([width, value]) => Buffer.from(new BigUint64Array([BigInt(value)]).buffer, 0, width)),
  );

/** A zip in the zip64 layout that the download has: sizes and offsets lie in the 64-bit fields only. */
export function zipOf(files) {
  const ELSEWHERE = 0xffffffff;
  const [members, directory] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes, packed] = [Buffer.from(path), Buffer.from(content), deflateRawSync(content)];
    const extra = fields([2, 1], [2, 24], [8, bytes.length], [8, packed.length], [8, offset]);
    const common = fields(
      [2, 45],
      [2, 0x800],
      [2, 8],
      [4, 0],
      [4, crc32(bytes)],
      [4, ELSEWHERE],
      [4, ELSEWHERE],
      [2, name.length],
      [2, extra.length],
    );
    members.push(Buffer.concat([fields([4, 0x04034b50]), common, name, extra, packed]));
    directory.push(
      fields([4, 0x02014b50], [2, 45]),
      common,
      fields([6, 0], [4, 0], [4, ELSEWHERE]),
      name,
      extra,
    );
    offset += members.at(-1).length;
  }
  const size = Buffer.concat(directory).length;
  return Buffer.concat([
    ...members,
    ...directory,
    fields(
      [4, 0x06064b50],
      [8, 44],
      [2, 45],
      [2, 45],
      [8, 0],
      [8, members.length],
      [8, members.length],
      [8, size],
      [8, offset],
    ),
    fields([4, 0x07064b50], [4, 0], [8, offset + size], [4, 1]),
    fields([4, 0x06054b50], [4, 0], [2, 0xffff], [2, 0xffff], [4, ELSEWHERE], [4, ELSEWHERE], [2, 0]),
  ]);
}
