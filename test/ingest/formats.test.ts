import { gzipSync } from "node:zlib";
import { stringify } from "csv-stringify/sync";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test } from "vitest";
import { jsonLines } from "@/test/fixture";
import { load, tarOf, zipOf } from "./files";
import { workbookOf } from "./samples/workbook";

const ROWS = [
  ["-r1", "b1", "u1", 5, "2011-01-02", 1234, 'Café “olé”, a "real" find;\nworth 5€ \\ more'],
  ["r2", "b1", "u2", 1, "2012-11-23", 0, "None"],
  ["r3", "b2", "u1", 3, "2013-05-06", 2, "{ fine }\t[ok]"],
];
const HEADER = ["review_id", "business_id", "user_id", "stars", "date", "useful", "text"];
const SELECT = "SELECT id, business_id, user_id, stars, date, useful, text FROM reviews";

const records = ROWS.map((row) => Object.fromEntries(HEADER.map((name, at) => [name, row[at]])));
const lines = jsonLines(records);
const csv = (options = {}, change = (record) => record) =>
  stringify(records.map(change), { header: true, ...options });
const dated = (spell) =>
  csv({}, (record) => ({
    ...record,
    date: spell(...record.date.split("-").map(Number), Date.parse(record.date)),
  }));
const column = (name) => records.map((record) => record[name]);
const windows1252 = (text) =>
  Buffer.from(text.replace("“", "\x93").replace("”", "\x94").replace("€", "\x80"), "latin1");
const parquet = Buffer.from(
  parquetWriteBuffer({
    rowGroupSize: 2,
    columnData: HEADER.map((name) => ({
      name,
      data: column(name).map((value) =>
        name === "date" ? new Date(value) : typeof value === "number" ? BigInt(value) : value,
      ),
    })),
  }),
);

const SHAPES = {
  "JSON lines": lines,
  "JSON lines with CRLF and a byte-order mark": `\ufeff${lines.replaceAll("\n", "\r\n")}`,
  "JSON lines with bare CR": lines.replaceAll("\n", "\r"),
  "JSON lines joined without a line end": lines.replace(/\n(?=.*\n$)/, ""),
  "a JSON array": JSON.stringify(records),
  "an indented array in UTF-16 without a mark": Buffer.from(
    JSON.stringify(records, null, 2),
    "utf16le",
  ).swap16(),
  "indented objects": records.map((record) => JSON.stringify(record, null, 1)).join(""),
  "an object around an array": JSON.stringify({ reviews: records }),
  "pandas' JSON by column": JSON.stringify(
    Object.fromEntries(HEADER.map((name) => [name, { ...column(name) }])),
  ),
  "Python's NaN": lines.replaceAll('"stars"', '"cool":NaN,"stars"'),
  "a MongoDB export": jsonLines(
    records.map((record) => ({
      _id: { $oid: "5c0ffee" },
      ...record,
      stars: { $numberInt: String(record.stars) },
      date: { $date: { $numberLong: String(Date.parse(record.date)) } },
    })),
  ),
  CSV: csv(),
  "CSV with CRLF inside and between rows": csv().replaceAll("\n", "\r\n"),
  "CSV with bare CR": csv().replaceAll("\n", "\r"),
  "CSV in Windows-1252": windows1252(csv()),
  "TSV in UTF-16": Buffer.from(`\ufeff${csv({ delimiter: "\t" })}`, "utf16le"),
  "semicolons, decimal commas and thousands": `sep=;\n${csv({ delimiter: ";" }, (r) => ({ ...r, stars: `${r.stars},0`, useful: r.useful.toLocaleString("de") }))}`,
  "Spark's backslash escapes": csv({ escape: "\\" }),
  "a title, other letter case and empty rows": `Reviews, 2013\n\n${csv({ header: true, columns: HEADER.map((key) => ({ key, header: key.toUpperCase().replace("_", " ") })) })},,,,,,\n`,
  "pandas' index and floats": csv({}, (record, at) => ({ "": at, ...record, stars: `${record.stars}.0` })),
  "two files joined with both headers": stringify([HEADER, ROWS[0], HEADER, ROWS[1], ROWS[2]]),
  "month-first dates": dated((year, month, day) => `${month}/${day}/${year % 100}`),
  "day-first dates": dated((year, month, day) => `${day}.${month}.${year}`),
  "dates in words": dated((...[, , , time]) =>
    new Date(time).toLocaleDateString("en-US", { dateStyle: "full", timeZone: "UTC" }),
  ),
  "a spreadsheet's day numbers": dated((...[, , , time]) => time / 86_400_000 + 25_569),
  "columns known only by their content": stringify([
    ["review_id", "business_id", "user_id", "Q1", "Q2", "useful", "Q3"],
    ...ROWS.map((row) => row.with(3, row[3] * 10)),
  ]),
  "nested objects": jsonLines(
    records.map(({ user_id, business_id, useful, ...review }) => ({
      review,
      user: { id: user_id },
      place: { id: business_id },
      feedback: { useful },
    })),
  ),
  Parquet: parquet,
  "an Excel workbook": workbookOf({
    Reviews: [HEADER, ...ROWS.map((row) => row.with(4, new Date(row[4])))],
  }),
  gzip: gzipSync(lines),
  "zip64 around gzip around tar": zipOf({
    "__MACOSX/._x.tar": "\0\x05\x16\x07",
    "x.tar": gzipSync(await tarOf({ "a.pdf": "%PDF-1.4", r: lines })),
  }),
  "tar around zip around Parquet": await tarOf({ "r.zip": zipOf({ r: parquet }) }),
};

