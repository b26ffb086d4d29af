import { TABLES, type IngestReport, type Table } from "@/db/report";
import { isOfWhole } from "@/lib/build/store/whole-notes";
import { Notes } from "@/lib/formats/notes";

/** The report of a database after an addition, from its earlier one and that of the files just read. */
export function joinedReport(
  earlier: IngestReport,
  load: IngestReport,
  reviews: { repeated: number; replaced: number },
): IngestReport {
  const notes = new Notes();
  const all = [...earlier.notes.filter((note) => !isOfWhole(note)), ...load.notes];
  for (const note of structuredClone(all)) notes.merge(note);
  const rows = Object.fromEntries(TABLES.map((table) => [table, load.rows[table] - earlier.rows[table]]));
  const unchanged = rows.reviews === 0 && reviews.replaced === 0;
  return {
    ...load,
    // A check of a theme's count holds for the reviews of one date.
    createdAt: unchanged ? earlier.createdAt : load.createdAt,
    sources: [...earlier.sources, ...load.sources],
    notes: notes.list(),
    added: {
      rows: rows as Record<Table, number>,
      visits: load.visits - earlier.visits,
      ...reviews,
      notes: load.notes,
    },
  };
}
