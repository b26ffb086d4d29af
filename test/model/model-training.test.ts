import { createHash } from "node:crypto";
import { beforeAll, expect, test } from "vitest";
import { withDatabaseLock } from "@/lib/build/file/lock";
import { train } from "@/lib/build/train/train";
import { Dataset } from "@/lib/corpus/dataset";
import { storedHeldOut, storeModel, TooFewReviews } from "@/lib/model/stored";
import { ingestRecords, openFixture } from "@/test/fixture";
import { toyRecords, trained } from "./model-fixture";

const records = toyRecords(3000);
const digest = ({ dataset }, name) =>
  createHash("sha256").update(dataset.array(name, Uint8Array)).digest("hex");

let first;
beforeAll(async () => void (first = await trained(records, { threads: 1 })));

test("the same seed gives the same model on any number of threads, and another seed another", async () => {
  const again = await trained(records, { threads: 3 });
  expect(again.document).toEqual(first.document);
  for (const name of ["model.weights", "model.tone", "model.sentenceTones", "model.testProbabilities"])
    expect(digest(again, name)).toBe(digest(first, name));

  await train({ db: again.file, seed: 2 });
  expect(digest(again, "model.weights")).not.toBe(digest(first, "model.weights"));
  expect(digest(again, "model.testRows")).toBe(digest(first, "model.testRows"));
});

test("the test part's stars reach neither the rating model nor the business model", async () => {
  const held = new Set(storedHeldOut(first.dataset).rows);
  const reviews = records.reviews.map((review, at) =>
    held.has(at + 1) ? { ...review, stars: 1 + (review.stars % 5) } : review,
  );
  const spoiled = await trained({ ...records, reviews });
  expect(digest(spoiled, "model.weights")).toBe(digest(first, "model.weights"));
  expect(digest(spoiled, "model.tone")).toBe(digest(first, "model.tone"));
  expect(digest(spoiled, "model.testProbabilities")).toBe(digest(first, "model.testProbabilities"));
  expect(spoiled.document.business).toEqual(first.document.business);
  expect((await spoiled.ask("model")).accuracy).toBeLessThan(0.2);
});

test("the ablation finds the signal where it was planted", async () => {
  const { rows } = await first.ask("model-ablation");
  const accuracy = Object.fromEntries(rows.map((row) => [row.inputs, row.accuracy]));
  expect(rows).toHaveLength(16);
  expect(accuracy.text).toBeGreaterThan(0.8);
  // Half the reviews have a lexicon word, and it is the same strength for 1 and 2 stars: at best 0.5.
  expect(accuracy.sentiment).toBeGreaterThan(0.35);
  expect(accuracy.sentiment).toBeLessThan(0.56);
  expect(accuracy.place).toBeLessThan(0.3);
});

test("the business model rests on the reviews' tone, and beats guessing the mean", async () => {
  const { businesses, rmse, baseline, importance } = await first.ask("business-model");
  expect(businesses).toMatchObject({ training: 80, test: 20 });
  expect(rmse).toBeLessThan(baseline.rmse / 2);
  expect(importance[0].group).toBe("sentiment");
});

test("a write that fails half-way leaves the old model whole", () => {
  const before = digest(first, "model.weights");
  const dataset = Dataset.open(first.file, { writable: true });
  expect(() => storeModel(dataset, { seed: 1n }, { weights: new Int16Array(4) })).toThrow(/BigInt/);
  dataset.close();
  expect(digest(first, "model.weights")).toBe(before);
});

test("refuses to train while another writer holds the database", async () => {
  await withDatabaseLock(first.file, () =>
    expect(train({ db: first.file })).rejects.toThrow(/Another ingest or training/),
  );
});

test.each([
  ["too few reviews", records.reviews.slice(0, 20), /too few reviews.*has 20/],
  ["one rating", records.reviews.slice(0, 200).map((review) => ({ ...review, stars: 5 })), /the same stars/],
])("with %s, training and the API say so and the rest works", async (_, reviews, message) => {
  const { file, ask } = await ingestRecords({ reviews });
  await expect(train({ db: file })).rejects.toThrow(TooFewReviews);
  for (const asked of [ask("model"), ask("predict", { text: "Fine." })]) {
    await expect(asked).rejects.toMatchObject({ status: 409, message: expect.stringMatching(message) });
  }
  expect((await ask("overview")).counts.reviews).toBe(reviews.length);
});

test("copies of one text are too few to split", async () => {
  const { file } = await ingestRecords({
    reviews: records.reviews.slice(0, 200).map(({ stars }) => ({ stars })),
  });
  await expect(train({ db: file })).rejects.toThrow(/copies/);
});

test("reviews alone train a rating model, and a model of another release asks for training", async () => {
  const { file, ask } = await ingestRecords({ reviews: records.reviews.slice(0, 400) });
  await expect(ask("model")).rejects.toThrow(/No model is trained yet/);
  const document = await train({ db: file });
  expect((await openFixture(file).ask("model")).accuracy).toBeGreaterThan(0.6);
  await expect(openFixture(file).ask("business-model")).rejects.toMatchObject({ status: 409 });

  const dataset = Dataset.open(file, { writable: true });
  dataset.putDocument("model", { ...document, featureVersion: 0 });
  dataset.close();
  await expect(openFixture(file).ask("model")).rejects.toThrow(/another release/);
});
