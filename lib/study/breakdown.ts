import { isNotNull } from "drizzle-orm";
import { businesses } from "@/db/schema";
import type { Dataset } from "@/lib/dataset/dataset";
import { facet, type Facet } from "@/lib/dataset/facets";
import type { Breakdown } from "./breakdown-names";
import { rowsOf } from "./tally";

export interface Thresholds {
  northFrom: number;
  urbanFrom: number;
}

function latitudes(dataset: Dataset): Float64Array {
  return dataset.once("latitudes", () => {
    const all = new Float64Array(dataset.report.rows.businesses + 1).fill(NaN);
    const { row, latitude } = businesses;
    const known = dataset.db.select({ row, latitude }).from(businesses).where(isNotNull(latitude)).values();
    for (const [at, degrees] of known as [number, number][]) all[at] = degrees;
    return all;
  });
}

function citySizes(dataset: Dataset): Float64Array {
  return dataset.once("city sizes", () => {
    const sizes = new Float64Array(dataset.report.rows.businesses + 1).fill(NaN);
    for (const rows of facet(dataset, "city").values()) for (const row of rows) sizes[row] = rows.length;
    return sizes;
  });
}

/** A business whose value is unknown is on neither side. */
function splitAt(values: Float64Array, threshold: number, [atLeast, under]: [string, string]): Facet {
  const where = (test: (value: number) => boolean) =>
    rowsOf(new Uint8Array(values.length).map((_, row) => Number(test(values[row]))));
  return new Map([
    [atLeast, where((value) => value >= threshold)],
    [under, where((value) => value < threshold)],
  ]);
}

/** The groups of a breakdown that belongs to the business, and not to the review. */
export function businessGroups(
  dataset: Dataset,
  by: Exclude<Breakdown, "year" | "stars">,
  { northFrom, urbanFrom }: Thresholds,
): Facet {
  if (by === "latitude") return splitAt(latitudes(dataset), northFrom, ["north", "south"]);
  if (by === "urbanity") return splitAt(citySizes(dataset), urbanFrom, ["urban", "rural"]);
  return facet(dataset, by);
}
