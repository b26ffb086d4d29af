import { closeSync, existsSync, openSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import type Sqlite from "better-sqlite3";
import { drizzle } from "drizzle-orm/better-sqlite3";
import { migrate } from "drizzle-orm/better-sqlite3/migrator";
import { openSqlite, sqliteCode } from "./driver";
import { packageRoot } from "./package-root";

/** Raise this, and add a migration, whenever a released database would no longer read correctly. */
export const FORMAT_VERSION = 3;

/** "AFTR", in the header field that SQLite keeps for telling applications' files apart. */
const APPLICATION_ID = 0x41465452;

/** Storing a model waits for the questions that are being answered, and later ones wait for it. */
const PATIENCE_MILLISECONDS = 60_000;

export class DatabaseError extends Error {}

export type Database = ReturnType<typeof withDrizzle>;

const withDrizzle = (sqlite: Sqlite.Database) => drizzle(sqlite, { casing: "snake_case" });

/** Makes an empty database of the current format in a new file. */
export function createDatabase(file: string): Database {
  const sqlite = openSqlite(file);
  sqlite.pragma("page_size = 16384");
  sqlite.pragma(`application_id = ${APPLICATION_ID}`);
  const db = withDrizzle(sqlite);
  migrate(db, { migrationsFolder: join(packageRoot, "db", "migrations") });
  sqlite.pragma(`user_version = ${FORMAT_VERSION}`);
  return db;
}

/** Through SQLite, because closing any other descriptor of a file drops every lock that this process has on it. */
function askedHeader(file: string) {
  const sqlite = openSqlite(file, { readonly: true, fileMustExist: true, timeout: PATIENCE_MILLISECONDS });
  try {
    // In any other mode, a glance at another program's write-ahead database would leave files beside it.
    sqlite.pragma("locking_mode = EXCLUSIVE");
    const [application, version] = ["application_id", "user_version"].map(
      (name) => sqlite.pragma(name, { simple: true }) as number,
    );
    return { application, version };
  } finally {
    sqlite.close();
  }
}

/** For a file that SQLite cannot read, on which it therefore holds no lock. One that is damaged may still be ours to replace. */
function rawHeader(file: string) {
  const header = Buffer.alloc(100);
  const descriptor = openSync(file, "r");
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  const isSqlite = header.toString("latin1", 0, 15) === "SQLite format 3";
  return { application: isSqlite ? header.readUInt32BE(68) : 0, version: header.readUInt32BE(60) };
}

function headerOf(file: string) {
  try {
    return askedHeader(file);
  } catch (error) {
    if (/^(SQLITE_BUSY.*)?$/.test(sqliteCode(error))) throw error;
    return rawHeader(file);
  }
}

/** Gives the file's format version, and throws unless this release can use the file. */
export function checkFormat(file: string): number {
  if (!statSync(file).isFile()) throw new DatabaseError(`${file} is a folder. Give --db the name of a file.`);
  const { application, version } = headerOf(file);
  if (application !== APPLICATION_ID) {
    throw new DatabaseError(
      `${file} is not an Aftertaste database, so it was left alone. Give --db another file.`,
    );
  }
  if (version > FORMAT_VERSION) {
    throw new DatabaseError(
      `${file} was made by a newer Aftertaste (format ${version}; this one reads up to ${FORMAT_VERSION}). Upgrade Aftertaste to open it.`,
    );
  }
  return version;
}

/** Rolls back a write that was killed half-way, which a read-only connection cannot do. */
export function recover(file: string) {
  if (!existsSync(`${file}-journal`)) return;
  const sqlite = openSqlite(file, { fileMustExist: true });
  try {
    sqlite.pragma("schema_version");
  } finally {
    sqlite.close();
  }
}

/** Turns SQLite's report of corruption into a message for the user; other errors pass through. */
export function explainDamage(error: unknown, file: string): unknown {
  return error instanceof Error && /^SQLITE_(CORRUPT|NOTADB)/.test(sqliteCode(error))
    ? new DatabaseError(`${file} is damaged (${error.message}). Run "aftertaste ingest" again to rebuild it.`)
    : error;
}

/** `anyFormat` also opens a file that has yet to be upgraded, to read what every format holds. */
export function openDatabase(file: string, { writable = false, anyFormat = false } = {}): Database {
  if (!existsSync(file)) {
    throw new DatabaseError(`There is no database at ${file}. Make one with "aftertaste ingest PATH".`);
  }
  const version = checkFormat(file);
  if (version < FORMAT_VERSION && !anyFormat) {
    throw new DatabaseError(
      `${file} is of format ${version}. Start Aftertaste on it again, which upgrades it to format ${FORMAT_VERSION}.`,
    );
  }
  try {
    recover(file);
    const sqlite = openSqlite(file, {
      readonly: !writable,
      fileMustExist: true,
      timeout: PATIENCE_MILLISECONDS,
    });
    // The system caches the file too, and a server has several connections.
    if (!writable) sqlite.pragma("cache_size = -6000");
    sqlite.prepare("SELECT count(*) FROM documents").get();
    return withDrizzle(sqlite);
  } catch (error) {
    throw explainDamage(error, file);
  }
}
