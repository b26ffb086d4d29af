import { clusteredOdds, type Cells, type Design } from "@/lib/stats/clustered-odds";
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

/** Which cells have reviews. That depends on the first lexicon alone, so many second ones can share it. */
function layoutOf({ member, price, all, first }: Trials, withTheRest: boolean) {
  const room = all.length * (withTheRest ? 2 : 1);
  const [pattern, trials, source] = [new Uint16Array(room), new Uint32Array(room), new Uint32Array(room)];
  const ends: number[] = [];
  const sides: number[] = [];
  let count = 0;
  // Each cell is written, and then kept only if it has reviews: a branch here would be guessed wrong half the time.
  for (let place = 0; place < member.length; place++) {
    if (member[place] !== IN_A && member[place] !== IN_B) continue;
    const side = member[place] === IN_A ? 0 : 1;
    const before = count;
    for (let arm = side; arm < (withTheRest ? ARMS : 2); arm += 2) {
      const firstPattern = patternOf(arm, price[place], 0);
      for (let stratum = 0, at = place * STRATA; stratum < STRATA; stratum++, at++) {
        const reviews = arm < 2 ? first[at] : all[at] - first[at];
        source[count] = at;
        pattern[count] = firstPattern + stratum;
        trials[count] = reviews;
        count += (0 - reviews) >>> 31;
      }
    }
    if (count === before) continue;
    ends.push(count);
    sides.push(side);
  }
  return { ends, sides, pattern: pattern.subarray(0, count), trials, source, hits: new Uint32Array(count) };
}

const FIRST_OF_THE_REST = patternOf(2, 0, 0);

/** Overwrites the layout's hits. */
function withHits(layout: ReturnType<typeof layoutOf>, { second, both }: Hits): Cells {
  const { pattern, source, hits } = layout;
  for (let cell = 0; cell < hits.length; cell++) {
    const at = source[cell];
    hits[cell] = pattern[cell] < FIRST_OF_THE_REST ? both[at] : second[at] - both[at];
  }
  return layout;
}

const cellsOf = (comparison: Comparison, withTheRest: boolean) =>
  withHits(layoutOf(comparison, withTheRest), comparison);

/** `adjustedOdds` or `contrastOdds` for one first lexicon, as a function of the second. */
export function oddsBySecond(trials: Trials, effect: "adjusted" | "contrast") {
  const layout = layoutOf(trials, effect === "contrast");
  return (hits: Hits) =>
    clusteredOdds(withHits(layout, hits), ADJUSTED)(effect === "contrast" ? CONTRAST : USING);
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
