import { z } from "zod";
import { UserError } from "@/lib/runtime/errors";
import { list } from "@/lib/runtime/params";
import { defineQuestion, type Question } from "./define";
import { studyQuestions } from "./study";
import { themeQuestions } from "./themes";
import { NOT_ON_SPARK } from "./themes/asked";

export const sparkJobs = defineQuestion({
  name: "spark-jobs",
  path: "/api/spark/jobs",
  summary: "The jobs now running on Spark, with their progress; none without --spark",
  needs: [],
  filters: [],
  params: z.object({}),
  run({ cluster }) {
    const rows = cluster?.jobs.list() ?? [];
    return { total: rows.length, rows, started: cluster?.jobs.started ?? 0 };
  },
});

export const sparkCancel = defineQuestion({
  name: "spark-cancel",
  path: "/api/spark/cancel",
  method: "POST",
  summary: "Stop jobs on Spark. The requests that wait for them fail",
  needs: [],
  filters: [],
  params: z.object({ id: list(z.uuid("must be a job's id")).describe("A job's id, from spark-jobs") }),
  example: { id: ["5b1f0c52-7c1e-4d3a-9a58-0e6f2d9b4c71"] },
  run: ({ cluster }, { id }) => ({ cancelled: cluster?.jobs.cancel(id) ?? 0 }),
});

/** These read nothing but the business file. */
const OF_BUSINESSES = [
  "filter-values",
  "left-out",
  "top-rated",
  "business-groups",
  "rating-by-size",
  "attribute-ratings",
  "attribute-gaps",
];

const ON_SPARK = [
  "overview",
  ...OF_BUSINESSES,
  ...[...studyQuestions, sparkJobs, sparkCancel].map(({ name }) => name),
];

export function checkRunsOnSpark({ name }: Question) {
  if (ON_SPARK.includes(name)) return;
  if (themeQuestions.some((question) => question.name === name))
    throw new UserError(NOT_ON_SPARK, { status: 409 });
  throw new UserError(
    'This needs the local database. With --spark the reviews stay on the cluster, which answers only the authenticity study. For the rest, run "aftertaste ingest" and start without --spark.',
    { status: 409 },
  );
}
