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
    const bytes = this.once("arrays", () =>
      this.sqlite.prepare<[string], Buffer>("SELECT bytes FROM arrays WHERE name = ?").pluck(),
    ).get(name);
    return bytes && fromBlob(bytes, Type);
  }

  document<T>(name: string): T | undefined {
    return this.db.select().from(documents).where(eq(documents.name, name)).get()?.json as T | undefined;
  }

  putArray(name: string, array: ArrayBufferView) {
    this.once("put array", () =>
      this.sqlite.prepare("INSERT OR REPLACE INTO arrays (name, bytes) VALUES (?, ?)"),
    ).run(name, toBlob(array));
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
