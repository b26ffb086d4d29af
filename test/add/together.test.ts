import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { ingest } from "@/lib/build/ingest/ingest";
import { train } from "@/lib/build/train/train";
import { writeDemo } from "@/lib/demo/demo";
import { storedTone } from "@/lib/model/stored";
import { BUILT_IN } from "@/lib/model/themes/built-in";
import { matcherOf } from "@/lib/model/themes/library";
import { tonesOf } from "@/lib/model/themes/sentences";
import { storedTones } from "@/lib/model/tone/stored";
import { catalogue } from "@/lib/questions/ask";
import { modelQuestions } from "@/lib/questions/model";
import { jsonLines, openFixture, temporaryFolder } from "@/test/fixture";

const NEW_WORDS = "The Zabaglione was divine, but our sommelier was rude and we waited an hour.";

let together, added, before, after, edited;

beforeAll(async () => {
  const folder = temporaryFolder();
  const at = (name) => join(folder, name);
  const write = (name, records) => (writeFileSync(at(name), jsonLines(records)), at(name));
  // Every table is cut in two with an overlap, so some early reviews wait for their business and author.
  const [early, late] = [[], []];
  let reviews;
  for (const path of writeDemo({ out: at("demo"), reviews: 2400 })) {
    const records = readFileSync(path, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    if (path.endsWith("review.json")) {
      reviews = records;
      records.push({ ...records[0], review_id: "new-words-in-this-text", text: NEW_WORDS });
    }
    early.push(write(`early-${basename(path)}`, records.slice(0, 0.9 * records.length)));
    late.push(write(`late-${basename(path)}`, records.slice(0.8 * records.length)));
  }
  await ingest({ paths: [...early, ...late], db: at("together.db") });
  await ingest({ paths: early, db: at("before.db") });
  copyFileSync(at("before.db"), at("added.db"));
  await ingest({ paths: late, db: at("added.db"), add: true });

  await train({ db: at("before.db") });
  copyFileSync(at("before.db"), at("after.db"));
  await ingest({ paths: late, db: at("after.db"), add: true });
  copyFileSync(at("after.db"), at("edited.db"));
  const edits = reviews
    .slice(0, 50)
    .map((review, at) => ({ ...review, text: `${reviews[at + 50].text} Edited.` }));
  await ingest({ paths: [write("edits.json", edits)], db: at("edited.db"), add: true });
  [together, added, before, after, edited] = ["together", "added", "before", "after", "edited"].map((name) =>
    openFixture(at(`${name}.db`)),
  );
}, 120_000);

const isOfModel = (question) => modelQuestions.includes(question);
const asked = catalogue.filter(
  ({ writes, name }) => !writes && !["sources", "ingest-notes", "predict-file"].includes(name),
);

async function answer({ ask }, { name, example = {}, params }) {
  const { id } = (await together.ask("find-business")).rows[0];
  return ask(name, { ...example, ...("id" in params.shape && { id }) });
}

test("adding B to A answers as ingesting A and B together does", async () => {
  const refused = [];
  for (const question of asked.filter((each) => !isOfModel(each))) {
    const [expected, actual] = await Promise.all(
      [together, added].map((source) => answer(source, question).catch(({ message }) => message)),
    );
    expect(actual, question.name).toEqual(expected);
    if (typeof expected === "string") refused.push(question.name);
  }
  expect(refused).toEqual(["similar-words", "spark-cancel"]);
});

test("what could not be joined is counted afresh", () => {
  const unjoined = ({ dataset }) => dataset.report.notes.filter(({ kind }) => kind === "unjoined");
  expect(unjoined(before)).not.toEqual([]);
  expect(unjoined(added)).toEqual(unjoined(together));
});

test("the model predicts and scores as it did", async () => {
  // Businesses that arrive now give some held-out reviews a cuisine.
  for (const question of asked.filter((each) => isOfModel(each) && each.name !== "model-error-by")) {
    const [expected, actual] = await Promise.all(
      [before, after].map((source) => answer(source, question).catch(({ message }) => message)),
    );
    const withoutBusinesses = (given) =>
      JSON.stringify(given, (key, value) => (key === "business" ? null : value));
    expect(withoutBusinesses(actual), question.name).toBe(withoutBusinesses(expected));
  }
});

test("an added or edited review has the themes and tones of its text, pasted", async () => {
  const { dataset, ask } = edited;
  const rows = dataset.sqlite
    .prepare("SELECT row, text FROM reviews WHERE row <= 70 OR row > ?")
    .all(before.dataset.report.rows.reviews - 20);
  expect(rows.at(-1).text).toBe(NEW_WORDS);
  const learnt = BUILT_IN.filter((theme) => theme.side && matcherOf(dataset, theme).fit);
  expect(learnt.length).toBeGreaterThan(5);
  const { starts, tones } = storedTones(dataset);
  for (const { row, text } of rows) {
    const [{ themes }] = (await ask("predict", { text, themes: true })).predictions;
    expect(learnt.filter((theme) => matcherOf(dataset, theme).rows().includes(row))).toEqual(
      learnt.filter((theme) => themes.some(({ name }) => name === theme.name)),
    );
    const pasted = Int8Array.from(tonesOf(storedTone(before.dataset), text), (tone) =>
      Math.round(127 * tone),
    );
    expect(tones.slice(starts[row], starts[row + 1]).join()).toBe(pasted.join());
  }
});

test("an edited review leaves the held-out scores", async () => {
  const heldOut = before.dataset.array("model.testRows", Uint32Array);
  const left = heldOut.filter((row) => row > 50).length;
  expect(left).toBeLessThan(heldOut.length);
  expect(await edited.ask("model")).toMatchObject({ reviews: left, split: { test: left } });
});

test("the reader's own theme finds a word that came with the addition", async () => {
  const themes = [{ name: "Wine", side: null, words: ["sommelier"], marks: [] }];
  writeFileSync(`${after.file}.themes.json`, JSON.stringify({ format: 1, themes }));
  expect((await after.ask("reviews", { theme: "Wine" })).rows.map(({ text }) => text)).toEqual([NEW_WORDS]);
});
