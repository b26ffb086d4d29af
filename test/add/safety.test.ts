import fs, { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterEach, expect, test, vi } from "vitest";
import { openSqlite } from "@/db/driver";
import { storedDocument } from "@/lib/build/file/stored-document";
import { ingest } from "@/lib/build/ingest/ingest";
import { aftertaste } from "@/test/command";
import { openFixture, temporaryFolder, writeRecords } from "@/test/fixture";
import { killedAt, onSmallDisk } from "@/test/mishaps";

const REAL = { review_id: "real" };
const DEMO = { review_id: "demo", synthetic: true };
const MORE = { review_id: "more", text: "More." };

const fileOf = (...reviews) => writeRecords({ reviews })[0];

async function loaded(review) {
  const db = join(temporaryFolder(), "test.db");
  await ingest({ paths: [fileOf(review)], db });
  const bytes = readFileSync(db);
  return { db, isWhole: () => readFileSync(db).equals(bytes), beside: () => readdirSync(dirname(db)) };
}

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

test.each([
  ["real reviews to the demo", DEMO, [REAL], true, /never mixed\.\nNothing was changed\. Leave out --add/],
  ["the demo to real reviews", REAL, [DEMO], true, /never mixed\.\n.*another --db/],
  ["both in one file", REAL, [REAL, DEMO], false, /never mixed/],
])("loading %s is refused", async (_, first, then, add, message) => {
  const { db, isWhole, beside } = await loaded(first);
  await expect(ingest({ paths: [fileOf(...then)], db, add })).rejects.toThrow(message);
  expect([isWhole(), beside()]).toEqual([true, ["test.db"]]);
});

test.skipIf(process.platform === "win32")(
  "a kill or a full disk loses nothing, and the next addition tidies up",
  async () => {
    const { db, isWhole, beside } = await loaded(REAL);
    chmodSync(db, 0o600);
    const args = ["ingest", fileOf(REAL, MORE), "--add", "--db", db];
    expect(onSmallDisk(200, args).stderr.toString()).toMatch(/full\.\nNothing was changed/);
    killedAt(/^rename$/, args);
    expect(isWhole()).toBe(true);
    expect((await aftertaste(args)).stdout).toMatch(/ 1 {2}new reviews\n.* 1 {2}reviews were already there/s);
    expect([beside(), statSync(db).mode & 0o777]).toEqual([["test.db"], 0o600]);
  },
);

test("the free space must hold a copy of the database too", async () => {
  const { db } = await loaded(REAL);
  vi.spyOn(fs, "statfsSync").mockReturnValue({ bavail: statSync(db).size - 1, bsize: 1, blocks: 9 });
  syncBuiltinESMExports();
  await expect(ingest({ paths: [fileOf(MORE)], db, add: true })).rejects.toThrow(/needs about .* free/);
});

test("a database that was added to is not taken for the files of one load", async () => {
  const { db } = await loaded(REAL);
  await ingest({ paths: [fileOf(MORE)], db, add: true });
  openSqlite(db).exec(`INSERT INTO documents VALUES ('origin', '"the added file"')`).close();
  expect(storedDocument(db, "origin")).toBeUndefined();
});

test("a database of format 1 is upgraded first", async () => {
  const db = join(temporaryFolder(), "old.db");
  writeFileSync(db, gunzipSync(readFileSync(join(import.meta.dirname, "../upgrade/format-1.sqlite.gz"))));
  // Without its model, which an upgrade would train again.
  openSqlite(db).exec("DELETE FROM documents WHERE name = 'model'").close();
  await ingest({ paths: [fileOf({ ...DEMO, text: "Zorblax!" })], db, add: true });
  const { ask } = openFixture(db);
  expect((await ask("overview")).counts.reviews).toBe(403);
  expect((await ask("reviews", { q: "zorblax" })).total).toBe(1);
});
