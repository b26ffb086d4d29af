import { z } from "zod";
import { reviewTest, select } from "@/lib/corpus/filter/selection";
import { CLASS_COUNTS, type ClassCount } from "@/lib/model/rating/stars";
import { evaluate, type Evaluation } from "@/lib/model/scores/evaluate";
import { modelDocument, storedHeldOut } from "@/lib/model/stored";
import type { Context } from "@/lib/questions/define";
import { choice } from "@/lib/runtime/params";

export const classesParam = z
  .preprocess((value) => Number(value), z.literal(CLASS_COUNTS, "must be 5, 3 or 2"))
  .default(5 as ClassCount)
  .describe("5 for stars; 3 for low, neutral and high; 2 for four stars or more");

export const plotParam = choice(["grid", "errors", "residuals"])
  .default("grid")
  .describe("grid: predicted against actual; errors: their histogram; residuals: mean error by actual stars");

export const filterTest = ({ dataset, filter }: Context) => reviewTest(dataset, select(dataset, filter));

/** The scores of the held-out reviews inside the filter, or null when there are none. A page's charts share one scan. */
export function evaluationOf(context: Context): Evaluation | null {
  const { dataset, filter } = context;
  const { shares } = modelDocument(dataset);
  // As bytes, since those are what the cache's bound counts.
  const { json } = dataset.cache.get(`evaluation ${JSON.stringify(filter)}`, () => {
    const stars = dataset.column("review.stars");
    const evaluation = evaluate(storedHeldOut(dataset), stars, shares, filterTest(context));
    return { json: new TextEncoder().encode(JSON.stringify(evaluation)) };
  });
  return JSON.parse(Buffer.from(json).toString()) as Evaluation | null;
}
