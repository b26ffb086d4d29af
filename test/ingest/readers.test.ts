import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test } from "vitest";
import { expectedBytes } from "@/lib/build/file/expected-bytes";
import { listInputs } from "@/lib/formats/read/inputs";
import { jsonLines } from "@/test/fixture";
import { folderOf, load, tarOf, zipOf } from "./files";

const sample = (name) => readFileSync(join(import.meta.dirname, "samples", name));
const friends = (count) => Array(count).fill("f".repeat(22)).join(", ");
const review = jsonLines([{ stars: 5, text: "Crisp dosa" }]);

describe("a zip", () => {
  const DIRECTORY = "PK\x01\x02";

  test("in Deflate64 loads, with a match 40 KB back", async () => {
    const far = createHash("sha512").update("far").digest("hex");
    const { rows } = await load({ a: sample("deflate64.zip") });
    expect(rows("SELECT text FROM reviews").flat()).toEqual([far, `${"pie ".repeat(10_000)}end`, far]);
  });

  test.each([
    ["checksum", (zip) => (zip[zip.indexOf(DIRECTORY) + 16] ^= 1), /zip is damaged \(its checksum is wrong/],
    ["size", (zip) => zip.writeUInt32LE(9, zip.indexOf(DIRECTORY) + 24), /zip is damaged/],
    ["data", (zip) => zip.fill(255, 42, 60), /zip is damaged/],
  ])("in Deflate64 is refused for a wrong %s", async (_, spoil, message) => {
    const zip = sample("deflate64.zip");
    spoil(zip);
    await expect(load({ a: zip })).rejects.toThrow(message);
  });

  test.each([
    [12, "bzip2"],
    [14, "LZMA"],
    [77, "method 77"],
  ])("in method %i is refused by name", async (method, name) => {
    const zip = zipOf({ r: review });
    zip.writeUInt16LE(method, zip.indexOf(DIRECTORY) + 10);
    await expect(load({ a: zip })).rejects.toThrow(`a/r: the zip is packed with ${name}, which is not read`);
  });
});

describe("a first line longer than the sample", () => {
  const user = (count) => ({ user_id: `u${count}`, friends: friends(count) });
  test.each([
    ["JSON lines", jsonLines([user(15_000), user(2)]), [15_000, 2]],
    [
      "JSON lines",
      `\n${jsonLines([user(200_000), user(40_000)])}`.replaceAll("\n", "\r\n"),
      [200_000, 40_000],
    ],
    ["JSON", JSON.stringify({ users: [user(40_000), user(2)] }), [40_000, 2]],
  ])("is read as %s %#", async (format, a, counts) => {
    const { report, rows } = await load({ a });
    expect(report.sources).toMatchObject([{ format }]);
    expect(rows("SELECT friends FROM users").flat()).toEqual(counts);
  });
});

describe("Parquet", () => {
  test.each(["pages-v1.parquet", "pages-v2.parquet"])(
    "keeps the rows of %s in step across pages",
    async (name) => {
      const { rows } = await load({ a: sample(name) });
      expect(rows("SELECT id, friends, useful, cool FROM users")).toEqual(
        Array.from({ length: 2500 }, (_, n) => [`u${n}`, n % 11 === 0 ? null : n % 7, n % 5, n % 3]),
      );
    },
  );

  test("gives the rows before a damaged page, so it cannot be holding the whole group", async () => {
    const texts = Array.from({ length: 3000 }, (_, at) => `Visit ${at}.`);
    const columnData = [
      { name: "text", data: texts },
      { name: "stars", data: texts.map(() => 5) },
    ];
    const options = { columnData, rowGroupSize: 3000, pageSize: 2000, codec: "UNCOMPRESSED" };
    const file = Buffer.from(parquetWriteBuffer(options));
    file.fill(255, file.indexOf("Visit 2500."), file.indexOf("Visit 2900."));
    expect((await load({ a: file }, { skipBadRows: true })).report.rows.reviews).toBe(2000);
  });
});

describe("an SQL dump", () => {
  const table = "CREATE TABLE review (stars int, text text);\n";
  test.each([
    ["MySQL", `-- MySQL dump 10.13\n${table}INSERT INTO review VALUES (5,'Hot');\n`, /mysql --batch/],
    [
      "pg_dump",
      `--\n-- PostgreSQL database dump\n--\nCOPY review (stars, text) FROM stdin;\n5\tHot\n`,
      /psql/,
    ],
    ["pg_dump -Fc", "PGDMP\x01\x0e\0\x04\x08\x01\x01\0", /psql/],
    ["SQLite", `PRAGMA foreign_keys=OFF;\nBEGIN TRANSACTION;\n${table}`, /sqlite3 -header -csv/],
    ["an unknown program", "insert into review (stars, text) values (5, 'Hot');\n", /as CSV/],
  ])("from %s is refused with the way out", async (_, a, way) => {
    await expect(load({ a })).rejects.toThrow(new RegExp(`${way.source}.*a: an SQL dump`, "s"));
  });

  test("that a review quotes is only text", async () => {
    expect((await load({ a: `stars,text\n5,"Ha\n${table}"\n` })).report.rows.reviews).toBe(1);
  });
});

describe("the free space asked for", async () => {
  const download = gzipSync(await tarOf({ "Dataset_User_Agreement.pdf": "%PDF", r: review }));
  // The lower bounds for reviews are measured peaks.
  test.each([
    ["plain reviews", review, 1.88, 2.2],
    ["gzipped reviews", gzipSync(review), 4.48, 5],
    ["a broken gzip", Buffer.from("1f8bffffffffffffffffffff", "hex"), 4.48, 5],
    ["users with friend lists", jsonLines([{ user_id: "u", friends: friends(50) }]), 0.1, 0.3],
    ["the official tar", download, 2.2, 2.5],
    ["the official zip", zipOf({ "Yelp JSON/yelp_dataset.tar": download }), 2.2, 2.5],
  ])("suits %s", (_, a, least, most) => {
    const [input] = listInputs([folderOf({ a })], "none.db");
    expect(expectedBytes(input) / input.size).toBeGreaterThan(least);
    expect(expectedBytes(input) / input.size).toBeLessThan(most);
  });
});
