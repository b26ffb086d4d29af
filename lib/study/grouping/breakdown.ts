import { columnOf } from "@/lib/corpus/columns/derived-columns";
import { facet, type Facet } from "@/lib/corpus/columns/facets";
import type { Dataset } from "@/lib/corpus/dataset";
import { rowsWhere } from "@/lib/corpus/rows";
import type { Breakdown } from "./breakdown-names";

export interface Thresholds {
  northFrom: number;
  urbanFrom: number;
}

function citySizes(dataset: Dataset): Float32Array {
  return dataset.once("city sizes", () => {
    const sizes = new Float32Array(dataset.report.rows.businesses + 1).fill(NaN);
    for (const rows of facet(dataset, "city").values()) for (const row of rows) sizes[row] = rows.length;
    return sizes;
  });
}

/** A business whose value is unknown is on neither side. */
function splitAt(values: Float32Array, threshold: number, [atLeast, under]: [string, string]): Facet {
  const where = (test: (value: number) => boolean) =>
    rowsWhere(values.length - 1, (row) => test(values[row]));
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
  if (by === "latitude")
    return splitAt(columnOf(dataset, "business.latitude"), Math.fround(northFrom), ["north", "south"]);
  if (by === "urbanity") return splitAt(citySizes(dataset), urbanFrom, ["urban", "rural"]);
  return facet(dataset, by);
}
