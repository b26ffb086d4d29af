import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ingest } from "@/lib/build/ingest/ingest";
import { train } from "@/lib/build/train/train";
import { writeDemo } from "@/lib/demo/demo";
import { storedTones } from "@/lib/model/tone/stored";
import { Passage } from "@/lib/text/reading/passage";
import { openFixture, temporaryFolder } from "@/test/fixture";
import { describeRealData, REAL_DATA, sampleFile } from "@/test/real-data";
import { behaviourFamilies } from "./families";

async function trainedIn(fill) {
  const folder = temporaryFolder();
  const db = join(folder, "model.db");
  await fill(db, folder);
  await train({ db });
  return openFixture(db);
}

const predictions = async ({ ask }, texts) => (await ask("predict", { texts })).predictions;

async function sentenceAccuracy(model) {
  const lines = readFileSync(join(REAL_DATA, "labelled", "yelp_labelled.txt"), "utf8")
    .trim()
    .split(/\r?\n/);
  const all = await predictions(
    model,
    lines.map((line) => line.split("\t")[0]),
  );
  return lines.filter((line, at) => all[at].expected > 3 === line.endsWith("1")).length / lines.length;
}

describeRealData("the model trained on the real sample", () => {
  let model;
  beforeAll(async () => void (model = await trainedIn(async (db) => copyFileSync(await sampleFile(), db))));

  test("beats the peers' known scores by a point, and is calibrated", async () => {
    const { accuracy, rmse, calibrationError } = await model.ask("model");
    expect(accuracy).toBeGreaterThan(0.673 + 0.01);
    expect(rmse).toBeLessThan(0.632);
    expect(calibrationError).toBeLessThan(0.02);
  });

  test("calls a lukewarm review neutral", async () => {
    const all = await predictions(model, ["The food was okay, nothing special but not terrible"]);
    expect(all).toMatchObject([{ stars: 3, band: "neutral", flag: null }]);
  });

  test("gets real sentences right", async () =>
    expect(await sentenceAccuracy(model)).toBeGreaterThanOrEqual(0.925));

  behaviourFamilies(() => model);
});

describe("the model trained on the demo data", () => {
  let model;
  beforeAll(
    async () => void (model = await trainedIn((db, out) => ingest({ paths: writeDemo({ out }), db }))),
  );

  behaviourFamilies(() => model);

  test("has stored a tone for every sentence", () => {
    const { starts, tones } = storedTones(model.dataset);
    const rows = model.dataset.sqlite.prepare("SELECT row, stars, text FROM reviews").all();
    const own = ({ row }) => [...tones.subarray(starts[row], starts[row + 1])];
    expect(
      rows.filter((review) => own(review).length !== new Passage(review.text).sentences().length),
    ).toEqual([]);
    const mean = (stars) =>
      rows
        .filter((review) => review.stars === stars)
        .flatMap(own)
        .reduce((sum, tone, _, all) => sum + tone / all.length, 0);
    expect([mean(1) < -40, mean(5) > 40]).toEqual([true, true]);
  });

  describeRealData("on real sentences", () => {
    test("is right five times in six", async () =>
      expect(await sentenceAccuracy(model)).toBeGreaterThanOrEqual(0.85));
  });
});
