import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  copyFileSync,
  createWriteStream,
  existsSync,
  readdirSync,
  readFileSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { beforeAll, describe, expect, test } from "vitest";
import { openSqlite } from "@/db/driver";
import { withDatabaseLock } from "@/lib/build/file/lock";
import { replaceDatabase } from "@/lib/build/file/replace";
import { ingest } from "@/lib/build/ingest/ingest";
import { train } from "@/lib/build/train/train";
import { Dataset } from "@/lib/corpus/dataset";
import { writeDemo } from "@/lib/demo/demo";
import { jsonLines, openFixture, temporaryFolder } from "@/test/fixture";
import { CLI, killedAt, onSmallDisk } from "@/test/mishaps";
import { folderOf } from "./files";

const demo = temporaryFolder();
const original = join(temporaryFolder(), "original.db");
const tiny = folderOf({ a: jsonLines([{ text: "New", stars: 5 }]) });

beforeAll(async () => {
  writeDemo({ out: demo, reviews: 600 });
  await ingest({ paths: [demo], db: original });
  await train({ db: original });
});

function oldDatabase() {
  const db = join(temporaryFolder(), "old.db");
  copyFileSync(original, db);
  return db;
}

const untouched = (db) => readFileSync(db).equals(readFileSync(original));

async function until(condition) {
  while (!condition()) await setTimeout(2);
}

test("a database that cannot be replaced is kept, with the new one beside it", () => {
  const db = oldDatabase();
  const asOnWindows = `
    import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    const rename = fs.renameSync;
    fs.renameSync = (from, to) => {
      if (fs.existsSync(to)) throw Object.assign(new Error("in use"), { code: "EPERM" });
      rename(from, to);
    };
    syncBuiltinESMExports();`;
  const hook = `data:text/javascript,${encodeURIComponent(asOnWindows)}`;
  const run = spawnSync(process.execPath, ["--import", hook, CLI, "ingest", tiny, "--db", db]);
  expect([run.status, run.stderr.toString()]).toEqual([1, expect.stringContaining("old.db.new")]);
  expect(untouched(db)).toBe(true);
  expect(openFixture(`${db}.new`).dataset.report.rows.reviews).toBe(1);
});

describe.skipIf(process.platform === "win32")("a stopped run", () => {
  test.each([
    ["storing reviews", /^INSERT INTO reviews .* 300$/],
    ["merging the index", /'merge'/],
    ["storing summaries", /INTO arrays .* words\./],
    ["about to rename", /^rename$/],
  ])("ingest killed while %s leaves the old database, and the next run tidies up", async (_, call) => {
    const db = oldDatabase();
    killedAt(call, ["ingest", demo, "--db", db]);
    expect(untouched(db)).toBe(true);
    expect(existsSync(`${db}.ingesting`)).toBe(true);
    expect((await ingest({ paths: [tiny], db })).rows.reviews).toBe(1);
    expect(readdirSync(dirname(db))).toEqual(["old.db"]);
  });

  test("training killed while it saves leaves the old model", async () => {
    const db = oldDatabase();
    killedAt(/INTO documents .* model$/, ["train", "--seed", "2", "--db", db]);
    const everything = (file) =>
      ["arrays", "documents"].map((table) =>
        openFixture(file)
          .dataset.sqlite.prepare(`SELECT * FROM ${table}`)
          .raw()
          .all()
          .flat()
          .map((cell) => cell.toString("base64")),
      );
    expect(everything(db)).toEqual(everything(original));
    await train({ db });
    expect(readdirSync(dirname(db))).toEqual(["old.db"]);
  });

  test("a second ingest is refused while one runs, and Ctrl-C leaves nothing behind", async () => {
    const db = oldDatabase();
    const pipe = join(temporaryFolder(), "pipe");
    spawnSync("mkfifo", [pipe]);
    const child = spawn(process.execPath, [CLI, "ingest", pipe, "--db", db]);
    const writer = createWriteStream(pipe).on("error", () => {});
    await once(writer, "open");
    await until(() => existsSync(join(`${db}.ingesting`, "draft")));
    await expect(ingest({ paths: [tiny], db })).rejects.toThrow(/Another ingest or training/);
    const exit = once(child, "exit");
    child.kill("SIGINT");
    await once(child.stderr, "data");
    writer.end();
    expect((await exit)[0]).toBe(130);
    expect(untouched(db)).toBe(true);
    expect(readdirSync(dirname(db))).toEqual(["old.db"]);
  });

  test.each([200, 1400])("a disk that fills up after %i blocks gets a plain message", (blocks) => {
    const db = oldDatabase();
    const run = onSmallDisk(blocks, ["ingest", demo, "--db", db]);
    expect(run.stderr.toString()).toMatch(/full\.\nNothing was changed/);
    expect(run.status).toBe(1);
    expect(untouched(db)).toBe(true);
    expect(readdirSync(dirname(db))).toEqual(["old.db"]);
  });
});

