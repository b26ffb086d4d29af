import { z } from "zod";
import { defineQuestion, reviewCount } from "./define";

export const overview = defineQuestion({
  name: "overview",
  path: "/api/overview",
  summary: "How much of each kind of record is loaded",
  needs: [],
  filters: [],
  params: z.object({}),
  run: (context) => {
    const { rows, visits, elsewhere = false } = context.dataset.report;
    return {
      counts: { ...rows, reviews: reviewCount(context), checkins: visits },
      elsewhere,
      engine: context.cluster ? "spark" : "sqlite",
    };
  },
  table: ({ counts }) => [counts],
});
