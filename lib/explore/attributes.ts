import { columnOf } from "@/lib/corpus/columns/derived-columns";
import { required, type Dataset } from "@/lib/corpus/dataset";
import { t95, roundedDf } from "@/lib/stats/distributions";

/** One value of one attribute, and where its businesses are in the array "attributes.businesses". */
interface AttributeValue {
  attribute: string;
  value: string;
  start: number;
  end: number;
}

export function groupAttributes({ sqlite }: Dataset) {
  const groups = sqlite
    .prepare<[], [string, string, string]>(
      "SELECT name, value, json_group_array(business) FROM business_attributes GROUP BY 1, 2",
    )
    .raw();
  const values: AttributeValue[] = [];
  const businesses: number[] = [];
  for (const [attribute, value, rows] of groups.iterate()) {
    const start = businesses.length;
    for (const row of JSON.parse(rows) as number[]) businesses.push(row);
    values.push({ attribute, value, start, end: businesses.length });
  }
  return {
    arrays: { "attributes.businesses": Uint32Array.from(businesses) },
    documents: { attributes: values },
  };
}

export const attributeValues = (dataset: Dataset) =>
  dataset.once("attributes", () => required(dataset.document<AttributeValue[]>("attributes"), "attributes"));

/** The mean rating of the chosen businesses that have a value, and the variance of that mean. */
export function ratingOf(dataset: Dataset, chosen: Uint8Array, { start, end }: AttributeValue) {
  const rows = dataset.cachedArray("attributes.businesses", Uint32Array);
  const stars = columnOf(dataset, "business.stars");
  let [count, sum, squares] = [0, 0, 0];
  for (let at = start; at < end; at++) {
    const rating = stars[rows[at]];
    if (chosen[rows[at]] === 0 || rating === 0) continue;
    count++;
    sum += rating;
    squares += rating * rating;
  }
  const mean = sum / count;
  return { count, mean, variance: Math.max(0, squares - sum * mean) / (count - 1) / count };
}

/** A 95% t interval for a mean of `count` values. */
export function intervalOf(mean: number, variance: number, count: number) {
  if (count < 2) return { low: null, high: null };
  const margin = t95(roundedDf(count - 1)) * Math.sqrt(variance);
  return { low: mean - margin, high: mean + margin };
}