test.skipIf(process.platform === "win32")("a disk that fills up in training leaves the old database", () => {
  const db = oldDatabase();
  const run = onSmallDisk(8, ["train", "--seed", "2", "--db", db]);
  expect(run.stderr.toString()).toMatch(/full\.\nNothing was changed/);
  expect(untouched(db)).toBe(true);
});

test("free space is checked before any work", async () => {
  await expect(replaceDatabase(oldDatabase(), 1e18, () => expect.unreachable())).rejects.toThrow(
    /needs about .* free/,
  );
});

test("a refused file leaves the old database as it was", async () => {
  const db = oldDatabase();
  await expect(ingest({ paths: [demo, folderOf({ z: '{"text":"Cut' })], db })).rejects.toThrow(
    /Nothing was changed/,
  );
  expect(untouched(db)).toBe(true);
  expect(readdirSync(dirname(db))).toEqual(["old.db"]);
});

test("a file that is not ours, or is from a newer version, is never replaced", async () => {
  const foreign = join(temporaryFolder(), "thesis.db");
  openSqlite(foreign).exec("CREATE TABLE chapters (text)").close();
  const newer = oldDatabase();
  openSqlite(newer).exec("PRAGMA user_version = 999").close();
  for (const [db, message] of [
    [foreign, /not an Aftertaste database/],
    [newer, /newer Aftertaste/],
  ]) {
    const before = readFileSync(db);
    await expect(ingest({ paths: [tiny], db })).rejects.toThrow(message);
    expect(readFileSync(db).equals(before)).toBe(true);
  }
});

test("a damaged database is rebuilt", async () => {
  const db = oldDatabase();
  truncateSync(db, 20_000);
  expect(() => Dataset.open(db)).toThrow(/damaged/);
  await ingest({ paths: [tiny], db });
  expect(openFixture(db).dataset.report.rows.reviews).toBe(1);
});

test("a killed writer's journal is not played into the new database, and the dropped model is reported", async () => {
  const [live, db] = [oldDatabase(), oldDatabase()];
  const writer = openSqlite(live).exec(
    "PRAGMA cache_size = 1; BEGIN; DELETE FROM documents; UPDATE reviews SET text = 'x'",
  );
  for (const suffix of ["", "-journal"]) writeFileSync(db + suffix, readFileSync(live + suffix));
  writer.close();
  const { notes } = await ingest({ paths: [tiny], db });
  expect(notes.map(({ message }) => message).join()).toMatch(/model .* was dropped/);
  expect(readdirSync(dirname(db))).toEqual(["old.db"]);
  expect(openFixture(db).dataset.sqlite.pragma("integrity_check", { simple: true })).toBe("ok");
});

test("the lock holds within one process, and is freed by a failure", async () => {
  const db = oldDatabase();
  await expect(withDatabaseLock(db, () => withDatabaseLock(db, () => 1))).rejects.toThrow(/Another ingest/);
  expect(await withDatabaseLock(db, () => 2)).toBe(2);
});
