import { MIN_CLUSTERS, MIN_HITS, MIN_TRIALS } from "@/lib/stats/rate-gaps";
import { IN_A, IN_B } from "@/lib/study/grouping/groups";
import { adjustedOdds } from "./careful";
import { crossTable } from "./comparison";

/** Counts split by stars and length, and each business's price, all by the business's place. */
export interface Counts {
  price: Uint8Array;
  all: Uint32Array;
  hits: Uint32Array;
}

/**
 * One group's odds of a subject against another's, over all their reviews, adjusted and clustered as the test's are.
 * A business in both is left out.
 */
export function againstReference({ price, all, hits }: Counts, group: Uint32Array, reference: Uint32Array) {
  const member = new Uint8Array(price.length);
  for (let at = 0; at < group.length; at++) member[group[at]] |= IN_A;
  for (let at = 0; at < reference.length; at++) member[reference[at]] |= IN_B;
  const table = crossTable(member, all, hits);
  const odds = adjustedOdds({ member, price, all, first: all, second: hits, both: hits });
  const enough =
    odds !== null &&
    Math.min(...odds.effectiveClusters) >= MIN_CLUSTERS &&
    table.every(([yes, no]) => yes + no >= MIN_TRIALS) &&
    table[odds.logOdds > 0 ? 0 : 1][0] >= MIN_HITS;
  const [[matches, misses]] = table;
  return {
    /** Set only when enough reviews and restaurants stand behind it to support a finding. */
    odds: enough ? odds : null,
    figures: {
      estimate: odds?.estimate ?? null,
      low: odds?.low ?? null,
      high: odds?.high ?? null,
      p: odds?.p ?? null,
      standardError: odds?.standardError ?? null,
      reviews: matches + misses,
      matches,
      enough,
    },
  };
}
