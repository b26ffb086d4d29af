import { DatabaseError, explainDamage } from "@/db/open";
import type { IngestReport } from "@/db/report";
import { Dataset } from "@/lib/corpus/dataset";

/** A document of a database in any format. Undefined also when the file is missing, damaged or not ours. */
export function storedDocument(file: string, name: string): unknown {
  let dataset: Dataset | undefined;
  try {
    dataset = Dataset.open(file, { anyFormat: true });
    // The origin names the files of one load, and a database that was added to holds more than those.
    if (name === "origin" && dataset.document<IngestReport>("report")?.added) return undefined;
    return dataset.document(name);
  } catch (error) {
    // The next step either replaces the file or says what is wrong with it.
    if (explainDamage(error, file) instanceof DatabaseError) return undefined;
    throw error;
  } finally {
    dataset?.close();
  }
}
