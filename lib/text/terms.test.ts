import fc from "fast-check";
import { expect, it } from "vitest";
import { UserError } from "@/lib/runtime/errors";
import { spansOf, termFinder } from "./find-terms";
import { Passage } from "./passage";
import { sentenceAround, sentences } from "./sentences";
import { formatTerm, parseTerm } from "./terms";
import { tokens } from "./words";

const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...'ab É*"-.(\\[$4!\n') }),
);

it.each([
  ["Legit", "legit"],
  [" authentic** ", "authentic*"],
  ["*Café*", "*cafe*"],
  ['"real deal"', "real deal"],
  ["hole-in-the-wall", "hole in the wall"],
  ["isn't", "isn t"],
])("reads %j as %j", (typed, expected) => expect(formatTerm(parseTerm(typed))).toBe(expected));

it.each([
  ["*", "no letters or digits"],
  ["au*tic", "has a * inside"],
  ["*real deal", "not start with it"],
  ["x".repeat(101), "limit of 100 characters"],
  ["a b c d e f g h i", "limit of 8 words"],
])("refuses %j", (typed, cause) => expect(() => parseTerm(typed)).toThrow(cause));

it("either refuses any text as a term, or gives a term that reads back the same and finds that text", () => {
  const property = fc.property(anyText, (typed) => {
    let term;
    try {
      term = parseTerm(typed);
    } catch (error) {
      return void expect(error).toBeInstanceOf(UserError);
    }
    expect(parseTerm(formatTerm(term))).toEqual(term);
    expect(termFinder([term])(new Passage(typed)).length).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: 3, numRuns: 600 });
});

it("marks a match at its place in the original text, past separate accents and emoji", () => {
  const passage = new Passage("🌮 cafe\u0301 CRÈME bru\u0302le\u0301e!");
  const spans = spansOf(passage, termFinder(["cafe", "*ule*"].map((term) => parseTerm(term)))(passage));
  expect(spans.map(({ start, end }) => passage.text.slice(start, end))).toEqual([
    "cafe\u0301",
    "bru\u0302le\u0301e",
  ]);
});

it("ends sentences at stops and line breaks, but not in numbers or titles", () => {
  const text = "St. Louis gets 4.5 stars. Wow!!\nGo";
  expect(sentences(text).map(({ start, end }) => text.slice(start, end))).toEqual([
    "St. Louis gets 4.5 stars.",
    " Wow!!\n",
    "Go",
  ]);
});

it("finds the same sentence around a word as splitting the whole text does", () => {
  const property = fc.property(anyText, (text) => {
    for (const { start } of tokens(text))
      expect(sentenceAround(text, start)).toEqual(sentences(text).find(({ end }) => end > start));
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});
