import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import type { Dataset, Derived } from "@/lib/corpus/dataset";
import type { OnProgress } from "@/lib/runtime/progress";
import { workerFile } from "@/lib/runtime/worker-file";
import { deriveSteps } from "./index";

/** Each thread holds its step's working arrays, so memory sets this limit. */
const MAX_THREADS = 4;

/** Runs the steps, side by side if `threaded`, and stores their results once none is still reading. */
export async function derive(dataset: Dataset, threaded: boolean, onProgress: OnProgress) {
  const pool = threaded
    ? new Piscina<{ file: string; step: number }, Derived>({
        filename: workerFile("derive"),
        minThreads: 0,
        maxThreads: Math.min(MAX_THREADS, availableParallelism()),
      })
    : undefined;
  const progress = { stage: "Summarising", done: 0, total: deriveSteps.length, unit: "steps" };
  onProgress({ ...progress });
  const results = await Promise.all(
    deriveSteps.map(async (each, step) => {
      const result = pool ? await pool.run({ file: dataset.sqlite.name, step }) : each(dataset);
      onProgress({ ...progress, done: ++progress.done });
      return result;
    }),
  ).finally(() => pool?.destroy());
  dataset.sqlite.transaction(() => {
    for (const { arrays = {}, documents = {} } of results) {
      for (const [name, array] of Object.entries(arrays)) dataset.putArray(name, array);
      for (const [name, json] of Object.entries(documents)) dataset.putDocument(name, json);
    }
  })();
}
