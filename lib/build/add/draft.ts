import { chmodSync, statSync } from "node:fs";
import { Dataset } from "@/lib/corpus/dataset";
import { THEME_FITS } from "@/lib/model/stored";
import type { OnProgress } from "@/lib/runtime/progress";

const COPIED_PAGES = 2000;

/** Copies a database to be added to. Of its arrays and documents only the model's stay: the rest are made again. */
export async function draftFrom(earlier: Dataset, draft: string, onProgress: OnProgress): Promise<Dataset> {
  onProgress({ stage: "Copying what is loaded" });
  await earlier.sqlite.backup(draft, { progress: () => COPIED_PAGES });
  chmodSync(draft, statSync(earlier.sqlite.name).mode | 0o200);
  const dataset = Dataset.open(draft, { writable: true });
  try {
    dataset.sqlite.exec("DELETE FROM arrays WHERE name NOT LIKE 'model.%'");
    dataset.sqlite.prepare("DELETE FROM documents WHERE name NOT IN ('model', ?)").run(THEME_FITS);
    return dataset;
  } catch (error) {
    dataset.close();
    throw error;
  }
}
