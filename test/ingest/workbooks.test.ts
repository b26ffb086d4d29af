import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Notes } from "@/lib/formats/notes";
import { dataFiles } from "@/lib/formats/read/data-files";
import { reviewTexts } from "@/lib/formats/review-texts";
import { temporaryFolder } from "@/test/fixture";
import { load, tarOf, zipOf } from "./files";
import { workbookOf, workbookParts } from "./samples/workbook";

const HEADER = ["stars", "text"];
const SMALL = { Reviews: [HEADER, [5, "Crisp dosa"], [2, "Limp fries"]] };
const SHEET = "xl/worksheets/0.xml";

const piped = (bytes) => ({ name: "book", chunks: ReadableStream.from([bytes]) });

async function rowsOf(bytes, onUnpacked = undefined) {
  const unpacking = {
    scratch: temporaryFolder(),
    onBytes() {},
    onUnpacked,
    onBroken(_, error) {
      throw error;
    },
  };
  const rows = [];
  for await (const file of dataFiles(piped(bytes), unpacking, {}, new Notes()))
    for await (const batch of file.batches) rows.push(...batch.rows);
  return rows;
}

async function cellOf(xml, options = {}) {
  const [[, cell]] = await rowsOf(workbookOf({ a: [HEADER, [5, { xml }]] }, options));
  return cell;
}

/** Changes the unpacked size that the zip's directory gives for a member. */
function declaring(zip, name, size) {
  zip.writeBigUInt64LE(BigInt(size), zip.lastIndexOf(name) + name.length + 4);
  return zip;
}

describe("a cell", () => {
  test.each([
    ["inline", '<c t="inlineStr"><is><t> a &amp; b &#128512;</t></is></c>', " a & b 😀"],
    ["rich", '<c t="inlineStr"><is><r><rPr><b/></rPr><t>Hot</t></r>\n<r><t> pot</t></r></is></c>', "Hot pot"],
    ["prefixed", '<x:c t="inlineStr"><x:is><x:t><![CDATA[a<b]]></x:t></x:is></x:c>', "a<b"],
    ["escaped", '<c t="str"><v>a_x000D_\r\nb _x005F_x000D_</v></c>', "a\r\nb _x000D_"],
    ["true", '<c t="b"><v>1</v></c>', "TRUE"],
    ["false", '<c t="b"><v>0</v></c>', "FALSE"],
    ["a formula's number", "<c><f>2+2.1</f><v>4.0999999999999996</v></c>", "4.1"],
    ["a formula's empty text", '<c t="str"><f>T(1)</f><v></v></c>', ""],
    ["an error", '<c t="e"><f>-so good</f><v>#NAME?</v></c>', "#NAME?"],
    ["a long id", "<c><v>110123456789012345678</v></c>", "110123456789012345678"],
    ["a built-in date", '<c s="1"><v>43831.75</v></c>', "2020-01-01 18:00:00"],
    ["an ISO date", '<c t="d"><v>2020-01-01T18:00:00</v></c>', "2020-01-01T18:00:00"],
  ])("that is %s", async (_, xml, text) => expect(await cellOf(xml)).toBe(text));

  test("that is shared leaves out its phonetic guide", async () => {
    const strings = ["<r><t>寿</t></r><r><t>司</t></r><rPh><t>すし</t></rPh>"];
    expect(await cellOf('<c t="s"><v>0</v></c>', { strings })).toBe("寿司");
  });

  test.each([
    ["[$-409]d\\-mmm\\-yy;@", 43831, "2020-01-01"],
    ['yyyy"年"m"月"', 59, "1900-02-28"],
    ["h:mm", 0.5, "12:00:00"],
    ["[h]:mm", 1.5, "1.5"],
    ['0.0 "days";[Red]0.0\\d', 3, "3"],
    ["General", 3, "3"],
    ["00000", 2134, "02134"],
    ["yyyy", 1e20, "100000000000000000000"],
  ])("in the format %s", async (format, value, text) => {
    expect(await cellOf(`<c s="2"><v>${value}</v></c>`, { formats: [format] })).toBe(text);
  });
});

test("openpyxl's workbook loads, with dates from 1904 and a text that it took for a formula", async () => {
  const { rows, note } = await load({
    a: readFileSync(join(import.meta.dirname, "samples/openpyxl-1904.xlsx")),
  });
  expect(rows("SELECT stars, date, text FROM reviews")).toEqual([
    [4, "2016-02-29", "Crêpes & cider 🥞"],
    [2, "2019-12-31 23:59:58", "=( soggy"],
  ]);
  expect(note(/Formulas with no saved result/).examples).toEqual(['in/a, sheet "Sheet", cell C3']);
});

