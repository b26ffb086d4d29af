import { inArray } from "drizzle-orm";
import { z } from "zod";
import { reviews } from "@/db/schema";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { classesOfStars, classifier, expectedStars } from "@/lib/model/rating/stars";
import { visitHeldOut } from "@/lib/model/scores/held-out";
import { storedHeldOut } from "@/lib/model/stored";
import { defineQuestion } from "@/lib/questions/define";
import { UserError } from "@/lib/runtime/errors";
import { paging, whole } from "@/lib/runtime/params";
import { namesOf } from "@/lib/study/grouping/businesses";
import { classesParam, filterTest } from "./evaluation";

export const cellReviews = defineQuestion({
  name: "model-reviews",
  summary: "The held-out reviews in one cell of the confusion matrix",
  needs: [],
  filters: ALL_FILTERS,
  params: z.object({
    classes: classesParam,
    actual: whole(1, 5).default(1).describe("The actual class, counting from 1 for the lowest"),
    predicted: whole(1, 5).default(1).describe("The predicted class, counted the same way"),
    ...paging(20, 1000),
  }),
  example: { actual: 2, predicted: 3 },
  run(context, { classes, actual, predicted, limit, offset }) {
    for (const [parameter, value] of Object.entries({ actual, predicted })) {
      if (value > classes) throw new UserError(`${parameter}: must be from 1 to ${classes}.`, { parameter });
    }
    const { dataset } = context;
    const [stars, business] = [dataset.column("review.stars"), dataset.column("review.business")];
    const [classOf, classify, chosen] = [classesOfStars(classes), classifier(classes), filterTest(context)];
    const expected = new Map<number, number>();
    let total = 0;
    visitHeldOut(
      storedHeldOut(dataset),
      (row) => classOf[stars[row] - 1] + 1 === actual && chosen(row),
      (row, probabilities) => {
        if (classify(probabilities) + 1 !== predicted) return;
        if (total++ >= offset && expected.size < limit) expected.set(row, expectedStars(probabilities));
      },
    );
    const shown = [...expected.keys()];
    const names = namesOf(
      dataset,
      shown.map((row) => business[row]),
    );
    const found = dataset.db
      .select()
      .from(reviews)
      .where(inArray(reviews.row, shown))
      .orderBy(reviews.row)
      .all();
    const rows = found.map(({ row, id, businessId, stars, date, text }) => ({
      id,
      businessId,
      business: names.get(business[row])?.name ?? null,
      stars,
      expected: expected.get(row),
      date,
      text,
    }));
    return { total, rows };
  },
});
