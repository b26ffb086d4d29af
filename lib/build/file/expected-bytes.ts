import { constants, gunzipSync } from "node:zlib";
import { firstBytes, startsWith } from "@/lib/formats/read/bytes";
import type { Input } from "@/lib/formats/read/inputs";

/**
 * The peak of the database and its scratch files, over an input's size. Reviews alone were measured at 1.64 as JSON,
 * 1.88 as CSV, 3.08 as Snappy Parquet, 4.01 as a workbook and 4.48 as gzip or Zstandard Parquet.
 */
const PLAIN = 2;
const COMPRESSED = 4.8;

/** Friend lists are nearly all of a user file, and are stored as counts. */
const USERS = 0.2;

/** Two fifths of the official download is its user file. */
const DOWNLOAD = 2.3;

/** A database that is made from another, against the other's size. */
export const COPY_ROOM = 1.3;

/** Below this, starting threads takes longer than the work they would share. */
export const THREADED_BYTES = 4 * 2 ** 20;

const HEAD_BYTES = 2 ** 12;

const FRIEND_LIST = /\bfriends\b.*?(?:[\w-]{22}['"]?, ?u?['"]?){10}/s;
const DOWNLOAD_MEMBER = /Yelp JSON\/|yelp_dataset\.tar|Dataset_\w*Agreement/;

/** A zip, and a tar once it is unpacked, start with the name of their first member. */
function firstNames(head: Buffer): string {
  try {
    const bytes = startsWith(head, "\x1f\x8b")
      ? gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH })
      : head;
    return bytes.toString("latin1", 0, 2048);
  } catch {
    // Its reader will say what is wrong with it.
    return "";
  }
}

/** The most disk that ingest should need for an input. */
export function expectedBytes({ path, size, compressed }: Input): number {
  // Looking into a pipe would use up its start.
  if (size === 0) return 0;
  const head = firstBytes(path, HEAD_BYTES);
  if (compressed) return size * (DOWNLOAD_MEMBER.test(firstNames(head)) ? DOWNLOAD : COMPRESSED);
  return size * (FRIEND_LIST.test(head.toString("latin1")) ? USERS : PLAIN);
}