test("each table of an archived workbook loads, past titles, gaps and other sheets", async () => {
  const book = workbookOf({
    Cover: [["Kept by the front desk"]],
    Blank: [],
    Places: [
      ["business_id", "name", "city", "categories"],
      ["b1", "Dosa Den", null, "Indian"],
    ],
    Costs: [
      ["item", "price"],
      ["rice", 3],
    ],
    Reviews: [
      ["Spring", "2020"],
      [],
      [null, "stars", "useful", "text"],
      [null, 5, null, "Crisp"],
      [],
      [null, 9, 1, "Odd"],
    ],
  });
  const { rows, note, report } = await load({ t: await tarOf({ "b.xlsx": book }) }, { skipBadRows: true });
  const sheet = (name) => `in/t/b.xlsx, sheet "${name}"`;
  expect(rows("SELECT name, city FROM businesses")).toEqual([["Dosa Den", null]]);
  expect(rows("SELECT stars, text FROM reviews")).toEqual([[5, "Crisp"]]);
  expect(report.sources.map(({ file }) => file)).toEqual([sheet("Places"), sheet("Reviews")]);
  expect(note(/hold no table/).examples).toEqual([sheet("Cover"), sheet("Blank")]);
  expect(note(/above a table's header/).examples).toEqual([`${sheet("Reviews")}: "Spring 2020"`]);
  expect(note(/could not be read/).examples[0]).toContain(`${sheet("Reviews")}, row 6: stars is "9"`);
});

test("a cell in the sheet's last corner is a warning, and widens nothing", async () => {
  const corner = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
  const book = workbookOf({ Reviews: [...SMALL.Reviews, corner] });
  expect(await rowsOf(book)).toEqual([
    ["5", "Crisp dosa"],
    ["2", "Limp fries"],
  ]);
  expect((await load({ a: book })).note(/right of a table/).examples[0]).toMatch(/cell XFD1048576$/);
});

test("texts alone are read for prediction", async () => {
  const book = workbookOf({
    Cover: [["Survey"], ["Ask Bo"]],
    Answers: [["Comment"], ["Cold, late"], ["Hot"]],
  });
  const texts = [];
  for await (const { text } of reviewTexts([piped(book)], { notes: new Notes() })) texts.push(text);
  expect(texts).toEqual(["Cold, late", "Hot"]);
});

test("a limit on unpacking hears of every part, and of shared text each time that it is used", async () => {
  const rows = Array(10).fill([5, { xml: '<c t="s"><v>0</v></c>' }]);
  const parts = workbookParts({ a: [HEADER, ...rows] }, { strings: [`<t>${"x".repeat(1000)}</t>`] });
  let heard = 0;
  await rowsOf(zipOf(parts), (count) => (heard += count));
  const read = Object.keys(parts).filter((name) => name.startsWith("xl/"));
  expect(heard).toBe(read.reduce((sum, name) => sum + parts[name].length, 0) + 9 * 1000);
});

describe("a workbook is refused with its cause", () => {
  const parts = workbookParts(SMALL);
  const withSheet = (xml) => zipOf({ ...parts, [SHEET]: xml });
  const withRow = (xml) => workbookOf({ Reviews: [...SMALL.Reviews, `<row r="7">${xml}</row>`] });
  const compound = (stream) =>
    Buffer.concat([
      Buffer.from("d0cf11e0a1b11ae1", "hex"),
      Buffer.alloc(1016),
      Buffer.from(`${stream}\0`, "utf16le"),
    ]);
  test.each([
    ["cut off", () => zipOf(parts).subarray(0, 900), /the workbook ends too soon/],
    ["with a cut sheet", () => withSheet(parts[SHEET].slice(0, -40)), /"Reviews", row 3: .*ends too soon/],
    ["with a missing text", () => withRow('<c t="s"><v>99</v></c>'), /row 7: .*cell A7 refers to text "99"/],
    ["with a column past the last", () => withRow('<c r="XFE7"/>'), /row 7: .*outside columns A to XFD/],
    ["nested without end", () => withSheet("<a>".repeat(1e4)), /nested more than 32 deep/],
    ["with an endless tag", () => withSheet(`<a b="${"c".repeat(5e6)}`), /a tag in .* does not end/],
    [
      "that is a bomb",
      () => declaring(zipOf(parts), SHEET, 2 ** 30),
      /limit of 100 MB for one of its size.*CSV/,
    ],
    ["that hides its size", () => declaring(zipOf(parts), SHEET, 50), /workbook is damaged \(too many bytes/],
    [
      "with too much shared text",
      () =>
        declaring(
          zipOf({ ...parts, "xl/media/a": randomBytes(11 * 2 ** 20) }),
          "xl/sharedStrings.xml",
          2 ** 30 + 1,
        ),
      /shared text is over the limit of 1,024 MB/,
    ],
    [
      "with an enormous cell",
      () => withRow(`<c t="str"><v>${"x".repeat(65 * 2 ** 20)}</v></c>`),
      /row 7: a record is longer than the limit of 64 MB/,
    ],
    ["with a password", () => compound("EncryptedPackage"), /without a password.*a: .* with a password/s],
    ["from 2003", () => compound("Workbook"), /Save them as \.xlsx.*\(\.xls\)/s],
    ["in binary", () => zipOf({ "xl/workbook.bin": "\0" }), /Save them as \.xlsx.*\(\.xlsb\)/s],
    [
      "from LibreOffice",
      () => zipOf({ mimetype: "application/vnd.oasis.opendocument.spreadsheet" }),
      /Save them as \.xlsx.*\(\.ods\)/s,
    ],
  ])("%s", (_, bytes, message) => expect(load({ a: bytes() })).rejects.toThrow(message));

  test("when its cells repeat one long text past the limit", async () => {
    const rows = Array(101).fill([5, { xml: '<c t="s"><v>0</v></c>' }]);
    const book = workbookOf({ a: [HEADER, ...rows] }, { strings: [`<t>${"x".repeat(2 ** 20)}</t>`] });
    await expect(rowsOf(book)).rejects.toThrow(/unpacks to more than the limit of 100 MB/);
  });
});
