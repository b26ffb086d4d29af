import { eq } from "drizzle-orm";
import { openDatabase, type Database } from "@/db/open";
import type { IngestReport } from "@/db/report";
import { documents } from "@/db/schema";
import { SharedCache, type NumberArray } from "./shared-cache";

/** Columns that ingest stores as typed arrays, indexed by `row`. Index 0 is unused, and 0 means unknown. */
export const COLUMNS = {
  "review.business": Uint32Array,
  "review.user": Uint32Array,
  "review.stars": Uint8Array,
  "review.day": Uint16Array,
  /** In UTF-16 code units, capped at 65,535. */
  "review.length": Uint16Array,
  /** One more than the votes, with the same cap. A negative count is unknown. */
  "review.useful": Uint16Array,
  "review.funny": Uint16Array,
  "review.cool": Uint16Array,
  "tip.business": Uint32Array,
  "tip.day": Uint16Array,
} as const;

export type ColumnName = keyof typeof COLUMNS;
export type Column<Name extends ColumnName> = (typeof COLUMNS)[Name]["prototype"];

interface ArrayType<T> {
  new (buffer: ArrayBuffer, offset: number, length: number): T;
  BYTES_PER_ELEMENT: number;
}

/** Reads a blob as a typed array, copying only when its bytes are not aligned. */
export function fromBlob<T>(blob: Uint8Array, Type: ArrayType<T>): T {
  const bytes = blob.byteOffset % Type.BYTES_PER_ELEMENT === 0 ? blob : new Uint8Array(blob);
  return new Type(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.byteLength / Type.BYTES_PER_ELEMENT);
}

export const toBlob = (array: ArrayBufferView) =>
  Buffer.from(array.buffer, array.byteOffset, array.byteLength);

/** SQLite and its driver each copy a blob that is read, so an array is stored in parts: its name, then that with a tab and a number. */
const PART_BYTES = 2 ** 19;
const PARTS = "name >= @name AND name < @name || char(10)";

/** Values worked out from a database, to be stored in it by name. */
export interface Derived {
  arrays?: Record<string, ArrayBufferView>;
  documents?: Record<string, unknown>;
}

/** An open database, with whatever has been loaded or worked out from it so far. */
export class Dataset {
  private readonly remembered = new Map<string, unknown>();

  constructor(
    readonly db: Database,
    /** Large arrays worked out from the database, which a server's threads hold only once. */
    readonly cache = new SharedCache(),
  ) {}

  static open(file: string, { writable = false, anyFormat = false, cache = new SharedCache() } = {}) {
    return new Dataset(openDatabase(file, { writable, anyFormat }), cache);
  }

  /** The driver itself, for FTS5 and hot loops. */
  get sqlite() {
    return this.db.$client;
  }

  get report(): IngestReport {
    return this.once("report", () => required(this.document<IngestReport>("report"), "report"));
  }

  /** Computes a value once for this dataset. Keys must come from a fixed set, since nothing is evicted. */
  once<T>(key: string, compute: () => T): T {
    if (!this.remembered.has(key)) this.remembered.set(key, compute());
    return this.remembered.get(key) as T;
  }

  column<Name extends ColumnName>(name: Name): Column<Name> {
    return this.cachedArray<Column<ColumnName>>(name, COLUMNS[name]) as Column<Name>;
  }

  /** A stored array, kept in the cache. */
  cachedArray<T extends NumberArray>(name: string, Type: ArrayType<T>): T {
    return this.cache.get(name, () => ({ values: required(this.array(name, Type), name) })).values;
  }

  array<T>(name: string, Type: ArrayType<T>): T | undefined {
    const { size, parts } = this.once("arrays", () => {
      const select = <Value>(what: string) =>
        this.sqlite
          .prepare<[{ name: string }], Value>(`SELECT ${what} FROM arrays WHERE ${PARTS} ORDER BY name`)
          .pluck();
      return { size: select<number | null>("sum(length(bytes))"), parts: select<Buffer>("bytes") };
    });
    return this.reading(() => {
      const length = size.get({ name }) ?? undefined;
      if (length === undefined) return undefined;
      if (length <= PART_BYTES) return fromBlob(required(parts.get({ name }), name), Type);
      // What is this large is nearly always cached, which then needs no copy.
      const bytes = new Uint8Array(new SharedArrayBuffer(length));
      let filled = 0;
      for (const part of parts.iterate({ name })) bytes.set(part, (filled += part.length) - part.length);
      return fromBlob(bytes, Type);
    });
  }

  /** Runs many small reads under one lock. Taking it afresh costs about as much as reading a page. */
  reading<T>(work: () => T): T {
    if (this.sqlite.inTransaction) return work();
    return this.once("reading", () => this.sqlite.transaction((each: () => unknown) => each()))(work) as T;
  }

  document<T>(name: string): T | undefined {
    return this.db.select().from(documents).where(eq(documents.name, name)).get()?.json as T | undefined;
  }

  putArray(name: string, array: ArrayBufferView) {
    const { remove, insert } = this.once("put array", () => ({
      remove: this.sqlite.prepare(`DELETE FROM arrays WHERE ${PARTS}`),
      insert: this.sqlite.prepare("INSERT INTO arrays (name, bytes) VALUES (?, ?)"),
    }));
    const bytes = toBlob(array);
    remove.run({ name });
    for (let part = 0; part === 0 || part * PART_BYTES < bytes.length; part++) {
      const suffix = part > 0 ? `\t${String(part).padStart(5, "0")}` : "";
      insert.run(name + suffix, bytes.subarray(part * PART_BYTES, (part + 1) * PART_BYTES));
    }
  }

  putDocument(name: string, json: unknown) {
    this.sqlite
      .prepare("INSERT OR REPLACE INTO documents (name, json) VALUES (?, ?)")
      .run(name, JSON.stringify(json));
  }

  close() {
    this.cache.close();
    this.sqlite.close();
  }
}

export function required<T>(stored: T | undefined, name: string): T {
  if (stored === undefined) throw new Error(`The database lacks "${name}". Run "aftertaste ingest" again.`);
  return stored;
}
