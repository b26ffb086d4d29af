import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { checkFormat, DatabaseError, explainDamage, recover } from "@/db/open";
import { UserError } from "@/lib/runtime/errors";
import { checkFreeSpace } from "./disk-space";
import { withDatabaseLock } from "./lock";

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

function putInPlace(draft: string, file: string) {
  try {
    renameSync(draft, file);
  } catch (error) {
    // Windows does not replace a file that a program has open.
    if (!/^(EPERM|EBUSY)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
    const kept = `${file}.new`;
    renameSync(draft, kept);
    throw new UserError(
      `${file} is in use, so the new database is at ${kept}. Stop the server or program that has it open, and rename the new one.`,
    );
  }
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
    checkFreeSpace(file, bytesNeeded);
    process.once("exit", clear);
    try {
      mkdirSync(scratch);
      const draft = join(scratch, "draft");
      const result = await build(draft, scratch);
      flush(draft);
      checkReplaceable(file);
      settleJournal(file);
      putInPlace(draft, file);
      return result;
    } finally {
      process.off("exit", clear);
      clear();
    }
  });
}
