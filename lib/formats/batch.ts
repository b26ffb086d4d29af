import type { ColumnMap } from "./columns/fields";
import type { DateOrder } from "./values/dates";
import type { Scale } from "./values/ratings";

export interface ReadingOptions {
  /** Load what can be read and list the rest, instead of refusing. */
  skipBadRows?: boolean;
  columns?: ColumnMap;
  /** For single files, by name, on top of `columns`. */
  fileColumns?: Record<string, ColumnMap>;
  /** How to read a date like 1/2/2011 when its file does not settle it. */
  dates?: DateOrder;
  /** The lowest and highest possible rating, where the files' own values do not show them. */
  scale?: Scale;
  /** Of text without a byte-order mark, by TextDecoder's name for it. */
  encoding?: string;
}

/** Real records are nested three deep. */
export const MAX_DEPTH = 32;

/** Real user and check-in rows reach a few megabytes. */
export const MAX_RECORD_BYTES = 64 * 2 ** 20;

export const BATCH_BYTES = 2 ** 19;

export type RawRecord = Record<string, unknown>;

/** A row that cannot be loaded, and why. */
export interface Fault {
  line: number;
  cause: string;
}

/** A run of records from one file, in the least parsed form that another thread can finish. */
export type Batch =
  | { kind: "lines"; bytes: Uint8Array<ArrayBuffer>; firstLine: number }
  | { kind: "json"; texts: string[]; lines: number[] }
  | { kind: "cells"; header: string[]; rows: string[][]; lines: number[]; lineEnd: string }
  | { kind: "records"; records: (RawRecord | string)[]; firstLine: number }
  | { kind: "fault"; fault: Fault };

export interface DataFile {
  name: string;
  format: string;
  /** What a position in this file is called. */
  unit: "line" | "row";
  /** Named by the user, not found in a folder or an archive. */
  named: boolean;
  /** Fields that every record has, and that the file's path holds for it. */
  partition?: Record<string, string>;
  batches: AsyncIterable<Batch>;
}

/** The file cannot be read beyond this point. */
export class BrokenFile extends Error {
  constructor(
    cause: string,
    readonly line?: number,
  ) {
    super(cause);
  }
}

export const CUT_OFF = "the file ends inside a record, so the download is probably incomplete";

export const TOO_LONG = `a record is longer than the limit of ${MAX_RECORD_BYTES / 2 ** 20} MB`;
