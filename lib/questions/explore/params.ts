import { z } from "zod";
import { columnOf } from "@/lib/corpus/columns/derived-columns";
import type { Dataset } from "@/lib/corpus/dataset";
import { BUSINESS_FILTERS, DATE_FILTERS } from "@/lib/corpus/filter/names";
import { atBusinesses } from "@/lib/corpus/filter/selected";
import { select } from "@/lib/corpus/filter/selection";
import { businessWithId } from "@/lib/explore/businesses/records";
import type { Context } from "@/lib/questions/define";
import { choice, list } from "@/lib/runtime/params";

/** For check-ins and tips, which have a business and a date but no stars. */
export const UNRATED_FILTERS = [...BUSINESS_FILTERS, ...DATE_FILTERS];

export const sorting = <const Names extends readonly [string, ...string[]]>(names: Names) => ({
  sort: choice(names)
    .default(names[0] as never)
    .describe("What to sort the rows by"),
  order: choice(["desc", "asc"]).default("desc").describe("desc for the largest first, or asc"),
});

export const businessId = z.string().min(1, "must be a business's id").max(200).describe("A business's id");

export const oneBusiness = { business: businessId.optional().describe("Only the business with this id") };

export const peerParams = {
  id: businessId,
  peers: z.string().max(200).optional().describe("Which of its cuisines or categories its peers share"),
  competitors: list(businessId)
    .optional()
    .describe("The ids of the businesses to compare it with, in place of its peers"),
};

/** The filters' selection, narrowed to one business when its id is given. */
export function selectionAt({ dataset, filter }: Context, business?: string) {
  const selection = select(dataset, filter);
  if (business === undefined) return selection;
  return atBusinesses(selection, [businessWithId(dataset, business, "business").row]);
}

/** The keys by which any table of businesses can be sorted. */
export const businessRankings = (dataset: Dataset) => ({
  name: { keys: columnOf(dataset, "business.nameOrder") },
  stars: { keys: columnOf(dataset, "business.stars"), scale: 100 },
  reviewCount: { keys: columnOf(dataset, "business.reviewCount") },
});
