import { LAST_DAY } from "@/lib/corpus/columns/days";
import { sqlDay, valuesOf, type DerivedColumns } from "@/lib/corpus/columns/derived-columns";
import { groupAttributes } from "@/lib/explore/attributes";
import { authorArrays } from "@/lib/explore/authors";
import type { DeriveStep } from "./step";

/** What the views of businesses and users scan. */
export const columnsStep: DeriveStep = (dataset) => {
  const column = <Values extends { [row: number]: number }>(
    Type: new (length: number) => Values,
    table: string,
    expression: string,
    unknown: number,
  ) => {
    const values = valuesOf(dataset, table, expression);
    const array = new Type(values.length + 1);
    for (let at = 0; at < values.length; at++) array[at + 1] = values[at] ?? unknown;
    return array;
  };
  const perBusiness = () => new Uint32Array(dataset.report.rows.businesses + 1);
  const [reviews, starSum, nameOrder] = [perBusiness(), perBusiness(), perBusiness()];
  const [business, stars] = [dataset.column("review.business"), dataset.column("review.stars")];
  for (let row = 1; row < business.length; row++) {
    reviews[business[row]]++;
    starSum[business[row]] += stars[row];
  }
  const [reviewRows, next] = [new Uint32Array(business.length - 1), perBusiness()];
  for (let row = 1; row < next.length; row++) next[row] = next[row - 1] + reviews[row - 1];
  for (let row = 1; row < business.length; row++) reviewRows[next[business[row]]++] = row;
  dataset.sqlite
    .prepare<[], number>("SELECT row FROM businesses ORDER BY name COLLATE NOCASE")
    .pluck()
    .all()
    .forEach((row, place) => (nameOrder[row] = place));

  const columns: DerivedColumns = {
    "business.stars": column(Float32Array, "businesses", "stars", 0),
    "business.reviewCount": column(Int32Array, "businesses", "review_count", -1),
    "business.open": column(Int32Array, "businesses", "is_open", -1),
    "business.latitude": column(Float32Array, "businesses", "latitude", NaN),
    "business.longitude": column(Float32Array, "businesses", "longitude", NaN),
    "business.nameOrder": nameOrder,
    "business.reviews": reviews,
    "business.starSum": starSum,
    "business.reviewRows": reviewRows,
    "user.averageStars": column(Float32Array, "users", "average_stars", 0),
    "user.reviewCount": column(Int32Array, "users", "review_count", -1),
    "user.fans": column(Int32Array, "users", "fans", -1),
    "user.day": column(Uint16Array, "users", `max(0, min(${LAST_DAY}, ${sqlDay("since")}))`, 0),
    "user.elite": column(Uint8Array, "users", "1 + (elite = '')", 0),
  };
  const { arrays, documents } = groupAttributes(dataset);
  return { arrays: { ...columns, ...arrays, ...authorArrays(dataset) }, documents };
};
