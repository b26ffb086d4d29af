import { existsSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { recover } from "@/db/open";
import { Locked, withDatabaseLock } from "@/lib/build/file/lock";

const resolved = (db: string) => (existsSync(db) ? realpathSync(db) : db);

export const uploadFolder = (db: string) => `${resolved(db)}.uploads`;

export const remove = (folder: string) => rm(folder, { recursive: true, force: true, maxRetries: 2 });

/** Whatever lies under a lock that is held belongs to a live process, and stays. */
async function tidy(owner: string, signs: string[], work: () => Promise<void>) {
  if (![`${owner}.lock`, ...signs].some((path) => existsSync(path))) return;
  await withDatabaseLock(owner, work).catch((error: Error) => {
    if (!(error instanceof Locked)) console.error(`Could not tidy up beside ${owner}: ${error.message}`);
  });
}

/** Undoes what a killed ingest or training left. */
export function clearDraft(db: string) {
  const file = resolved(db);
  const [draft, journal] = [`${file}.ingesting`, `${file}-journal`];
  return tidy(file, [draft, journal], async () => {
    await remove(draft);
    if (existsSync(journal)) recover(file);
  });
}

/** Removes what a killed server left. */
export async function clearLeftovers(db: string) {
  const folder = uploadFolder(db);
  await tidy(folder, [folder], () => remove(folder));
  await clearDraft(db);
}