describe("the same reviews load from", () => {
  test.each(Object.keys(SHAPES))("%s", async (shape) => {
    const { rows } = await load({ "misleading.pdf": SHAPES[shape] });
    expect(rows(SELECT)).toEqual(ROWS);
  });
});

test("Spark's part files load in order, with the column that their folder names", async () => {
  const { rows, note } = await load({
    _SUCCESS: "",
    ".part-0.crc": "crc\0\0\0\x02\0",
    "state=PA/part-10": jsonLines([{ business_id: "b2" }]),
    "state=PA/part-2": jsonLines([{ business_id: "b1" }]),
  });
  expect(rows("SELECT id, state FROM businesses")).toEqual([
    ["b1", "PA"],
    ["b2", "PA"],
  ]);
  expect(note(/hold no records/).count).toBe(2);
});

test("text and stars alone load, by name or by position", async () => {
  const expected = [
    [5, "Good"],
    [1, "Bad"],
  ];
  const select = "SELECT stars, text FROM reviews";
  expect((await load({ a: "Review,Rating\nGood,5\nBad,1\n" })).rows(select)).toEqual(expected);
  const named = await load(
    { a: "Score,Body\n5,Good\n1,Bad\n" },
    { columns: { text: "Body", stars: "score" } },
  );
  expect(named.rows(select)).toEqual(expected);
  const headless = await load({ a: '"5","Good"\n"1","Bad"\n' }, { columns: { text: "2", stars: "1" } });
  expect(headless.rows(select)).toEqual(expected);
  await expect(load({ a: "A,B\n5,Good\n1,Bad\n" })).rejects.toThrow(/--column text=Body.*"A", "B"/s);
  await expect(load({ a: "Good,5\nBad,1\n" })).rejects.toThrow(/1: "Good", 2: "5"/);
});

test("a TSV file without quoting keeps its quotation marks", async () => {
  const { rows } = await load({ a: 'stars\ttext\n5\t"Wow" is the word\n2\t"Hm\n1\tA 12" pizza\n' });
  expect(rows("SELECT text FROM reviews").flat()).toEqual(['"Wow" is the word', '"Hm', 'A 12" pizza']);
});

test("another code page is a warning until it is named", async () => {
  const files = { a: Buffer.from("stars,text\n5,Caf\x8e\n", "latin1") };
  expect((await load(files)).note(/Windows-1252/).kind).toBe("warning");
  expect((await load(files, { encoding: "macintosh" })).rows("SELECT text FROM reviews")).toEqual([["Café"]]);
});

