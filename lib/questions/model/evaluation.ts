import { z } from "zod";
import { reviewTest, select } from "@/lib/corpus/filter/selection";
import { recallFinding } from "@/lib/explore/findings/groups";
import { CLASS_COUNTS, classesOfStars, classifier, TASKS, type ClassCount } from "@/lib/model/rating/stars";
import { evaluate, type Evaluation } from "@/lib/model/scores/evaluate";
import { visitHeldOut } from "@/lib/model/scores/held-out";
import { modelDocument, storedHeldOut } from "@/lib/model/stored";
import type { Context } from "@/lib/questions/define";
import { choice } from "@/lib/runtime/params";
import { LotMeans } from "@/lib/stats/clustered-mean";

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

export const classFinding = (context: Context, classes: ClassCount) =>
  context.dataset.cache.get(`class finding ${JSON.stringify([classes, context.filter])}`, () => {
    const { dataset } = context;
    const [business, stars] = [dataset.column("review.business"), dataset.column("review.stars")];
    const [classOf, classify, found] = [classesOfStars(classes), classifier(classes), new LotMeans(classes)];
    visitHeldOut(storedHeldOut(dataset), filterTest(context), (row, probabilities) => {
      const actual = classOf[stars[row] - 1];
      found.add(actual, business[row] || row, Number(classify(probabilities) === actual));
    });
    return recallFinding(
      TASKS[classes].map(({ name }) => name),
      found,
    );
  });
