import { select } from "@/lib/corpus/filter/selection";
import type { Context } from "@/lib/questions/define";
import { flag } from "@/lib/runtime/params";
import { CHAIN_RULE, MIXED_RULE, type Venues } from "@/lib/study/grouping/venue-rules";
import { withinVenues } from "@/lib/study/grouping/venues";

export const venueParams = {
  withoutMixed: flag.optional().describe(`Leave out venues of many cuisines: ${MIXED_RULE}`),
  withoutChains: flag.optional().describe(`Leave out chains: ${CHAIN_RULE}`),
};

/** The reviews that pass the filters, at the kinds of venue that are kept. */
export const selectionOf = ({ dataset, filter }: Context, venues: Venues) =>
  withinVenues(dataset, select(dataset, filter), venues);
