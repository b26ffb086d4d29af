import fs, { chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { openSqlite } from "@/db/driver";
import { checkFormat } from "@/db/open";
import { upgrade } from "@/lib/build/upgrade/upgrade";
import { Dataset } from "@/lib/corpus/dataset";
import { aftertaste } from "@/test/command";
import { openFixture, temporaryFolder } from "@/test/fixture";
import { killedAt, onSmallDisk } from "@/test/mishaps";
import { fieldsOf } from "./fields";
import FIELDS from "./format-1-fields.json";

// Commit 07e0d62 wrote both files: the database from "demo --reviews 400" and two more synthetic reviews, trained
// with seed 7, and the fields from its answer to every question on that database.
const FORMAT_1 = gunzipSync(readFileSync(join(import.meta.dirname, "format-1.sqlite.gz")));

function oldDatabase() {
  const db = join(temporaryFolder(), "old.db");
  writeFileSync(db, FORMAT_1);
  return db;
}

const untouched = (db) => readFileSync(db).equals(FORMAT_1);
const filesBeside = (db) => readdirSync(dirname(db));

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

describe("a database of format 1", () => {
  let before, after, run;
  beforeAll(async () => {
    const db = oldDatabase();
    chmodSync(db, 0o600);
    before = openSqlite(oldDatabase());
    run = await aftertaste(["query", "overview", "--db", db]);
    after = openFixture(db);
  });

  test("is upgraded by the first command, with progress, and stays as private as it was", () => {
    expect(JSON.parse(run.stdout).counts.reviews).toBe(402);
    expect(run.stderr).toContain("Upgrading the database");
    expect(checkFormat(after.file)).toBe(3);
    expect(statSync(after.file).mode & 0o777).toBe(0o600);
    expect(filesBeside(after.file)).toEqual(["old.db"]);
  });

  test.each([
    ...["businesses", "business_categories", "business_cuisines", "business_attributes ORDER BY 1, 2"],
    ...["reviews", "users", "tips", "checkins"],
    "documents WHERE name IN ('report', 'profile') ORDER BY name",
    "arrays WHERE name IN ('review.business', 'review.user', 'review.day', 'tip.business') ORDER BY name",
  ])("keeps every row of %s", (table) => {
    const [old, now] = [before, after.dataset.sqlite].map((sqlite) =>
      sqlite.prepare(`SELECT * FROM ${table}`).all(),
    );
    expect(old.length).toBeGreaterThan(1);
    expect(now).toEqual(old);
  });

  test.each(Object.entries(FIELDS))(
    "answers %s with every field that it had",
    async (name, { input, fields }) => {
      const now = fieldsOf(JSON.parse(JSON.stringify(await after.ask(name, input))));
      expect(fields.split(" ").filter((field) => !now.includes(field))).toEqual([]);
    },
  );

  test("has a working model, from the same seed", async () => {
    expect(after.dataset.document("model").seed).toBe(7);
    const texts = ["Delicious food and wonderful, friendly staff!", "Terrible food, and rude, awful staff."];
    const { predictions } = await after.ask("predict", { texts });
    expect(predictions.map(({ expected }) => expected > 3)).toEqual([true, false]);
  });

  test("is read by today's rules", async () => {
    const found = async (q) =>
      (await after.ask("reviews", { q, limit: 1000 })).rows
        .map(({ id }) => id)
        .filter((id) => id.startsWith("extra"));
    expect(await Promise.all(["won", "🌮", "isnt", "br", '"good service"'].map(found))).toEqual([
      ["extra-2"],
      ["extra-2"],
      ["extra-1"],
      [],
      [],
    ]);
  });
});

// Of "demo --reviews 150", with no model.
test("a database of format 2 keeps its rows, and finds the words in them", async () => {
  const [old, db] = ["old.db", "new.db"].map((name) => join(temporaryFolder(), name));
  for (const file of [old, db])
    writeFileSync(file, gunzipSync(readFileSync(join(import.meta.dirname, "format-2.sqlite.gz"))));
  await upgrade(db);
  const [before, after] = [openSqlite(old), openFixture(db)];
  for (const table of ["businesses", "business_attributes", "reviews", "users", "tips", "checkins"]) {
    const [rows, now] = [before, after.dataset.sqlite].map((sqlite) =>
      sqlite.prepare(`SELECT * FROM ${table}`).all(),
    );
    expect(rows.length).toBeGreaterThan(1);
    expect(now).toEqual(rows);
  }
  const texts = before.prepare("SELECT text FROM reviews").pluck().all();
  expect((await after.ask("reviews", { q: "the" })).total).toBe(
    texts.filter((text) => /\bthe\b/i.test(text)).length,
  );
});

describe.skipIf(process.platform === "win32")("an upgrade that is cut short", () => {
  test.each([
    ["copying rows", /INTO main\.reviews/],
    ["writing the stream", /INTO tip_stream/],
    ["merging the index", /review_index.*'merge'/],
    ["storing summaries", /INTO arrays .* words\./],
    ["storing the model", /INTO documents .* model$/],
    ["about to rename", /^rename$/],
  ])("by a kill while %s loses nothing, and the next one tidies up", async (_, call) => {
    const db = oldDatabase();
    killedAt(call, ["query", "overview", "--db", db]);
    expect(untouched(db)).toBe(true);
    expect(existsSync(`${db}.ingesting`)).toBe(true);
    await upgrade(db);
    expect((await openFixture(db).ask("model")).accuracy).toBeGreaterThan(0.4);
    expect(filesBeside(db)).toEqual(["old.db"]);
  });

  test.each([200, 1400, 6000])("by a disk that fills up after %i blocks says so", (blocks) => {
    const db = oldDatabase();
    const run = onSmallDisk(blocks, ["query", "overview", "--db", db]);
    expect([run.status, run.stderr.toString()]).toEqual([
      1,
      expect.stringMatching(/full\.\nNothing was changed/),
    ]);
    expect(untouched(db)).toBe(true);
    expect(filesBeside(db)).toEqual(["old.db"]);
  });
});

test("of two commands at once, one upgrades and both answer", async () => {
  const db = oldDatabase();
  const runs = await Promise.all([0, 1].map(() => aftertaste(["query", "overview", "--db", db])));
  expect(runs.map(({ stdout }) => JSON.parse(stdout).counts.reviews)).toEqual([402, 402]);
  expect(runs.filter(({ stderr }) => stderr.includes("Upgrading"))).toHaveLength(1);
});

test.each([
  [
    "too little free space",
    "statfsSync",
    () => ({ bavail: 1, bsize: 4096, blocks: 9 }),
    /needs about .* free/,
  ],
  [
    "a read-only place",
    "accessSync",
    () => expect.unreachable(),
    /read-only\.\nNothing was changed\. Copy it/,
  ],
])("%s is told before any work", async (_, call, stand, message) => {
  const db = oldDatabase();
  vi.spyOn(fs, call).mockImplementation(stand);
  syncBuiltinESMExports();
  await expect(upgrade(db, () => expect.unreachable())).rejects.toThrow(message);
  expect(untouched(db)).toBe(true);
});

test("a running server that meets an old file says how to upgrade it", () => {
  expect(() => Dataset.open(oldDatabase())).toThrow(/format 1\. Start Aftertaste on it again/);
});
