import fc from "fast-check";
import { expect, test } from "vitest";
import { pushesOf } from "@/lib/model/rating/explain";
import { partOf } from "@/lib/model/scores/split";
import { BRIDGES, isNegated, NEGATOR_PAIRS, NEGATORS } from "@/lib/text/negation";
import { sentences } from "@/lib/text/sentences";
import { tokens } from "@/lib/text/words";
import { bitsFor, featuresOf, MAX_FEATURES, SENTENCE_BREAK } from "./features";
import { ENDS_SENTENCE, hashWord, MAX_WORDS, NEGATED, scan } from "./scan";

const word = fc.oneof(
  fc.constantFrom(...NEGATORS, ...NEGATOR_PAIRS.map((pair) => pair.join(" ")), "isn't", "NOT", "t"),
  fc.constantFrom(...BRIDGES),
  fc.constantFrom("Good", "St", "4.5", "a_b"),
  fc.string({ maxLength: 4 }),
);
const foreign = fc.oneof(
  fc.constantFrom("Café", "İ", "isn’t", "寿司", "…"),
  fc.string({ unit: "binary", maxLength: 3 }),
);
const textOf = (piece) =>
  fc
    .array(fc.tuple(piece, fc.constantFrom(" ", " ", " ", ". ", "!", ", ", "\n", "-", "")), { maxLength: 30 })
    .map((all) => all.flat().join(""));
const text = fc.oneof(textOf(word), textOf(fc.oneof(word, word, foreign)));

test("the scanner finds the tokenizer's words, negations and sentences", () => {
  fc.assert(
    fc.property(text, (sample) => {
      const all = tokens(sample);
      const { hashes, marks } = scan(sample);
      const sentenceOf = (token) => sentences(sample).findIndex(({ end }) => token?.start < end);
      const marked = (bit) => Array.from(marks, (each) => (each & bit) !== 0);
      expect([...hashes]).toEqual(all.map((token) => hashWord(token.word)));
      expect(marked(NEGATED)).toEqual(all.map((_, at) => isNegated(sample, all, at)));
      expect(marked(ENDS_SENTENCE)).toEqual(
        all.map((token, at) => sentenceOf(token) !== sentenceOf(all[at + 1])),
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("the longest text gives distinct features inside the table", () => {
  const longest = Array.from({ length: 2 * MAX_WORDS }, (_, at) => (at % 2 ? `w${at}.` : "not")).join(" ");
  for (const bits of [bitsFor(100), bitsFor(7e6)]) {
    const { slots } = featuresOf(scan(longest), bits);
    const features = [...slots].filter((slot) => slot !== SENTENCE_BREAK);
    expect(slots.length - features.length).toBe(MAX_WORDS / 2);
    expect(slots.length).toBeLessThan(MAX_FEATURES);
    expect(new Set(features).size).toBe(features.length);
    expect(features.every((slot) => slot > 0 && slot < 2 ** bits)).toBe(true);
  }
});

test("copies of a review fall in one part, and the parts are 70, 10 and 20 per cent", () => {
  const parts = [0, 0, 0];
  for (let at = 0; at < 10_000; at++) {
    const part = partOf(scan(`Table ${at} was fine.`).hashes);
    expect(partOf(scan(`TABLE ${at}  was fine!\n`).hashes)).toBe(part);
    parts[part] += 1 / 10_000;
  }
  expect(parts).toEqual([0.7, 0.1, 0.2].map((share) => expect.closeTo(share, 1.5)));
});

test("pushes add up to the shift, and keep their signs when words lean both ways", () => {
  const hundredths = fc.integer({ min: -300, max: 300 }).map((each) => each / 100);
  fc.assert(
    fc.property(fc.array(hundredths, { minLength: 1 }), hundredths, (tilts, shift) => {
      const pushes = pushesOf(tilts, shift);
      expect(pushes.reduce((sum, each) => sum + each)).toBeCloseTo(shift);
      if (tilts.some((each) => each > 0) && tilts.some((each) => each < 0))
        expect(pushes.map(Math.sign)).toEqual(tilts.map(Math.sign));
    }),
    { seed: 1, numRuns: 500 },
  );
});
