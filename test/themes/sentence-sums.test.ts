import { expect, it } from "vitest";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { visitScores } from "@/lib/model/themes/sentence-sums";
import { FIRST_HALF } from "@/lib/text/reading/units";
import { ingestRecords } from "@/test/fixture";

it("adds up sentences that hold words of two units, in blocks of any length", async () => {
  const filler = Array.from({ length: FIRST_HALF }, (_, at) => `w${at}`).join(" ");
  const texts = [
    "Slow. Fine.",
    `${filler} slow.`,
    "Tardy and SLOW. Not tardy. Quick, slow!",
    "",
    "Never slow, tardy.",
  ];
  const { dataset } = await ingestRecords({ reviews: texts.map((text) => ({ text })) });
  const words = ["slow", "tardy", "quick"].map((word) => vocabularyOf(dataset).numberOf(word));
  const fit = { words, weights: [5, 30, -700], threshold: 1 };
  function scores(side, least) {
    const found = [];
    visitScores(dataset, { side }, fit, least, (...sentence) => found.push(sentence.join(" ")));
    return found;
  }
  // Each is its block's first review, its place in the block, and its score.
  expect(scores("complaint", -1000)).toEqual([
    "1 0 4",
    "1 1 -1",
    "2 0 4",
    "3 0 34",
    "3 1 29",
    "3 2 -696",
    "3 3 34",
  ]);
  expect(scores(null, 4)).toEqual(["3 0 34", "3 3 29"]);
});
