import type { Dataset } from "@/lib/corpus/dataset";

const BATCH = 2000;

/** Visits the text of each of these reviews, to show it. What counts words reads the stream. */
export function visitTexts(dataset: Dataset, rows: Uint32Array, visit: (row: number, text: string) => void) {
  const statement = dataset.once("review texts", () =>
    dataset.sqlite
      .prepare<[string], string>(
        "SELECT text FROM json_each(?) AS wanted CROSS JOIN reviews ON reviews.row = wanted.value",
      )
      .pluck(),
  );
  for (let start = 0; start < rows.length; start += BATCH) {
    const batch = rows.subarray(start, start + BATCH);
    statement.all(`[${batch.join()}]`).forEach((text, at) => visit(batch[at], text));
  }
}
