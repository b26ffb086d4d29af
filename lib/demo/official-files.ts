import { closeSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const FILE_KINDS = ["business", "review", "user", "tip", "checkin"] as const;
export type FileKind = (typeof FILE_KINDS)[number];

export const officialFile = (folder: string, kind: FileKind) =>
  join(folder, `yelp_academic_dataset_${kind}.json`);

/** Seconds since 1970, as Yelp writes a time. */
export const officialTime = (seconds: number) =>
  new Date(seconds * 1000).toISOString().slice(0, 19).replace("T", " ");

/** Writes `count` lines of JSON without holding them. A line that is `undefined` is left out. */
export function writeLines(file: string, count: number, line: (at: number) => string | undefined) {
  const descriptor = openSync(file, "w");
  let buffer = Buffer.allocUnsafe(2 ** 22);
  let used = 0;
  try {
    for (let at = 0; at < count; at++) {
      const text = line(at);
      if (text === undefined) continue;
      const room = 3 * text.length + 1;
      if (used + room > buffer.length) {
        writeFileSync(descriptor, buffer.subarray(0, used));
        used = 0;
        if (room > buffer.length) buffer = Buffer.allocUnsafe(room);
      }
      used += buffer.write(text, used);
      buffer[used++] = 10;
    }
    writeFileSync(descriptor, buffer.subarray(0, used));
  } finally {
    closeSync(descriptor);
  }
}
