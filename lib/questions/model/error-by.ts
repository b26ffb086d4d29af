import { z } from "zod";
import { facet } from "@/lib/corpus/columns/facets";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { expectedStars, likeliest } from "@/lib/model/rating/stars";
import { visitHeldOut } from "@/lib/model/scores/held-out";
import { storedHeldOut } from "@/lib/model/stored";
import { defineQuestion, type Context } from "@/lib/questions/define";
import { choice, whole } from "@/lib/runtime/params";
import { filterTest } from "./evaluation";

/** In characters. */
const LENGTHS = [0, 150, 300, 600, 1200, 2400];

const lengthName = (band: number) =>
  band + 1 < LENGTHS.length ? `${LENGTHS[band]}–${LENGTHS[band + 1] - 1}` : `${LENGTHS[band]} or more`;

function sumErrors(context: Context, cells: number, cellOf: (row: number) => number) {
  const stars = context.dataset.column("review.stars");
  const [reviews, right, squared] = [0, 1, 2].map(() => new Float64Array(cells));
  visitHeldOut(storedHeldOut(context.dataset), filterTest(context), (row, probabilities) => {
    const cell = cellOf(row);
    reviews[cell]++;
    if (likeliest(probabilities) + 1 === stars[row]) right[cell]++;
    squared[cell] += (expectedStars(probabilities) - stars[row]) ** 2;
  });
  return (key: string, members: ArrayLike<number>) => {
    const [count, hits, errors] = [reviews, right, squared].map((sums) => {
      let sum = 0;
      for (let at = 0; at < members.length; at++) sum += sums[members[at]];
      return sum;
    });
    return { key, reviews: count, rmse: Math.sqrt(errors / count), accuracy: hits / count };
  };
}

function byCuisine(context: Context) {
  const { dataset } = context;
  const business = dataset.column("review.business");
  const summary = sumErrors(context, dataset.report.rows.businesses + 1, (row) => business[row]);
  return [...facet(dataset, "cuisine")].map(([cuisine, members]) => summary(cuisine, members));
}

function byLength(context: Context) {
  const length = context.dataset.column("review.length");
  const summary = sumErrors(context, LENGTHS.length, (row) => {
    let band = 0;
    while (band + 1 < LENGTHS.length && length[row] >= LENGTHS[band + 1]) band++;
    return band;
  });
  return LENGTHS.map((_, band) => summary(lengthName(band), [band]));
}

export const errorBy = defineQuestion({
  name: "model-error-by",
  summary: "The model's error on held-out reviews, by cuisine or by length in characters",
  needs: [],
  filters: ALL_FILTERS,
  params: z.object({
    by: choice(["cuisine", "length"]).default("cuisine").describe("How to group the reviews"),
    minReviews: whole(1).default(30).describe("Groups with fewer held-out reviews are left out"),
  }),
  run(context, { by, minReviews }) {
    const rows = (by === "cuisine" ? byCuisine : byLength)(context).filter(
      ({ reviews }) => reviews >= minReviews,
    );
    if (by === "cuisine") rows.sort((a, b) => b.rmse - a.rmse);
    return { minReviews, total: rows.length, rows };
  },
});
