import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { stripAccents } from "@/lib/text/fold";
import { WORD } from "./grammar";
import { NEGATED } from "./marks";
import { nameWords, Passage, tokensOf } from "./passage";
import { Reader } from "./reader";
import { decode, FIRST_HALF, MAX_ID, writeWord } from "./units";

const wordsOf = (text) =>
  tokensOf(text)
    .map(({ word }) => word)
    .join(" ");

it.each([
  ["don't dont don’t don´t don`t DON'T", "don't don't don't don't don't don't"],
  ["We'll see; it's well. Its haven haven't", "we'll see it's well its haven haven't"],
  ["Joe’s at 5 o'clock, 'simply' the chefs' best", "joe 's at 5 o clock simply the chefs best"],
  ["A+++ for $4.50, 9/10 :-) fish+chips", "a + for $ 4.50 9 / 10 :) fish chips"],
  ["Crème👍🏽好吃 http://x", "creme 👍 好 吃 http x"],
])("reads %j as %j", (text, expected) => expect(wordsOf(text)).toBe(expected));

it("reads a name in letters and digits alone", () => {
  expect(nameWords("Joe's B&B + Let's Eat 🌮")).toEqual(["joes", "b", "b", "lets", "eat"]);
});

it("ends sentences at stops and line breaks, but not in numbers or titles", () => {
  const text = 'St. Louis gets "4.5 stars." Wow!!\nGo';
  expect(new Passage(text).sentences().map(({ start, end }) => text.slice(start, end))).toEqual([
    'St. Louis gets "4.5 stars."',
    " Wow!!\n",
    "Go",
  ]);
});

it("finds by its shortcuts the words that the pattern alone does", () => {
  const texts = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ unit: fc.constantFrom(..."nts 4.'’É+/:)<3-$寿𝒂🌮\u0301"), maxLength: 30, size: "max" }),
  );
  const property = fc.property(texts, (text) => {
    const { count, starts, ends, plain } = new Reader().read(text);
    expect(Array.from({ length: count }, (_, at) => plain.slice(starts[at], ends[at]))).toEqual(
      stripAccents(text).match(new RegExp(WORD, "gu")) ?? [],
    );
  });
  fc.assert(property, { seed: 5, numRuns: 3000 });
});

it("gets back from units the words and marks that went in, whatever their numbers", () => {
  const id = fc.oneof(
    fc.integer({ min: 16, max: MAX_ID }),
    fc.integer({ min: FIRST_HALF - 2, max: FIRST_HALF + 2 }),
  );
  const marks = fc
    .tuple(fc.nat(7), fc.constantFrom(0, 8, 24, 40, 56))
    .map(([before, after]) => before | after);
  const property = fc.property(fc.array(fc.tuple(id, marks)), (words) => {
    const units = new Uint16Array(100);
    const to = words.reduce((at, word) => writeWord(units, at, ...word), 0);
    const read = decode({ units, from: 0, to });
    expect(Array.from({ length: read.count }, (_, at) => [read.ids[at], read.marks[at]])).toEqual(words);
  });
  fc.assert(property, { seed: 1 });
});

describe("negation", () => {
  const isNegated = (text) =>
    (tokensOf(text).findLast(({ word }) => word === "authentic").marks & NEGATED) !== 0;

  it.each([
    "Not very authentic",
    "it isn’t all that authentic",
    "it isnt authentic",
    "far from authentic",
    "not warm or authentic",
    "no cheap or authentic dishes",
    "I would never describe their curry as authentic",
    "I don't think the noodles here are authentic",
    "by no means is this authentic",
    'not exactly "authentic"',
    "non-authentic",
    "un-authentic",
    "not sure if it's authentic",
  ])("covers %j", (text) => expect(isNegated(text)).toBe(true));

  it.each([
    "not only authentic but cheap",
    "not just authentic",
    "it doesn't get more authentic",
    "never had more authentic",
    "not cheap, but authentic",
    "not cheap but authentic",
    "not cheap - authentic",
    "Believe it or not, authentic",
    "no frills authentic cooking",
    "you can't beat authentic tacos",
    "you don't have to travel for authentic food",
    "a knot authentic to sailors",
    "I could not. Authentic, though",
  ])("leaves %j alone", (text) => expect(isNegated(text)).toBe(false));
});
