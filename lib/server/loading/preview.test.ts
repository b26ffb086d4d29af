import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { listInputs } from "@/lib/formats/read/inputs";
import { temporaryFolder } from "@/test/fixture";
import { folderOf, load, tarOf, zipOf } from "@/test/ingest/files";
import { preview } from "./preview";
import { refusalForPage } from "./wording";

const db = join(temporaryFolder(), "unwritten.db");

it.each([
  ["text,stars\nGood.,7\nBad.,1\nFine.,6\n", ["scale"]],
  ["text,stars\nGood.,5\nUnrated.,0\nFine.,0\nPoor.,1\n", ["scale", "skipBadRows"]],
  ["text,stars,date\nGood.,5,1/2/2020\n", ["dates"]],
  ["text,one,two\nThe soup was lovely.,5,3\nThe bread was stale.,2,4\n", ["columns"]],
])("words the refusal of %j for a page, with the settings %j", async (content, settings) => {
  const refusal = await load({ "a.csv": content }).catch(({ message }) => refusalForPage(message));
  expect(refusal).toEqual({ settings, message: expect.not.stringContaining("--") });
});

describe("the preview", () => {
  const previewOf = (files, options = {}, reach) =>
    preview(listInputs([folderOf(files)], db), options, join(temporaryFolder(), "scratch"), reach);

  it("shows a doubt and a strange table, and takes a correction for each file", async () => {
    const files = {
      "a.csv": "text,one,two\nThe soup was lovely.,5,3\nThe bread was stale.,2,4\n",
      "b.csv": "x,y\nok,70\nno,7\n",
    };
    expect((await previewOf(files)).tables).toMatchObject([
      { doubt: { field: "stars" } },
      {
        table: null,
        columns: ["x", "y"],
        rows: [
          ["ok", "70"],
          ["no", "7"],
        ],
      },
    ]);
    const fileColumns = { "in/a.csv": { stars: "two" }, "in/b.csv": { text: "x", stars: "y" } };
    expect((await previewOf(files, { fileColumns })).tables).toMatchObject([
      { table: "reviews", doubt: undefined, fields: { stars: "two" } },
      { table: "reviews", fields: { text: "x", stars: "y" } },
    ]);
  });

  it.each([
    ["text,stars\nGood soup.,5\n", { lacks: "business", suggestion: "Tin Wok" }],
    ["business_id,text,stars\n7,Good soup.,5\n", { lacks: "name", suggestion: "" }],
    ["business_name,text,stars\nSalt Shed,Good soup.,5\n", undefined],
  ])("asks for a business's name only when it would be used", async (content, business) => {
    expect((await previewOf({ "Tin_Wok reviews (2).csv": content })).business).toEqual(business);
  });

  it("says why a file gives no table", async () => {
    const { tables, notes } = await previewOf({ "cut.json": '[{"text": "Good", "sta' });
    expect([tables, notes[0].examples]).toEqual([
      [],
      [expect.stringMatching(/cut\.json.*ends inside a record/)],
    ]);
  });

  it("stops early in a long archive, and says that there is more", async () => {
    const tar = await tarOf({
      "first.csv": `text,stars\n${"The soup was lovely but the bread was stale.,3\n".repeat(64_000)}`,
      "last.csv": "name,city\nTin Wok,Boise\n",
    });
    const files = { "all.zip": zipOf({ "all.tar": gzipSync(tar) }) };
    const found = async (bytes) => {
      const { tables, more } = await previewOf(files, {}, { bytes, milliseconds: Infinity });
      return [tables.map(({ table }) => table), more];
    };
    expect(await found(2e6)).toEqual([["reviews"], true]);
    expect(await found(Infinity)).toEqual([["reviews", "businesses"], false]);
  });
});
