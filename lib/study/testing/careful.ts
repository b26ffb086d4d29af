import { clusteredOdds, type Cells, type Design } from "@/lib/stats/clustered-odds";
import { countsWithout, rowTotals } from "@/lib/stats/count-rows";
import { IN_A, IN_B } from "@/lib/study/grouping/groups";
import { bandOf, FIXED_STRATA, LENGTH_BANDS, starsOf } from "@/lib/study/tally";

/** Counts split by stars and length, with what the test needs to know of each business. */
export interface Comparison {
  /** For each business's place: IN_A, IN_B, or anything else to be left out. */
  member: Uint8Array;
  price: Uint8Array;
  all: Uint32Array;
  first: Uint32Array;
  second: Uint32Array;
  both: Uint32Array;
}

type Hits = Pick<Comparison, "second" | "both">;
type Trials = Omit<Comparison, keyof Hits>;

const STRATA = FIXED_STRATA["stars-and-length"].length;
const PRICES = 5;

// The four arms: A and B among reviews that use the first lexicon, then A and B among the rest.
const ARMS = 4;
const USING = [1, -1, 0, 0];
const NOT_USING = [0, 0, 1, -1];
const CONTRAST = [1, -1, -1, 1];

const patternOf = (arm: number, price: number, stratum: number) => (arm * PRICES + price) * STRATA + stratum;

function design({
  adjusted,
  armOf = (arm) => arm,
}: {
  adjusted: boolean;
  armOf?: (arm: number) => number;
}): Design {
  // Every level has a column. The fit's small ridge settles the redundancy, which cancels in any comparison.
  const [stars, band, price] = [ARMS - 1, ARMS + 5, ARMS + 5 + LENGTH_BANDS];
  const patterns = Array.from({ length: ARMS * PRICES * STRATA }, (_, pattern) => {
    const stratum = pattern % STRATA;
    const arm = armOf(Math.floor(pattern / STRATA / PRICES));
    const level = Math.floor(pattern / STRATA) % PRICES;
    return adjusted ? [arm, stars + starsOf(stratum), band + bandOf(stratum), price + level] : [arm];
  });
  return { arms: ARMS, columns: adjusted ? price + PRICES : ARMS, patterns };
}

const ADJUSTED = design({ adjusted: true });
const UNADJUSTED = design({ adjusted: false });
const POOLED = design({ adjusted: false, armOf: (arm) => arm % 2 });

/** The businesses of groups A and B that have any of these reviews. */
function clustersOf({ member, price }: Trials, reviews: Uint32Array) {
  const totals = rowTotals(reviews, STRATA);
  const [rows, sides, using] = [
    new Uint32Array(member.length),
    new Uint8Array(member.length),
    new Uint16Array(member.length),
  ];
  let count = 0;
  for (let place = 0; place < member.length; place++) {
    if ((member[place] !== IN_A && member[place] !== IN_B) || totals[place] === 0) continue;
    rows[count] = place;
    sides[count] = member[place] === IN_A ? 0 : 1;
    using[count] = patternOf(sides[count], price[place], 0);
    count++;
  }
  return {
    width: STRATA,
    rows: rows.subarray(0, count),
    sides: sides.subarray(0, count),
    using: using.subarray(0, count),
  };
}

const FIRST_OF_THE_REST = patternOf(2, 0, 0);

/** Makes the cells of one first lexicon, for any second. */
function cellsBySecond(trials: Trials, withTheRest: boolean): (hits: Hits) => Cells {
  const { all, first } = trials;
  const { using, ...clusters } = clustersOf(trials, withTheRest ? all : first);
  const others = withTheRest && using.map((pattern) => pattern + FIRST_OF_THE_REST);
  return ({ second, both }) => ({
    ...clusters,
    layers: [
      { trials: first, hits: both, firstPatterns: using },
      ...(others
        ? [{ trials: countsWithout(all, first), hits: countsWithout(second, both), firstPatterns: others }]
        : []),
    ],
  });
}

const cellsOf = (comparison: Comparison, withTheRest: boolean) =>
  cellsBySecond(comparison, withTheRest)(comparison);

/** `adjustedOdds` or `contrastOdds` for one first lexicon, as a function of the second. */
export function oddsBySecond(trials: Trials, effect: "adjusted" | "contrast") {
  const cellsWith = cellsBySecond(trials, effect === "contrast");
  return (hits: Hits) => clusteredOdds(cellsWith(hits), ADJUSTED)(effect === "contrast" ? CONTRAST : USING);
}

/** A against B among reviews that use the first lexicon, adjusted for stars, price and length. */
export const adjustedOdds = (comparison: Comparison) => oddsBySecond(comparison, "adjusted")(comparison);

/** How much larger that odds ratio is than among the other reviews. */
export const contrastOdds = (comparison: Comparison) => oddsBySecond(comparison, "contrast")(comparison);

/** Without adjustment: the classic odds ratio with a clustered interval. */
export const unadjustedOdds = (comparison: Comparison) =>
  clusteredOdds(cellsOf(comparison, false), UNADJUSTED)(USING);

/** Every odds ratio of the careful answer, each clustered by restaurant. */
export function carefulOdds(comparison: Comparison) {
  const cells = cellsOf(comparison, true);
  const using = cellsOf(comparison, false);
  const joint = clusteredOdds(cells, ADJUSTED);
  return {
    clustered: clusteredOdds(using, UNADJUSTED)(USING),
    adjusted: clusteredOdds(using, ADJUSTED)(USING),
    otherReviews: joint(NOT_USING),
    contrast: joint(CONTRAST),
    allReviews: clusteredOdds(cells, POOLED)(USING),
  };
}
