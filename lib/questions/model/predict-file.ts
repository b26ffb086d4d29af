import type { Chunks } from "@/lib/formats/read/bytes";
import { reviewsIn } from "@/lib/formats/review-file";
import { predict, type Prediction, type RatingModel } from "@/lib/model/rating/predict";

export const predictionRow = ({ stars, expected, probabilities, band, fourOrMore, flag }: Prediction) => ({
  stars,
  expected: Number(expected.toFixed(3)),
  ...Object.fromEntries(probabilities.map((each, at) => [`p${at + 1}`, Number(each.toFixed(4))])),
  band,
  fourOrMore,
  flag,
});

/** One row for each review of a file. */
export async function* predictFile(model: RatingModel, name: string, input: Chunks, column?: string) {
  for await (const { id, text } of reviewsIn(name, input, column))
    yield { id, ...predictionRow(predict(model, text)), text };
}
