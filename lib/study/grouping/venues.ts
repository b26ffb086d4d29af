import { businesses } from "@/db/schema";
import { keysOfEach } from "@/lib/corpus/columns/facets";
import type { Dataset } from "@/lib/corpus/dataset";
import type { Selection } from "@/lib/corpus/filter/selection";
import { fold } from "@/lib/text/fold";
import { within } from "./businesses";
import { CHAIN_FROM, MIXED_FROM, type Venues } from "./venue-rules";

function notMixed(dataset: Dataset): Uint8Array {
  return dataset.once("not mixed", () => {
    const [cuisines, regions, categories] = (["cuisine", "region", "category"] as const).map((name) =>
      keysOfEach(dataset, name),
    );
    const isMixed = (row: number) =>
      cuisines[row] >= MIXED_FROM.cuisines ||
      regions[row] >= MIXED_FROM.regions ||
      (cuisines[row] > 0 && categories[row] >= MIXED_FROM.categories);
    return new Uint8Array(cuisines.length).map((_, row) => Number(!isMixed(row)));
  });
}

function notInChain(dataset: Dataset): Uint8Array {
  return dataset.once("not in a chain", () => {
    const branches = new Map<string, number[]>();
    const named = dataset.db.select({ row: businesses.row, name: businesses.name }).from(businesses).all();
    for (const { row, name } of named) {
      const key = fold(name ?? "").replace(/[^\p{L}\p{N}]/gu, "");
      if (key && !branches.get(key)?.push(row)) branches.set(key, [row]);
    }
    const kept = new Uint8Array(dataset.report.rows.businesses + 1).fill(1);
    for (const rows of branches.values())
      if (rows.length >= CHAIN_FROM) for (const row of rows) kept[row] = 0;
    return kept;
  });
}

/** The selection, without the kinds of venue that the reader leaves out. */
export function withinVenues(
  dataset: Dataset,
  selection: Selection,
  { withoutMixed, withoutChains }: Venues,
) {
  const masks = [withoutMixed && notMixed(dataset), withoutChains && notInChain(dataset)];
  return masks.reduce((kept, mask) => (mask ? within(kept, mask) : kept), selection);
}
