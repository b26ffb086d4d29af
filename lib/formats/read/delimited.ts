import { finished } from "node:stream/promises";
import { CsvError, parse } from "csv-parse";
import { BrokenFile, MAX_RECORD_BYTES, TOO_LONG, type Batch } from "@/lib/formats/batch";
import type { Chunks } from "./bytes";
import type { Dialect } from "./dialect";

const UNCLOSED = "a quotation mark is never closed, so the file is probably incomplete";

/** Drops the first lines, which the first chunk holds whole. */
function after(chunk: Buffer, lines: number): Buffer {
  const start = new RegExp(`^(?:[^\\r\\n]*(?:\\r\\n|\\r|\\n|$)){${lines}}`).exec(chunk.toString("latin1"));
  return chunk.subarray(start?.[0].length);
}

export async function* delimited(
  chunks: Chunks,
  { options, header, skip, lineEnd }: Dialect,
): AsyncIterable<Batch> {
  let line = skip + 1;
  let [rows, lines]: [string[][], number[]] = [[], []];
  const parser = parse({
    ...options,
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: MAX_RECORD_BYTES,
    // Rows are taken here, since a stream that fails drops those it has not yet handed over.
    on_record(row: string[]) {
      rows.push(row);
      lines.push(line++);
      for (const cell of row) line += cell.match(/\r\n|\r|\n/g)?.length ?? 0;
      return null;
    },
  });
  const ended = finished(parser.resume());
  ended.catch(() => {});
  function take(): Batch {
    const batch = { kind: "cells" as const, header, rows, lines, lineEnd };
    [rows, lines] = [[], []];
    return batch;
  }
  try {
    let first = true;
    for await (const chunk of chunks) {
      const bytes = first ? after(chunk, skip) : chunk;
      first = false;
      await new Promise((resolve, reject) =>
        parser.write(bytes, (error) => (error ? reject(error) : resolve(null))),
      );
      yield take();
    }
    parser.end();
    await ended;
    yield take();
  } catch (error) {
    if (!(error instanceof CsvError || error instanceof BrokenFile)) throw error;
    yield take();
    const causes: Record<string, string> = { CSV_QUOTE_NOT_CLOSED: UNCLOSED, CSV_MAX_RECORD_SIZE: TOO_LONG };
    throw new BrokenFile((error instanceof CsvError && causes[error.code]) || error.message, line);
  }
}
