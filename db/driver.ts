import { createRequire } from "node:module";
import type Sqlite from "better-sqlite3";

/** Version 13 comes with its binaries, and needs a Node-API that Node 20 lacks. Version 12 must be compiled there. */
export const DRIVER = Number(process.versions.napi) >= 10 ? "better-sqlite3-13" : "better-sqlite3";

const driver = () => createRequire(import.meta.url)(DRIVER) as typeof Sqlite;

/** Every connection comes from here, since two copies of SQLite in one process would undo each other's locks. */
export const openSqlite = (file: string, options?: Sqlite.Options) => new (driver())(file, options);

/** Such as "SQLITE_BUSY", or "" for any other kind of error. */
export const sqliteCode = (error: unknown) =>
  error instanceof Error && error.name === "SqliteError" && "code" in error ? String(error.code) : "";
