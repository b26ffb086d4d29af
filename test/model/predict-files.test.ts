import { spawnSync } from "node:child_process";
import { closeSync, openSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import { parquetWriteBuffer } from "hyparquet-writer";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { packageRoot } from "@/db/package-root";
import { temporaryFolder } from "@/test/fixture";
import { folderOf, tarOf, zipOf } from "@/test/ingest/files";
import { toyRecords, trained } from "./model-fixture";

const [good, bad] = ["The pie was sublime.", "The soup was rancid."];

let model;
beforeAll(async () => void (model = await trained(toyRecords())));
afterEach(() => vi.unstubAllEnvs());

const upload = (name, bytes, more = {}) =>
  model.ask("predict-file", { name, base64: Buffer.from(bytes).toString("base64"), ...more });
const pairs = (rows) => rows.map(({ id, text }) => [id, text]);
const read = async (name, bytes, more = {}) => pairs((await upload(name, bytes, more)).rows);
const lines = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join("");
const parquetOf = (data) => Buffer.from(parquetWriteBuffer({ columnData: [{ name: "text", data }] }));

function run(args, options = {}) {
  const command = [join(packageRoot, "dist", "cli.js"), "predict", ...args, "--db", model.file];
  const { stdout, stderr, status } = spawnSync(process.execPath, command, options);
  return { rows: pairs(parse(stdout ?? "", { columns: true })), stderr: String(stderr), status };
}

const table = `id,text\n1,${good}\n2,${bad}\n`;
const both = Object.entries({ 1: good, 2: bad });

const download = {
  "README.txt": "Read the terms, then the data.\n",
  "business.json": `${lines({ business_id: "b", name: "Diner", city: "Reno", stars: 4 })}{"broken\n`,
  "review.json": lines({ review_id: "r", business_id: "b", user_id: "u", stars: 9, text: good }),
  "tip.json": lines({ business_id: "b", user_id: "u", text: bad, compliment_count: 0 }),
  "user.json": lines({ user_id: "u", name: "Al", yelping_since: "2010-01-01" }),
};

describe("a file of reviews", () => {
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
    ["a.csv", "a,b\n1,2\n", /columns \("a", "b"\) do not include "text"/],
    ["a.csv", 'text\n"open', /a.csv, line 2: a quotation mark is never closed/],
    ["a.jsonl", '{"text":"Fine."}\n{"text"', /line 2: the file ends inside a record/],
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

describe("what ingest reads", () => {
  test.each([
    ["a.gz", gzipSync(table)],
    ["a.txt.gz", gzipSync(`${good}\r${bad}`)],
    ["a.zip", zipOf({ "a.csv": table })],
    ["a.parquet", parquetOf([good, bad])],
    ["wrapped.json", JSON.stringify({ reviews: [{ text: good }, { text: bad }] }, null, 1)],
    ["strings.json", JSON.stringify([good, bad])],
    ["strings.jsonl", lines(good, bad)],
    ["gaps.csv", `id,text\r\n1,${good}\n \n,\n2,${bad}\r\n,\n`],
    ["titled.csv", `Reviews,\n\nn,body\n7,${good}\n8,${bad}\n`],
    ["sep.csv", `sep=;\nstars;sentence\nmany;${good}\n;${bad}\n`],
    ["plural.csv", `Comments\n${good}\n"${bad}"\n`],
    ["table.txt", table],
    ["authors.csv", `user_id,body\nu,${good}\nv,${bad}\n`],
    ["starless.zip", zipOf({ a: `business_id,user_id,text\nb,u,${good}\nb,v,${bad}\n` })],
    ["typed.json", lines({ type: "user", user_id: "u" }, { type: "review", text: good }, { text: bad })],
    ["tags.txt", `<b>${good}</b>\n${bad}`],
    ["utf-16.csv", Buffer.from(`\ufeff${table}`, "utf16le")],
  ])("reads %s", async (name, bytes) => expect(await read(name, bytes)).toEqual(both));

  test.each([
    ["a.txt", "Cold, late\nHot, fast\n", ["Cold, late", "Hot, fast"]],
    ["a.txt", "Tip, get the soup.\nHot, fast.\n", ["Tip, get the soup.", "Hot, fast."]],
    ["a.txt", '"Fine\nreview\n[Edit] no\n', ['"Fine', "review", "[Edit] no"]],
    ["a.csv", 'text\nCold, late\n"Hot,\nfast"\n', ["Cold, late", "Hot,\nfast"]],
    ["a.csv", 'n,text\n1,"A \\"pie\\", cold"\n2,Hot\n', ['A "pie", cold', "Hot"]],
    ["a.json", '["A \\"pie\\" ]", null, ""]', ['A "pie" ]', "", ""]],
    ["a.jsonl", lines({ text: null }, { user_id: "u", text: "Hot" }), ["", "Hot"]],
    ["a.jsonl", lines({ user_id: "u", text: "Hot" }, { user_id: "v" }), ["Hot", ""]],
    ["tip.json", download["tip.json"], [bad]],
  ])("keeps the texts of %s whole %#", async (name, content, texts) => {
    expect((await upload(name, content)).rows.map(({ text }) => text)).toEqual(texts);
  });

  test("flags an empty text", async () => {
    expect((await upload("a.csv", "id,text\n7,\n")).rows).toMatchObject([
      { id: "7", flag: "no-known-words" },
    ]);
  });

  test("scores only the reviews of a download, and leaves no temporary file", async () => {
    const archive = zipOf({ "yelp.tar": gzipSync(await tarOf(download)) });
    const folder = temporaryFolder();
    vi.stubEnv("TMPDIR", folder);
    expect(await read("../Yelp.zip", archive)).toEqual([["r", good]]);
    await expect(upload("a.zip", archive.subarray(0, -30))).rejects.toThrow(/zip ends too soon/);
    expect(readdirSync(folder)).toEqual([]);
  });

  test.each([
    [`Answer,text\n${good},x\n${bad},y\n`, "answer"],
    [`Key,id,Answer\n1,x,${good}\n2,y,${bad}\n`, ["text=Answer", "id=Key"]],
    [`1,${good}\n2,${bad}\n`, ["id=1", "text=2"]],
    [`${good}\n${bad}\n`, "1"],
    [`tweet,${good}\nreview,${bad}\n`, "2"],
  ])("takes the columns that it is given %#", async (content, column) => {
    expect(await read("a.csv", content, { column })).toEqual(both);
  });

  test("takes an encoding", async () => {
    const bytes = Buffer.from("Caf\x8e", "latin1");
    expect(await read("a.txt", bytes, { encoding: "macintosh" })).toEqual([["1", "Café"]]);
  });

  test("skips a bad row on request, and the next keeps its number", async () => {
    const { rows, notes } = await upload("a.csv", `n,text\n1,a,b\n2,${bad}\n`, { skipBadRows: true });
    expect(pairs(rows)).toEqual([["2", bad]]);
    expect(notes).toMatchObject([{ examples: ["a.csv, line 2: the row has 3 cells, and the header has 2"] }]);
  });

  test.each([
    [table, { column: "Body" }, /do not include "Body"/],
    [table, { column: "txt=Body" }, /Write it as text=Body/],
    [table, { encoding: "klingon" }, /Name an encoding/],
    [table, { content: good }, /either content/],
    [table, { base64: "not base64!" }, /not valid base64/],
    [download["user.json"], {}, /do not include "text"/],
    [Buffer.alloc(5_000_001, "a"), {}, /limit of 5 MB/],
    ["a\n".repeat(20_001), {}, /limit of 20,000 reviews/],
    [gzipSync(Buffer.alloc(26e6, "a")), { skipBadRows: true }, /unpacks to more than the limit of 25 MB/],
    [zipOf({ a: lines({ text: "a".repeat(26e6) }) }), {}, /unpacks to more than the limit of 25 MB/],
  ])("refuses bad input %#", async (bytes, more, message) => {
    await expect(upload("a", bytes, more)).rejects.toThrow(message);
  });
});

describe("the command", () => {
  test("reads a folder, but not the ratings that it writes there", () => {
    const folder = folderOf({ "a.csv": `text\n${`${good}\n`.repeat(600)}` });
    const output = openSync(join(folder, "ratings.csv"), "w");
    run([folder], { stdio: ["ignore", output, "pipe"], timeout: 20_000 });
    closeSync(output);
    expect(parse(readFileSync(join(folder, "ratings.csv")), { columns: true })).toHaveLength(600);
  });

  test("reads an archive from standard input, and says what it passed over", () => {
    const { rows, stderr } = run(["-"], { input: zipOf(download) });
    expect(rows).toEqual([["r", good]]);
    expect(stderr).toMatch(/not reviews were passed over[^]*tip\.json/);
  });

  test("refuses a bad row in ingest's words, or skips it", () => {
    const input = `id,Answer\n1,${good}\n9\n2,${bad}\n`;
    const cause = "standard input, line 3: the row has 1 cell, and the header has 2";
    expect(run(["-", "--column", "Answer"], { input })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`${cause}.\nMend it, or pass --skip-bad-rows`),
    });
    expect(run(["-", "--column", "text=Answer", "--skip-bad-rows"], { input })).toEqual({
      status: 0,
      rows: both,
      stderr: expect.stringContaining(cause),
    });
  });
});
