import type { OddsRatio } from "@/lib/stats/clustered-odds";
import { MIN_CLUSTERS } from "@/lib/stats/rate-gaps";
import type { TwoByTwo } from "@/lib/stats/two-by-two";
import type { GroupSpread } from "./comparison";

export type Verdict =
  "cannot-tell" | "no-clear-gap" | "gap-either-way" | "gap-with-the-words" | "gap-in-sentence";

/** What a sentence calls each part of the analysis. */
export interface Wording {
  groups: [string, string];
  /** Such as "authenticity language". */
  first: string;
  second: string;
}

export const isClear = (ratio: OddsRatio | null) => ratio !== null && (ratio.low > 1 || ratio.high < 1);

const times = (value: number) =>
  value >= 100 ? "over 100" : value < 0.01 ? "under 0.01" : value.toFixed(value < 10 ? 2 : 0);
const range = ({ low, high }: OddsRatio) => `${times(low)} to ${times(high)}`;
const percent = (share: number) => `${Math.round(100 * share)}%`;

/** The reasons why the data cannot answer, most basic first. */
export function obstacles(
  spreads: GroupSpread[],
  table: TwoByTwo,
  { groups, first, second }: Wording,
): string[] {
  return spreads.flatMap(({ all, matching }, side) => {
    const [label, [hits, misses]] = [groups[side], table[side]];
    if (all.reviews === 0) return `there are no reviews of ${label} restaurants`;
    if (matching.reviews === 0) return `no review of ${label} restaurants uses ${first}`;
    const found: string[] = [];
    const carrier = all.carriedBy ?? matching.carriedBy;
    if (carrier) {
      const which = all.carriedBy ? "" : ` that use ${first}`;
      found.push(
        `one business, ${carrier.name}, has ${percent(carrier.share)} of the ${label} reviews${which}`,
      );
    } else if (matching.effectiveRestaurants < MIN_CLUSTERS) {
      found.push(
        `the ${label} reviews that use ${first} come from too few restaurants (${matching.restaurants}, worth ${matching.effectiveRestaurants.toFixed(1)} of equal size; ${MIN_CLUSTERS} are needed)`,
      );
    }
    if (hits === 0 || misses === 0) {
      found.push(
        `${hits === 0 ? "none" : "all"} of the ${matching.reviews} ${label} reviews that use ${first} also use ${second}`,
      );
    }
    return found;
  });
}

export const NO_LIKE_REVIEWS =
  "the groups differ so much in stars, price or length that no like reviews can be compared";

interface Evidence {
  obstacles: string[];
  /** The adjusted odds ratio at the chosen scope. */
  ratio: OddsRatio | null;
  /** Undefined at sentence scope, where the other reviews have no such sentence. */
  contrast?: OddsRatio | null;
}

/** The finding, its size and its uncertainty, in one sentence. */
export function finding(
  { obstacles, ratio, contrast }: Evidence,
  { groups: [a, b], first, second }: Wording,
): { verdict: Verdict; sentence: string } {
  if (obstacles.length > 0 || !ratio) {
    const cause = obstacles[0] ?? NO_LIKE_REVIEWS;
    return { verdict: "cannot-tell", sentence: `This data cannot tell, because ${cause}.` };
  }
  const what = contrast === undefined ? `${second} in the same sentence` : second;
  const size = `${times(ratio.estimate)} times the odds`;
  const opening = `Among reviews that use ${first},`;
  if (!isClear(ratio) && !(contrast && isClear(contrast))) {
    return {
      verdict: "no-clear-gap",
      sentence: `${opening} ${what} are not clearly more or less common for ${a} restaurants than for ${b} ones: ${size}, but anything from ${range(ratio)} fits the data (95% interval; 1 is no gap).`,
    };
  }
  const gap = `${opening} ${a} restaurants are associated with ${size} of ${what} that ${b} ones have (95% interval ${range(ratio)})`;
  if (contrast === undefined) return { verdict: "gap-in-sentence", sentence: `${gap}.` };
  if (!contrast)
    return {
      verdict: "gap-either-way",
      sentence: `${gap}, and too few other reviews use such words to say whether the gap is special to that language.`,
    };
  return isClear(contrast)
    ? {
        verdict: "gap-with-the-words",
        sentence: `${gap}, a gap ${times(contrast.estimate)} times that in their other reviews (${range(contrast)}).`,
      }
    : {
        verdict: "gap-either-way",
        sentence: `${gap}, but the gap is not clearly different in their other reviews, so it may go with the cuisine and not with the words.`,
      };
}