describe("day and month", () => {
  const file = (...dates) => ({
    a: stringify(
      dates.map((date) => ({ stars: 5, text: "x".repeat(500), date })),
      { header: true },
    ),
  });

  test("are settled by one date far down the column", async () => {
    const { rows } = await load(file(...Array(1500).fill("1/2/2011"), "13/2/2011"));
    expect(rows("SELECT date, count(*) FROM reviews GROUP BY 1")).toEqual([
      ["2011-02-01", 1500],
      ["2011-02-13", 1],
    ]);
  });

  test("need a flag when nothing settles them, or the column has both", async () => {
    await expect(load(file("3/3/2011", "1/2/2011"))).rejects.toThrow(
      /line 3: "1\/2\/2011".*--dates day-first/s,
    );
    await expect(load(file("1/2/2011", "13/2/2011", "2/13/2011"))).rejects.toThrow(/has both/);
    const { rows } = await load(file("1/2/2011"), { dates: "day-first" });
    expect(rows("SELECT date FROM reviews")).toEqual([["2011-02-01"]]);
  });
});

describe("a broken file is refused with its place and cause, or loaded without the bad rows", () => {
  const many = jsonLines(Array.from({ length: 3000 }, (_, at) => ({ text: `Visit ${at ** 3}`, stars: 5 })));
  const flipped = zipOf({ r: lines }).map((byte, at, zip) =>
    at === zip.indexOf("PK\x01\x02") + 16 ? ~byte : byte,
  );
  test.each([
    ["cut JSON lines", lines.slice(0, -9), /a, line 3: the file ends inside a record/, 2],
    ["a bad first line", lines.replace('"stars"', "stars"), /a, line 1: this is not valid JSON/, 2],
    [
      "a cut array",
      JSON.stringify(records, null, 1).slice(0, -9),
      /a, line 20: the file ends inside a record/,
      2,
    ],
    ["an array cut between records", JSON.stringify(records).slice(0, -1), /ends before its array/, 3],
    [
      "an unclosed string",
      JSON.stringify(records, null, 1).replace('"None"', '"None'),
      /line 11: .*not closed/,
      2,
    ],
    ["a short row", `${csv()}r4,b1\n`, /a, line 6: the row has 2 cells, and the header has 7/, 3],
    [
      "a cut quotation",
      `${csv()}r4,b1,u1,5,2011-01-01,0,"It was`,
      /a, line 6: a quotation mark is never closed/,
      3,
    ],
    ["six stars", lines.replace('"stars":1', '"stars":6'), /a, line 2: stars is "6", not 1 to 5/, 2],
    ["a record of no kind", `${lines}{"colour":"red"}\n`, /a, line 4: this is not a business/, 3],
    ["a cut gzip", gzipSync(many).subarray(0, -8), /a, line 3,001: the gzip data ends too soon/, 3000],
    ["a wrong checksum", flipped, /checksum is wrong/, 3],
    ["a cut zip", zipOf({ r: lines }).subarray(0, 200), /a: the zip ends too soon/, 0],
    ["a cut Parquet file", parquet.subarray(0, -20), /a: the Parquet file is incomplete/, 0],
    ["endless nesting", `[{"a":${"[".repeat(1e5)}`, /nested more than 32 deep/, 0],
    [
      "archives within archives",
      [...Array(10)].reduce((bytes) => gzipSync(bytes), lines),
      /nested more than 8 deep/,
      0,
    ],
  ])("%s", async (_, content, message, whole) => {
    const files = { a: content, b: jsonLines([{ business_id: "b1" }]) };
    await expect(load(files)).rejects.toThrow(message);
    const { report } = await load(files, { skipBadRows: true });
    expect(report.rows).toMatchObject({ reviews: whole, businesses: 1 });
    expect(report.notes.flatMap((note) => note.examples).join("\n")).toMatch(message);
  });
});

test("a record of many megabytes loads, and one past the limit is refused", async () => {
  const friends = Array(400_000).fill("f".repeat(22)).join(", ");
  const { rows } = await load({ a: jsonLines([{ user_id: "u0" }, { user_id: "u1", friends }]) });
  expect(rows("SELECT friends FROM users")).toEqual([[null], [400_000]]);
  const endless = gzipSync(`${lines}{"text":"${"x".repeat(65 * 2 ** 20)}`, { level: 1 });
  await expect(load({ a: endless })).rejects.toThrow(/line 4: a record is longer than the limit of 64 MB/);
});
