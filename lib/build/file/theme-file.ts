import { renameSync, rmSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { readThemeFile, themeFileOf, type ThemeFile } from "@/lib/model/themes/file";
import { UserError } from "@/lib/runtime/errors";
import { Locked, withDatabaseLock } from "./lock";

const TRIES = 50;

function write(file: string, themes: ThemeFile) {
  const draft = `${file}.saving`;
  try {
    writeFileSync(draft, `${JSON.stringify(themes, null, 1)}\n`, { flush: true });
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Changes the reader's themes, one writer at a time. The file is replaced whole or not at all. */
export async function changeThemeFile<T>(db: string, change: (themes: ThemeFile) => T): Promise<T> {
  const file = themeFileOf(db);
  for (let left = TRIES; ; left--, await setTimeout(20)) {
    try {
      return await withDatabaseLock(file, () => {
        const themes = readThemeFile(db);
        const result = change(themes);
        write(file, themes);
        return result;
      });
    } catch (error) {
      if (error instanceof Locked && left > 0) continue;
      if (
        !/^(EACCES|EPERM|EROFS|SQLITE_CANTOPEN|SQLITE_READONLY)/.test(
          String((error as { code?: unknown }).code),
        )
      )
        throw error;
      throw new UserError(
        `${file} cannot be written, because its folder is read-only. Copy the database to a folder that you can write to.`,
        { status: 409 },
      );
    }
  }
}
