import { z } from "zod";
import { defineQuestion } from "./define";

export const overview = defineQuestion({
  name: "overview",
  path: "/api/overview",
  summary: "How much of each kind of record is loaded",
  needs: [],
  filters: [],
  params: z.object({}),
  run: ({ dataset: { report } }) => ({ counts: { ...report.rows, checkins: report.visits } }),
  table: ({ counts }) => [counts],
});
