import { MIN_CLUSTERS, MIN_HITS, MIN_TRIALS } from "@/lib/stats/rate-gaps";
import { IN_A, IN_B } from "@/lib/study/grouping/groups";
import { FIXED_STRATA } from "@/lib/study/tally";
import { adjustedOdds } from "./careful";
import { crossTable } from "./comparison";

const STRATA = FIXED_STRATA["stars-and-length"].length;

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
  const bits = new Uint8Array(price.length);
  for (const place of group) bits[place] |= IN_A;
  for (const place of reference) bits[place] |= IN_B;
  const places = [...group, ...reference].filter((place) => bits[place] === IN_A || bits[place] === IN_B);
  // The fit walks every cell it is given, and a small group is a sliver of them.
  const [trials, found] = [all, hits].map((counts) => {
    const own = new Uint32Array(places.length * STRATA);
    places.forEach((place, at) =>
      own.set(counts.subarray(place * STRATA, (place + 1) * STRATA), at * STRATA),
    );
    return own;
  });
  const member = Uint8Array.from(places, (place) => bits[place]);
  const table = crossTable(member, trials, found);
  const odds = adjustedOdds({
    member,
    price: Uint8Array.from(places, (place) => price[place]),
    ...{ all: trials, first: trials, second: found, both: found },
  });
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
