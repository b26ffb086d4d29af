import { z } from "zod";
import { TABLES } from "@/db/report";
import { required } from "@/lib/corpus/dataset";
import type { ColumnProfile } from "@/lib/explore/profile";
import { defineQuestion } from "@/lib/questions/define";
import { choice, MAX_ROWS, page, paging } from "@/lib/runtime/params";

export const profile = defineQuestion({
  name: "profile",
  summary: "Each column's missing and distinct values, quartiles, mean and standard deviation",
  needs: [],
  filters: [],
  params: z.object({
    table: choice([...TABLES, "business_categories", "business_cuisines", "business_attributes"])
      .optional()
      .describe("Only this table"),
    ...paging(MAX_ROWS),
  }),
  example: { table: "reviews" },
  run({ dataset }, { table, ...paged }) {
    const columns = required(dataset.document<ColumnProfile[]>("profile"), "profile");
    return page(
      columns.filter((column) => table === undefined || column.table === table),
      paged,
    );
  },
});

export const ingestNotes = defineQuestion({
  name: "ingest-notes",
  summary: "What ingest chose, skipped, merged, repaired or could not join",
  needs: [],
  filters: [],
  params: z.object(paging(MAX_ROWS)),
  run: ({ dataset }, paged) => page(dataset.report.notes, paged),
  table: ({ rows }) => rows.map((note) => ({ ...note, examples: note.examples.join("; ") })),
});

export const sources = defineQuestion({
  name: "sources",
  summary: "The files that were loaded, and when",
  needs: [],
  filters: [],
  params: z.object(paging(MAX_ROWS)),
  run: ({ dataset: { report } }, paged) => ({ createdAt: report.createdAt, ...page(report.sources, paged) }),
});
