import type { Filter } from "@/lib/corpus/filter/filter";
import type { Grouping } from "./grouping/group-presets";
import type { Subject } from "./subject";
import { LENGTH_EDGES } from "./tally";
import type { GroupSpread } from "./testing/comparison";

const count = (value: number) => value.toLocaleString("en-US");

const NEGATION = {
  count: "negated uses counted",
  ignore: "negated uses ignored",
  "ignore-adjacent": 'uses directly after "not" or "no" ignored',
};

function describeTheme({ theme: { name, side, words, marks }, fit }: NonNullable<Subject["theme"]>) {
  const tone = side ? `, in a sentence of ${side}` : "";
  if (!fit) return `the theme "${name}" (any of ${words.join(", ")}, not negated${tone})`;
  const marked = marks.length > 0 ? ` and ${count(marks.length)} marked sentences` : "";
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
  return `We used Aftertaste on ${count(reviews)} ${kind}${filters && `, filtered to ${filters}`}${without && `, leaving out ${without}`}. In a term, * stands for any letters.`;
}

export function describeGroups(
  { a, b, byCategory }: Grouping,
  spreads: GroupSpread[],
  leftOut: number,
): string {
  const kind = byCategory ? "Yelp categories" : "cuisines or cuisine regions";
  const [first, second] = [a, b].map((names, side) => {
    const { all, matching } = spreads[side];
    return `Group ${"AB"[side]} is restaurants in the ${kind} ${names.join(", ")}: ${count(all.reviews)} reviews of ${count(all.restaurants)} restaurants, of which ${count(matching.reviews)} match the first lexicon (from ${matching.effectiveRestaurants.toFixed(1)} restaurants by effective number).`;
  });
  return `${first} ${second} Reviewed restaurants in both groups (${count(leftOut)}) were left out.`;
}

export const RATE_METHOD =
  "A review counts once in a group. Intervals are 95% Wilson intervals at an effective sample size that allows for clustering by business.";

export const TEST_METHOD = `Odds ratios are from logistic regressions adjusted for stars, price and review length (cut at ${LENGTH_EDGES.join(", ")} characters). Standard errors are clustered by restaurant by a one-step jackknife, and 95% intervals use a t distribution with degrees of freedom from the effective number of restaurants. The contrast divides the odds ratio by that among reviews without the first lexicon.`;
