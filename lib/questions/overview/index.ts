import { z } from "zod";
import { businesses } from "@/db/schema";
import type { Dataset } from "@/lib/corpus/dataset";
import { defineQuestion, reviewCount } from "@/lib/questions/define";
import { areMostJoined, lacksOf } from "./lacks";

function onlyBusinessOf(dataset: Dataset): string | null {
  if (dataset.report.rows.businesses !== 1 || !areMostJoined(dataset)) return null;
  return dataset.db.select({ id: businesses.id }).from(businesses).get()?.id ?? null;
}

export const overview = defineQuestion({
  name: "overview",
  path: "/api/overview",
  summary: "How much of each kind of record is loaded",
  needs: [],
  filters: [],
  params: z.object({}),
  run: (context) => {
    const { dataset, cluster } = context;
    const { rows, visits, elsewhere = false } = dataset.report;
    return {
      counts: { ...rows, reviews: reviewCount(context), checkins: visits },
      elsewhere,
      engine: cluster ? "spark" : "sqlite",
      // On a cluster the database holds only the businesses, and each question says whether it runs there.
      onlyBusiness: cluster ? null : onlyBusinessOf(dataset),
      lacks: cluster ? {} : dataset.once("lacks", () => lacksOf(dataset)),
    };
  },
  table: ({ counts }) => [counts],
});
