import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { beforeAll, describe, expect, test } from "vitest";
import { packageRoot } from "@/db/package-root";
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
    ["这家餐厅很好吃", "no-known-words"],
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

describe("a file of reviews", () => {
  const [good, bad] = ["The pie was sublime.", "The soup was rancid."];

  test.each([
    ["a.txt", `\ufeff${good}\r\n\r\n${bad}`],
    ["a.csv", `\ufeffn,Text\n1,"${good}"\n2,${bad}\n`],
    ["a.tsv", `review\tn\n${good}\t1\n${bad}\t2\n`],
    ["a.jsonl", `{"text":"${good}"}\n{"text":"${bad}"}\n`],
    ["a.csv", `stars;text\n5;${good}\n1;${bad}\n`],
    ["a.json", JSON.stringify([{ text: good }, bad], null, 2)],
  ])("reads %s", async (name, content) => {
    expect((await model.ask("predict-file", { name, content })).rows).toMatchObject([
      { id: "1", text: good, band: "high" },
      { id: "2", text: bad, band: "low" },
    ]);
  });

  test.each([
    ["a.csv", "a,b\n1,2\n", /no text under "text". The fields are: a, b/],
    ["a.csv", 'text\n"open', /a.csv: Quote Not Closed/],
    ["a.jsonl", '{"text":"Fine."}\n{"text"', /line 2 is not valid JSON/],
    ["a.txt", "\n", /holds no reviews/],
    ["a.txt", "P\0K\0", /not text/],
  ])("says what is wrong with %s %#", async (name, content, message) => {
    await expect(model.ask("predict-file", { name, content })).rejects.toThrow(message);
  });

  test.each([
    ["UTF-16", Buffer.from("\ufeffCafé crème\n", "utf16le")],
    ["Windows-1252", Buffer.from("Café crème\n", "latin1")],
  ])("the command reads %s", (_, input) => {
    const command = [join(packageRoot, "dist", "cli.js"), "predict", "-", "--db", model.file];
    const { stdout } = spawnSync(process.execPath, command, { input });
    expect(parse(stdout, { columns: true })).toMatchObject([{ text: "Café crème" }]);
  });

  test("the command prints one CSV with one header, and no cell that a spreadsheet would run", () => {
    const input = `=${good}\n${`${bad}\n`.repeat(1200)}`;
    const command = [join(packageRoot, "dist", "cli.js"), "predict", "-", "--db", model.file];
    const rows = parse(spawnSync(process.execPath, command, { input, encoding: "utf8" }).stdout, {
      columns: true,
    });
    expect(rows).toHaveLength(1201);
    expect([rows[0], rows[1200]]).toMatchObject([
      { band: "high", text: `'=${good}` },
      { id: "1201", band: "low" },
    ]);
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
