import { upgrade } from "@/lib/build/upgrade/upgrade";
import { Dataset } from "@/lib/corpus/dataset";
import { withProgress } from "./progress";

/** Opens the database that a command was given, upgrading it first if an earlier release made it. */
export async function openUpgraded(db: string): Promise<Dataset> {
  await withProgress((onProgress) => upgrade(db, onProgress));
  return Dataset.open(db);
}
