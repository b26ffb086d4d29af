import { BrokenFile } from "@/lib/formats/batch";

/** A million reviews, which fill a sheet, have about 0.75 GB of text. */
export const MAX_SHARED_BYTES = 2 ** 30;

export const MAX_SHEETS = 1000;

/** A flattened business has about a hundred. */
export const MAX_COLUMNS = 1000;

const MAX_UNPACKED_BYTES = 4 * 2 ** 30;

/** A workbook of reviews unpacks to about 3 times its size. */
const MAX_RATIO = 100;

/** Below this, no ratio does any harm. */
const HARMLESS_BYTES = 100 * 2 ** 20;

export const SAVE_AS_CSV = "so save its sheets as CSV";

export const megabytes = (bytes: number) => `${Math.floor(bytes / 2 ** 20).toLocaleString("en-US")} MB`;

/** Counts what a workbook of this size unpacks to, and refuses it once that is too much. */
export function unpackingLimit(size: number): (bytes: number) => void {
  const limit = Math.min(MAX_UNPACKED_BYTES, Math.max(HARMLESS_BYTES, MAX_RATIO * size));
  let used = 0;
  return (bytes) => {
    if ((used += bytes) <= limit) return;
    const scope = limit < MAX_UNPACKED_BYTES ? " for one of its size" : "";
    throw new BrokenFile(
      `the workbook unpacks to more than the limit of ${megabytes(limit)}${scope}, ${SAVE_AS_CSV}`,
    );
  };
}
