import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { temporaryFolder } from "@/test/fixture";
import { DRIVER, openSqlite } from "./driver";
import { checkFormat, createDatabase, openDatabase } from "./open";
import { packageRoot } from "./package-root";

/** What another process is told when it tries to write. */
function tryToWrite(file) {
  const script = `try { new (require("${DRIVER}"))(process.argv[1], { timeout: 0 }).exec("BEGIN EXCLUSIVE"); console.log("free"); }
    catch (error) { console.log(error.code); }`;
  return spawnSync(process.execPath, ["-e", script, file], {
    cwd: packageRoot,
    encoding: "utf8",
  }).stdout.trim();
}

it("keeps a reader's lock while the same process opens and closes the database again", () => {
  const file = join(temporaryFolder(), "locked.db");
  createDatabase(file).$client.close();
  const reader = openDatabase(file).$client;
  reader.exec("BEGIN; SELECT count(*) FROM documents");
  expect(tryToWrite(file)).toBe("SQLITE_BUSY");
  checkFormat(file);
  openDatabase(file).$client.close();
  expect(tryToWrite(file)).toBe("SQLITE_BUSY");
  reader.close();
  expect(tryToWrite(file)).toBe("free");
});

it("leaves nothing beside another program's write-ahead database", () => {
  const folder = temporaryFolder();
  const file = join(folder, "theirs.db");
  openSqlite(file).exec("PRAGMA journal_mode = WAL; CREATE TABLE theirs (one)").close();
  expect(() => checkFormat(file)).toThrow("is not an Aftertaste database");
  expect(readdirSync(folder)).toEqual(["theirs.db"]);
});
