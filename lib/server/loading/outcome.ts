import { eq, gt } from "drizzle-orm";
import { businesses, reviews } from "@/db/schema";
import { Dataset } from "@/lib/corpus/dataset";
import type { Outcome } from "./status";
import { notesForPage } from "./wording";

function onlyBusiness({ db, report: { rows, added } }: Dataset): Outcome["business"] {
  const named = { id: businesses.id, name: businesses.name };
  const found = added?.rows.reviews
    ? db
        .selectDistinct(named)
        .from(reviews)
        .innerJoin(businesses, eq(businesses.id, reviews.businessId))
        .where(gt(reviews.row, rows.reviews - added.rows.reviews))
        .limit(2)
        .all()
    : db.select(named).from(businesses).limit(2).all();
  return found.length === 1 ? found[0] : undefined;
}

/** What the last ingest made of a database. */
export function outcomeOf(db: string): Outcome {
  const dataset = Dataset.open(db);
  try {
    const { notes, added } = dataset.report;
    const report = {
      ...dataset.report,
      notes: notesForPage(notes),
      added: added && { ...added, notes: notesForPage(added.notes) },
    };
    return { report, business: onlyBusiness(dataset) };
  } finally {
    dataset.close();
  }
}
