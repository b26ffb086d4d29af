import fc from "fast-check";
import { expect, test } from "vitest";
import { pushesOf } from "@/lib/model/rating/explain";
import { bitsFor, featuresOf, MAX_FEATURES, SENTENCE_BREAK } from "@/lib/model/rating/linear/features";
import { partOf } from "@/lib/model/scores/split";
import { MAX_WORDS, scan } from "./scan";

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
    const part = partOf(scan(`Table ${at} was fine.`));
    expect(partOf(scan(`TABLE ${at}  was fine!\n`))).toBe(part);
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
