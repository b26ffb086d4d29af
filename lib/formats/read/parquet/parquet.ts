import { open } from "node:fs/promises";
import { parquetMetadataAsync, parquetSchema, type AsyncBuffer } from "hyparquet";
import { assembleAsync, asyncGroupToRows } from "hyparquet/src/rowgroup.js";
import { BrokenFile, type Batch, type RawRecord } from "@/lib/formats/batch";
import type { Unpacking } from "@/lib/formats/read/containers";
import { isObject } from "@/lib/formats/values/plain";
import { UserError } from "@/lib/runtime/errors";
import { columnReader } from "./column";

const BATCH_ROWS = 1000;

function withoutBigints(value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Uint8Array) return Buffer.from(value).toString();
  if (Array.isArray(value)) return value.map(withoutBigints);
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withoutBigints(part)]));
}

/** Holds a page of each column at a time. hyparquet's own reader holds a row group, which can be gigabytes. */
export async function* parquet(
  path: string,
  { onBytes, onUnpacked }: Pick<Unpacking, "onBytes" | "onUnpacked">,
): AsyncIterable<Batch> {
  // Loading the codecs compiles WebAssembly, which no other format should wait for.
  const { compressors } = await import("hyparquet-compressors");
  const handle = await open(path);
  let rowStart = 0;
  try {
    const { size } = await handle.stat();
    const file: AsyncBuffer = {
      byteLength: size,
      async slice(start, end = size) {
        const bytes = new Uint8Array(end - start);
        await handle.read(bytes, 0, bytes.length, start);
        return bytes.buffer;
      },
    };
    const metadata = await parquetMetadataAsync(file);
    const schema = parquetSchema(metadata);
    for (const group of metadata.row_groups) {
      // A run of equal values takes almost no bytes in the file, and eight for each once it is read.
      const values = group.columns.reduce(
        (sum, { meta_data }) => sum + Number(meta_data?.num_values ?? 0),
        0,
      );
      onUnpacked?.(Math.max(Number(group.total_byte_size), 8 * values));
      const columns = group.columns.map(({ meta_data, file_path }) => {
        if (!meta_data || file_path) throw new Error("a column is not in this file");
        return {
          pathInSchema: meta_data.path_in_schema,
          next: columnReader(file, meta_data, schema, compressors),
        };
      });
      for (const rowEnd = rowStart + Number(group.num_rows); rowStart < rowEnd;) {
        const groupRows = Math.min(BATCH_ROWS, rowEnd - rowStart);
        const asyncColumns = [];
        for (const { pathInSchema, next } of columns)
          asyncColumns.push({
            pathInSchema,
            data: Promise.resolve({ skipped: 0, data: [await next(groupRows)] }),
          });
        const nested = assembleAsync({ groupStart: rowStart, groupRows, asyncColumns }, schema);
        const rows = await asyncGroupToRows(nested, 0, groupRows, undefined, "object");
        yield { kind: "records", records: withoutBigints(rows) as RawRecord[], firstLine: rowStart + 1 };
        onBytes((size * groupRows) / Number(metadata.num_rows));
        rowStart += groupRows;
      }
    }
  } catch (error) {
    if (!(error instanceof Error) || error instanceof UserError || "syscall" in error) throw error;
    throw new BrokenFile(
      `the Parquet file is incomplete or damaged (${error.message})`,
      rowStart > 0 ? rowStart + 1 : undefined,
    );
  } finally {
    await handle.close();
  }
}
