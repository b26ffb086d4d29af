import { expect, it } from "vitest";
import { lexiconOf, matcherOf } from "./lexicon";

function counts(text, negation = "ignore") {
  const matcher = matcherOf(lexiconOf(["authentic"], { negation }));
  return matcher.uses(matcher.passage(text)).length > 0;
}

it.each([
  "not authentic",
  "Not very authentic",
  "it isn't authentic",
  "it isn’t all that authentic",
  "far from authentic",
  "I wouldn't call it authentic",
  "I don't think it's authentic",
  'not exactly "authentic"',
  "non-authentic",
  "nothing authentic about it",
])("reads %j as negated", (text) => expect(counts(text)).toBe(false));

it.each([
  "not only authentic but cheap",
  "not just authentic",
  "it doesn't get more authentic",
  "not cheap but authentic",
  "Believe it or not, authentic",
  "no frills authentic cooking",
  "a knot authentic to sailors",
  "I could not. Authentic, though",
  "not authentic, I thought, yet it was authentic",
])("reads %j as affirmed", (text) => expect(counts(text)).toBe(true));

it("ignores, by the published rule, only what directly follows not or no", () => {
  expect(
    ["not authentic", "No authentic", "not very authentic"].map((text) => counts(text, "ignore-adjacent")),
  ).toEqual([false, false, true]);
});
