import { inArray } from "drizzle-orm";
import { businesses } from "@/db/schema";
import { facet } from "@/lib/corpus/columns/facets";
import type { Dataset } from "@/lib/corpus/dataset";
import { selectBusinesses, type Selection } from "@/lib/corpus/filter/selection";

/** The selection, without the businesses at which `mask` is 0. */
export function within(selection: Selection, mask: Uint8Array): Selection {
  const businesses = selection.businesses.slice();
  for (let row = 0; row < businesses.length; row++) businesses[row] &= Number(mask[row] > 0);
  return { ...selection, businesses };
}

export const restaurants = (dataset: Dataset) =>
  dataset.once("restaurants", () => selectBusinesses(dataset, { category: ["Restaurants"] }));

/** Each business's dollar signs, or 0 when unknown. */
export function prices(dataset: Dataset): Uint8Array {
  return dataset.once("prices", () => {
    const price = new Uint8Array(dataset.report.rows.businesses + 1);
    for (const [signs, rows] of facet(dataset, "price")) for (const row of rows) price[row] = Number(signs);
    return price;
  });
}

export function namesOf(dataset: Dataset, rows: number[]) {
  const { row, id, name, city, state } = businesses;
  const found = dataset.db
    .select({ row, id, name, city, state })
    .from(businesses)
    .where(inArray(row, [...new Set(rows)]))
    .all();
  return new Map(found.map(({ row, ...business }) => [row, business]));
}

/** A business with more than this share of a group's reviews carries the group. */
export const CARRYING_SHARE = 0.5;

export interface Carrier {
  id: string;
  name: string;
  share: number;
}

export function carrierOf(
  names: ReturnType<typeof namesOf>,
  row: number,
  share: number,
  over = CARRYING_SHARE,
): Carrier | null {
  const business = share > over ? names.get(row) : undefined;
  return business ? { id: business.id, name: business.name ?? business.id, share } : null;
}
