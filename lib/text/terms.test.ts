import fc from "fast-check";
import { expect, it } from "vitest";
import { UserError } from "@/lib/runtime/errors";
import { Passage } from "./reading/passage";
import { TermFinder } from "./term-finder";
import { formatTerm, parseTerm } from "./terms";

function marked(text, terms) {
  const passage = new Passage(text);
  return new TermFinder(terms, passage.lexis)
    .spansIn(passage)
    .map(({ start, end }) => text.slice(start, end));
}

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
  ["isnt", "isn't"],
  ["isn t", "isn't"],
  ["cant*", "cant*"],
  ["Joe’s", "joe's"],
  ["yelp.com", "yelp. com"],
  ["*好吃*", "好吃"],
  ["$5", "$5"],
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
    expect(marked(typed, [term]).length).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: 3, numRuns: 600 });
});

it("marks a match at its place in the original text, past separate accents and emoji", () => {
  const terms = ["cafe", "*ule*"].map((term) => parseTerm(term));
  expect(marked("🌮 cafe\u0301 CRÈME bru\u0302le\u0301e!", terms)).toEqual([
    "cafe\u0301",
    "bru\u0302le\u0301e",
  ]);
});
