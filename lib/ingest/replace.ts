import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statfsSync,
  statSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { checkFormat, DatabaseError, explainDamage, recover } from "@/db/open";
import { UserError } from "@/lib/errors";
import { withDatabaseLock } from "./lock";

const megabytes = (bytes: number) => `${Math.ceil(bytes / 1e6).toLocaleString("en-US")} MB`;

const WAY_OUT = "Nothing was changed. Free some space, or give --db a file on another disk.";

/** Throws if something is there that is not ours to replace. An empty file holds nothing to lose. */
function checkReplaceable(file: string) {
  if (existsSync(file) && !(statSync(file).isFile() && statSync(file).size === 0)) checkFormat(file);
}

function flush(file: string) {
  const descriptor = openSync(file, "r+");
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** A journal left by a killed writer would be played back into the new file, and ruin it. */
function settleJournal(file: string) {
  try {
    if (existsSync(file)) recover(file);
  } catch (error) {
    if (!(explainDamage(error, file) instanceof DatabaseError)) throw error;
  }
  rmSync(`${file}-journal`, { force: true });
}

export function explainFullDisk(error: unknown, file: string): unknown {
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT)/.test(code))
    return new UserError(`The disk that holds ${file} is full.\n${WAY_OUT}`);
  // SQLite rolls back by itself when a write fails, and a migration then reports only that it could not.
  const inMigration = error instanceof Error && /no transaction is active/.test(String(error.cause));
  if (!inMigration && !code.startsWith("SQLITE_IOERR")) return error;
  return new UserError(`${file} could not be written. Its disk may be full.\n${WAY_OUT}`);
}

/**
 * Has `build` make a database in a folder beside `target`, and only then puts it in the old one's place.
 * The folder goes when the work ends, or after a kill, at the next run.
 */
export async function replaceDatabase<T>(
  target: string,
  bytesNeeded: number,
  build: (draft: string, scratch: string) => Promise<T>,
): Promise<T> {
  const file = existsSync(target) ? realpathSync(target) : target;
  checkReplaceable(target);
  mkdirSync(dirname(file), { recursive: true });
  return withDatabaseLock(file, async () => {
    const scratch = `${file}.ingesting`;
    const clear = () => rmSync(scratch, { recursive: true, force: true, maxRetries: 2 });
    clear();
    const { bavail, bsize, blocks } = statfsSync(dirname(file));
    if (blocks > 0 && bavail * bsize < bytesNeeded) {
      throw new UserError(
        `${target} needs about ${megabytes(bytesNeeded)}, and its disk has ${megabytes(bavail * bsize)} free.\n${WAY_OUT}`,
      );
    }
    process.once("exit", clear);
    try {
      mkdirSync(scratch);
      const draft = join(scratch, "draft");
      const result = await build(draft, scratch);
      flush(draft);
      checkReplaceable(file);
      settleJournal(file);
      renameSync(draft, file);
      return result;
    } finally {
      process.off("exit", clear);
      clear();
    }
  }).catch((error: unknown) => {
    throw explainFullDisk(error, target);
  });
}
