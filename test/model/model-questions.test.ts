import { beforeAll, describe, expect, test } from "vitest";
import { storedHeldOut } from "@/lib/model/stored";
import { toyRecords, trained, VERDICTS } from "./model-fixture";

const records = toyRecords();

let model;
beforeAll(async () => void (model = await trained(records)));

const predictions = async (texts, more) => (await model.ask("predict", { texts, ...more })).predictions;

describe("predict", () => {
  test("learns the planted words, with probabilities that give the other answers", async () => {
    const all = await predictions(VERDICTS.map((word) => `The soup was ${word}. We had table 9.`));
    expect(all.map(({ stars }) => stars)).toEqual([1, 2, 3, 4, 5]);
    expect(all.map(({ band }) => band)).toEqual(["low", "low", "neutral", "high", "high"]);
    expect(all.map(({ fourOrMore }) => fourOrMore)).toEqual([false, false, false, true, true]);
    for (const { probabilities, expected } of all) {
      expect(probabilities.reduce((sum, each) => sum + each)).toBeCloseTo(1);
      expect(probabilities.reduce((sum, each, at) => sum + each * (at + 1), 0)).toBeCloseTo(expected);
    }
  });

  test("explains by sentence and word, and the pushes lead to the expected rating", async () => {
    const text = "The café 🍜 was sublime! The pie was rancid.";
    const [{ explanation, expected }] = await predictions([text], { explain: true });
    const words = explanation.sentences.flatMap((sentence) => sentence.words).sort((a, b) => a.push - b.push);
    expect([words[0], words.at(-1)].map(({ start, end }) => text.slice(start, end))).toEqual([
      "rancid",
      "sublime",
    ]);
    expect(explanation.sentences.map(({ push }) => Math.sign(push))).toEqual([1, -1]);
    expect(explanation.sentences.reduce((sum, { push }) => sum + push, explanation.start)).toBeCloseTo(
      expected,
    );
  });

  test.each([
    ["qwxz zzkjh", "no-known-words"],
    ["?!", "no-known-words"],
    ["这家餐厅很好吃", "other-language"],
    ["Der Salat, was auch immer darin lag, schmeckte furchtbar", "other-language"],
  ])("flags %s and does not score it", async (text, flag) => {
    const [prediction] = await predictions([text], { explain: true });
    expect(prediction).toMatchObject({ flag, warning: expect.any(String) });
    expect(Math.max(...prediction.probabilities)).toBeLessThan(0.3);
  });

  test.each([
    [{ text: " \n" }, /text: is blank.*10,000 characters/],
    [{ text: "a".repeat(10_001) }, /too long.*10,000 characters/],
    [{ text: 5 }, /must be text/],
    [{ texts: ["Fine.", ""] }, /number 2 is blank/],
    [{ texts: [] }, /1 to 1,000 reviews/],
    [{ texts: Array(1001).fill("Fine.") }, /1 to 1,000 reviews/],
    [{}, /either text/],
    [{ text: "Fine.", texts: ["Fine."] }, /either text/],
  ])("refuses bad input %#, and names the limit", async (input, message) => {
    await expect(model.ask("predict", input)).rejects.toMatchObject({
      status: 400,
      message: expect.stringMatching(message),
    });
  });
});

describe("the held-out scores", () => {
  /** Predicts each held-out review afresh, from the raw records. */
  async function rescored(keep) {
    const reviews = [...storedHeldOut(model.dataset).rows]
      .map((row) => ({ ...records.reviews[row - 1], id: `r${row}` }))
      .filter((review) => keep(records.businesses[Number(review.business_id.slice(1)) - 1]));
    const all = await predictions(reviews.map(({ text }) => text));
    return reviews.map((review, at) => ({ ...review, predicted: all[at] }));
  }

  test("the matrix and its cells follow the cuisine and state filters", async () => {
    const filter = { cuisine: "Thai", state: "PA" };
    const reviews = await rescored(({ state, categories }) => state === "PA" && categories.includes("Thai"));
    const cell = (actual, stars) =>
      reviews.filter((review) => review.stars === actual && review.predicted.stars === stars);
    const five = [1, 2, 3, 4, 5];
    expect((await model.ask("model", filter)).confusion).toEqual(
      five.map((a) => five.map((p) => cell(a, p).length)),
    );

    const page = await model.ask("model-reviews", {
      ...filter,
      actual: 4,
      predicted: 4,
      offset: 1,
      limit: 3,
    });
    expect(page.total).toBe(cell(4, 4).length);
    expect(page.rows.map(({ id }) => id)).toEqual(
      cell(4, 4)
        .slice(1, 4)
        .map(({ id }) => id),
    );
    expect(page.rows).toHaveLength(3);
  });

  test("error by cuisine equals a plain scan", async () => {
    const reviews = await rescored(({ categories }) => categories.includes("Italian"));
    const squared = reviews.reduce((sum, { stars, predicted }) => sum + (predicted.expected - stars) ** 2, 0);
    expect((await model.ask("model-error-by")).rows.find(({ key }) => key === "Italian")).toMatchObject({
      reviews: reviews.length,
      rmse: expect.closeTo(Math.sqrt(squared / reviews.length), 3),
    });
  });

  test("a filter that leaves nothing gives no scores, and a class out of range is refused", async () => {
    expect(await model.ask("model", { state: "ZZ" })).toMatchObject({
      reviews: 0,
      accuracy: null,
      baseline: null,
    });
    await expect(model.ask("model-reviews", { classes: 3, actual: 4 })).rejects.toThrow(
      /actual: must be from 1 to 3/,
    );
    await expect(model.ask("model-confusion", { classes: "4" })).rejects.toThrow(/must be 5, 3 or 2/);
  });

  test("the most telling words are the planted ones", async () => {
    const top = async (direction) =>
      (await model.ask("model-words", { direction })).rows.slice(0, 4).map(({ word }) => word);
    expect((await top("up")).sort()).toEqual(["crisp", "good", "sublime", "superb"]);
    expect((await top("down")).sort()).toEqual(["awful", "bad", "rancid", "soggy"]);
    expect((await top("middle"))[0]).toBe("passable");
  });
});
