import type { Filter } from "@/lib/corpus/filter/filter";
import { counted } from "@/lib/runtime/wording";
import type { Grouping } from "@/lib/study/grouping/group-presets";
import { CHAIN_RULE, MIXED_RULE, type Venues } from "@/lib/study/grouping/venue-rules";
import type { Subject } from "@/lib/study/subject";
import { LENGTH_EDGES } from "@/lib/study/tally";
import type { GroupSpread } from "@/lib/study/testing/comparison";

const NEGATION = {
  count: "negated uses counted",
  ignore: "negated uses ignored",
  "ignore-adjacent": 'uses directly after "not" or "no" ignored',
};

function describeTheme({ theme: { name, side, words, marks }, fit }: NonNullable<Subject["theme"]>) {
  const tone = side ? `, in a sentence of ${side}` : "";
  if (!fit) return `the theme "${name}" (any of ${words.join(", ")}, not negated${tone})`;
  const marked = marks.length > 0 ? ` and ${counted(marks.length)} marked sentences` : "";
  return `the theme "${name}" (a weight for each word, summed by sentence${tone}; learnt from these reviews, starting from ${words.join(", ")}${marked})`;
}

export function describeLexicon({
  terms,
  exclude,
  excludeForms,
  negation,
  caseSensitive,
  theme,
}: Subject): string {
  if (theme) return describeTheme(theme);
  const options = [
    caseSensitive ? "letter case matched" : "letter case ignored",
    NEGATION[negation],
    excludeForms.length > 0 && `not counting the forms ${excludeForms.join(", ")}`,
    exclude.length > 0 && `no match in a review that holds any of ${exclude.join(", ")}`,
  ];
  return `any of ${terms.join(", ")} (${options.filter(Boolean).join("; ")})`;
}

export function describeData(
  reviews: number,
  synthetic: boolean,
  filter: Filter,
  omitted: { id: string; name: string }[],
): string {
  const set = Object.entries(filter).filter(([name, value]) => value !== undefined && name !== "without");
  const without = omitted.map(({ id, name }) => `${name} (id ${id})`).join(", ");
  const filters = set.map(([name, value]) => `${name} ${[value].flat().join(" or ")}`).join("; ");
  const kind = synthetic ? "synthetic demo reviews, which say nothing about real restaurants" : "reviews";
  return `We used Aftertaste on ${counted(reviews)} ${kind}${filters && `, filtered to ${filters}`}${without && `, leaving out ${without}`}. In a term, * stands for any letters.`;
}

export const describeVenues = ({ withoutMixed, withoutChains }: Venues) => [
  ...(withoutMixed ? [`Venues of many cuisines (${MIXED_RULE}) were left out.`] : []),
  ...(withoutChains ? [`Chains (${CHAIN_RULE}) were left out.`] : []),
];

export function describeGroups(
  { a, b, byCategory }: Grouping,
  spreads: GroupSpread[],
  leftOut: number,
): string {
  const kind = byCategory ? "Yelp categories" : "cuisines or cuisine regions";
  const [first, second] = [a, b].map((names, side) => {
    const { all, matching } = spreads[side];
    return `Group ${"AB"[side]} is restaurants in the ${kind} ${names.join(", ")}: ${counted(all.reviews)} reviews of ${counted(all.restaurants)} restaurants, of which ${counted(matching.reviews)} use the words under study (from restaurants worth ${matching.effectiveRestaurants.toFixed(1)} of equal size).`;
  });
  return `${first} ${second} Reviewed restaurants in both groups (${counted(leftOut)}) were left out.`;
}

export const RATE_METHOD =
  "A review counts once in a group. Intervals are 95% Wilson intervals at a sample size reduced for clustering by business.";

export const TEST_METHOD = `Odds ratios are from logistic regressions adjusted for stars, price and review length (cut at ${LENGTH_EDGES.join(", ")} characters). Standard errors are clustered by restaurant by a one-step jackknife, and 95% intervals use a t distribution with degrees of freedom from Kish's count of restaurants. The contrast divides the odds ratio by that among reviews without the words under study.`;
