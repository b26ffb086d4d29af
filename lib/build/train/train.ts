import { resolve } from "node:path";
import { explainDamage } from "@/db/open";
import { withDatabaseLock } from "@/lib/build/file/lock";
import { Dataset } from "@/lib/corpus/dataset";
import { expectEnoughReviews, storeModel, type ModelDocument } from "@/lib/model/stored";
import type { OnProgress } from "@/lib/runtime/progress";
import { Crew } from "./crew";
import { fit } from "./fit";

export interface TrainOptions {
  db: string;
  seed?: number;
  onProgress?: OnProgress;
  /** Changes the time taken, never the model. */
  threads?: number;
}

/** Trains on a database's reviews and stores the model in it. Throws TooFewReviews when there is too little to learn from. */
export async function train({
  db,
  seed = 1,
  onProgress = () => {},
  threads,
}: TrainOptions): Promise<ModelDocument> {
  Dataset.open(db).close();
  // The lock is held throughout, since an ingest meanwhile would give the stored rows to other reviews.
  return withDatabaseLock(db, async () => {
    const dataset = Dataset.open(db, { writable: true });
    try {
      expectEnoughReviews(dataset);
      const crew = new Crew(resolve(db), threads);
      const { document, arrays, themes } = await fit(dataset, crew, seed, onProgress).finally(() =>
        crew.close(),
      );
      storeModel(dataset, document, arrays, themes);
      return document;
    } catch (error) {
      throw explainDamage(error, db);
    } finally {
      dataset.close();
    }
  });
}
