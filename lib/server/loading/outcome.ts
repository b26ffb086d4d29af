import { Dataset } from "@/lib/corpus/dataset";
import type { Outcome } from "./status";
import { notesForPage } from "./wording";

/** What the last ingest made of a database. */
export function outcomeOf(db: string): Outcome {
  const dataset = Dataset.open(db);
  try {
    const { report } = dataset;
    const [business, other] = dataset.sqlite
      .prepare<[], Required<Outcome>["business"]>("SELECT id, name FROM businesses WHERE id NOT NULL LIMIT 2")
      .all();
    return {
      report: { ...report, notes: notesForPage(report.notes) },
      business: other ? undefined : business,
    };
  } finally {
    dataset.close();
  }
}
