import { closeSync, existsSync, openSync, realpathSync, rmSync, statSync } from "node:fs";
import type { Database } from "better-sqlite3";
import { openSqlite, sqliteCode } from "@/db/driver";
import { UserError } from "@/lib/runtime/errors";
import { explainFullDisk } from "./disk-space";

export class Locked extends UserError {}

// The lock is SQLite's own, on an empty file. The system frees it when its holder dies, so it is never stale.
function acquire(lockFile: string): Database | undefined {
  for (;;) {
    if (!existsSync(lockFile)) closeSync(openSync(lockFile, "a"));
    const before = statSync(lockFile, { throwIfNoEntry: false });
    const lock = openSqlite(lockFile, { timeout: 100 });
    try {
      lock.exec("PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
    } catch (error) {
      lock.close();
      if (sqliteCode(error) === "SQLITE_BUSY") return undefined;
      throw error;
    }
    // The last holder may have removed the file between our opening and locking it.
    if (before && before.ino === statSync(lockFile, { throwIfNoEntry: false })?.ino) return lock;
    lock.close();
  }
}

/** Runs `work` as the only writer of a database, or refuses at once if there is another. */
export async function withDatabaseLock<T>(file: string, work: () => T | Promise<T>): Promise<T> {
  const lockFile = `${existsSync(file) ? realpathSync(file) : file}.lock`;
  const lock = acquire(lockFile);
  if (!lock) {
    throw new Locked(`Another ingest or training is writing ${file}. Wait for it to end, or stop it.`);
  }
  const release = () => {
    // Windows cannot remove an open file, and an empty one left behind does no harm.
    if (process.platform !== "win32") rmSync(lockFile, { force: true });
    lock.close();
  };
  process.once("exit", release);
  try {
    return await work();
  } catch (error) {
    throw explainFullDisk(error, file);
  } finally {
    process.off("exit", release);
    release();
  }
}
