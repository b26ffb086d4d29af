import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects } from "hyparquet";
import { BrokenFile, type Batch, type RawRecord } from "@/lib/formats/batch";
import { isObject } from "@/lib/formats/records/cells";
import { UserError } from "@/lib/runtime/errors";
import type { Unpacking } from "@/lib/formats/read/containers";

const BATCH_ROWS = 1000;

function withoutBigints(value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Uint8Array) return Buffer.from(value).toString();
  if (Array.isArray(value)) return value.map(withoutBigints);
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withoutBigints(part)]));
}

/** Holds one row group at a time, which is the least that the format allows. */
export async function* parquet(
  path: string,
  { onBytes, onUnpacked }: Pick<Unpacking, "onBytes" | "onUnpacked">,
): AsyncIterable<Batch> {
  // Loading the codecs compiles WebAssembly, which no other format should wait for.
  const { compressors } = await import("hyparquet-compressors");
  const file = await asyncBufferFromFile(path);
  let rowStart = 0;
  try {
    const metadata = await parquetMetadataAsync(file);
    for (const group of metadata.row_groups) {
      // A run of equal values takes almost no bytes in the file, and eight for each once it is read.
      const values = group.columns.reduce(
        (sum, { meta_data }) => sum + Number(meta_data?.num_values ?? 0),
        0,
      );
      onUnpacked?.(Math.max(Number(group.total_byte_size), 8 * values));
      const rowEnd = rowStart + Number(group.num_rows);
      const rows = await parquetReadObjects({ file, metadata, compressors, rowStart, rowEnd });
      for (let at = 0; at < rows.length; at += BATCH_ROWS) {
        const records = withoutBigints(rows.slice(at, at + BATCH_ROWS)) as RawRecord[];
        yield { kind: "records", records, firstLine: rowStart + at + 1 };
        onBytes((file.byteLength * records.length) / Number(metadata.num_rows));
      }
      rowStart = rowEnd;
    }
  } catch (error) {
    if (!(error instanceof Error) || error instanceof UserError || "syscall" in error) throw error;
    throw new BrokenFile(
      `the Parquet file is incomplete or damaged (${error.message})`,
      rowStart > 0 ? rowStart + 1 : undefined,
    );
  }
}
