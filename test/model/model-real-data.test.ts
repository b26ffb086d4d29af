import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { ingest } from "@/lib/build/ingest/ingest";
import { train } from "@/lib/build/train/train";
import { writeDemo } from "@/lib/demo/demo";
import { openFixture, temporaryFolder } from "@/test/fixture";
import { describeRealData, REAL_DATA, sampleFile } from "@/test/real-data";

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

  test("flags other languages, and scores terse or ornate English", async () => {
    const foreign = [
      "La comida estaba muy fría y el servicio fue lento",
      "Le repas était délicieux et le service très aimable",
      "Das Essen war kalt und der Kellner unfreundlich",
      "Еда была очень вкусной",
    ];
    const english = [
      "Yum",
      "Meh.",
      "Scrumptious tiramisu, impeccable wine list",
      "Best carne asada tacos al pastor ever",
    ];
    const flagged = (await predictions(model, [...foreign, ...english])).map(({ flag }) => flag !== null);
    expect(flagged).toEqual([...foreign.map(() => true), ...english.map(() => false)]);
  });
});

describeRealData("the model trained on the demo data", () => {
  test("gets three in four real sentences right", async () => {
    const model = await trainedIn((db, out) => ingest({ paths: writeDemo({ out }), db }));
    expect(await sentenceAccuracy(model)).toBeGreaterThanOrEqual(0.75);
  });
});
