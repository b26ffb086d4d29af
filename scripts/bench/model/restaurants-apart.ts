import { appendFileSync } from "node:fs";
import type { Dataset } from "@/lib/corpus/dataset";
import { rowsWhere } from "@/lib/corpus/rows";
import { visitTexts } from "@/lib/corpus/words/texts";
import { scramble } from "@/lib/model/words/facts";

/** Holds out a fifth of the businesses, and gives their reviews' rows. The other reviews are written to `file`. */
export function holdOutBusinesses(dataset: Dataset, file: string): Uint32Array {
  const [business, stars] = [dataset.column("review.business"), dataset.column("review.stars")];
  const part = (held: boolean) =>
    rowsWhere(dataset.report.rows.reviews, (row) => ((scramble(business[row]) >>> 0) % 5 === 0) === held);
  const lines: string[] = [];
  const flush = () => appendFileSync(file, lines.splice(0).join(""));
  visitTexts(dataset, part(false), (row, text) => {
    const record = { review_id: `r${row}`, business_id: `b${business[row]}`, stars: stars[row], text };
    if (lines.push(`${JSON.stringify(record)}\n`) === 10_000) flush();
  });
  flush();
  return part(true);
}
