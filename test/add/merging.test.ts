import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ingest } from "@/lib/build/ingest/ingest";
import { jsonLines, openFixture, temporaryFolder } from "@/test/fixture";

/** Adds each load in turn. A load is the records of one file, or `{ files, business }`. */
async function added(...loads) {
  const folder = temporaryFolder();
  const db = join(folder, "test.db");
  let report;
  for (const [at, load] of loads.entries()) {
    const { files = [load], business } = load;
    const paths = files.map((records, part) => {
      const path = join(folder, `${at}-${part}.json`);
      writeFileSync(path, jsonLines(records));
      return path;
    });
    report = await ingest({ paths, db, business, add: true });
  }
  const { dataset, ask } = openFixture(db);
  const all = (sql) => dataset.sqlite.prepare(sql).raw().all();
  const businesses = async () =>
    (await ask("find-business", { sort: "name", order: "asc" })).rows.map(({ name, reviews }) => [
      name,
      reviews,
    ]);
  return { report, ask, all, businesses, texts: all("SELECT text FROM reviews").flat() };
}

const review = (text, more = {}) => ({ stars: 5, date: "2024-03-01", text, ...more });
const of = (business, ...records) => ({ business, files: [records] });
const numbered = (...texts) => texts.map((text, at) => review(text, { review_id: at + 1 }));
const ID = "ChZDSUhNMG9nS0VJQ0FnSUQ";

describe("a review that is already there counts once", () => {
  test("without an id, a business or an author, and equal ones stay as many as one file has", async () => {
    const march = [review("Good soup."), review(""), review("")];
    const { texts, report } = await added(march, march, [...march, review(""), review("Good tea.")]);
    expect(texts).toEqual(["Good soup.", "", "", "", "Good tea."]);
    expect(report.added).toMatchObject({ rows: { reviews: 2 }, repeated: 3, replaced: 0 });
    expect(report.sources.map(({ records }) => records)).toEqual([3, 3, 5]);
  });

  test("when only the new export has ids, times or the business, which it gains", async () => {
    const { all, businesses, report } = await added(
      [review("Good soup.")],
      of("Tin Wok", review("Good soup.", { review_id: ID, date: "2024-03-01 12:30:00" })),
    );
    expect(all("SELECT id FROM reviews")).toEqual([[ID]]);
    expect(await businesses()).toEqual([["Tin Wok", 1]]);
    expect(report.notes.filter(({ kind }) => kind === "warning")).toEqual([]);
  });

  test("under another row number, while a row number that comes again swallows nothing", async () => {
    const { texts } = await added(
      of("Tin Wok", ...numbered("Good soup.", "Good tea.")),
      of("Tin Wok", ...numbered("Good rice.", "Good soup.", "Good tea.")),
    );
    expect(texts).toEqual(["Good soup.", "Good tea.", "Good rice."]);
  });

  test("and equal ones that a new export numbers otherwise stay as many", async () => {
    const { texts } = await added(numbered("Good soup.", ""), numbered("", "", "Good soup."));
    expect(texts).toEqual(["Good soup.", "", ""]);
  });

  test("and an id that different reviews share replaces none of them", async () => {
    const load = (...texts) => of("Tin Wok", ...texts.map((text) => review(text, { review_id: ID })));
    const { texts } = await added(load("Good soup.", "Good tea."), load("Good tea.", "Good rice."));
    expect(texts).toEqual(["Good soup.", "Good tea.", "Good rice."]);
  });

  test.each([
    ["another business", { business_name: "Tin Wok" }, { business_name: "Luigi's" }],
    ["another author", { user_id: "ann" }, { user_id: "bob" }],
    ["another id", { review_id: `${ID}a` }, { review_id: `${ID}b` }],
    ["the same row number on another day", { review_id: 1 }, { review_id: 1, date: "2024-04-01" }],
  ])("but the same words with %s are another review", async (_, first, second) => {
    expect((await added([review("Great!", first)], [review("Great!", second)])).texts).toHaveLength(2);
  });
});

describe("an edited review", () => {
  const first = review("The zucchini was soggy.", { review_id: ID, stars: 1 });
  const second = review("They sent a lovely quince tart.", { review_id: ID, stars: 4, date: "2024-04-01" });
  const other = review("More zucchini, please.", { review_id: `${ID}b` });

  test("replaces the stored one, in the search too", async () => {
    const { ask, report, all } = await added(of("Tin Wok", first, other), of("Tin Wok", second));
    expect(all("SELECT stars, text FROM reviews")).toEqual([
      [4, second.text],
      [5, other.text],
    ]);
    const found = async (q) => (await ask("reviews", { q })).rows.map(({ id }) => id);
    expect(await Promise.all(["zucchini", "soggy", '"quince tart"', '"more zucchini"'].map(found))).toEqual([
      [`${ID}b`],
      [],
      [ID],
      [`${ID}b`],
    ]);
    expect(report.added).toMatchObject({ rows: { reviews: 0 }, repeated: 1, replaced: 1 });
  });

  test.each([
    ["an older version", first],
    ["an excerpt", { ...second, text: "They sent a lovely..." }],
  ])("does not give way to %s", async (_, late) => {
    const { texts, report } = await added(of("Tin Wok", second), of("Tin Wok", late));
    expect(texts).toEqual([second.text]);
    expect(report.added.notes).toContainEqual(
      expect.objectContaining({ message: expect.stringMatching(/stayed as they were/), examples: [ID] }),
    );
  });
});

describe("a business", () => {
  const peers = [
    { business_id: "b1", name: "Luigi's", city: "Tampa", categories: "Italian" },
    { business_id: "b2", name: "Tin Wok", city: "Tampa", categories: "Chinese" },
  ];

  test("is the same next month, however its name is spelt", async () => {
    const { businesses } = await added(
      of("Tin Wok", review("Good soup.")),
      [review("Good soup.", { business_name: "TIN WOK" }), review("Good tea.", { business_name: "TIN WOK" })],
      of("Tin Wok", review("Good rice.", { business_id: "place-7" })),
    );
    expect(await businesses()).toEqual([["Tin Wok", 3]]);
  });

  test("known by name finds its record when that arrives", async () => {
    const owner = of("Tin Wok", review("Good soup."));
    const { businesses, all } = await added(owner, peers, owner);
    expect(await businesses()).toEqual([
      ["Luigi's", 0],
      ["Tin Wok", 1],
    ]);
    expect(all("SELECT business_id FROM reviews")).toEqual([["b2"]]);
  });

  test("is made from new reviews though the old data had a business file", async () => {
    const { businesses } = await added(
      peers,
      [review("Good.", { business_id: "place-7" })],
      of("Zed", review("Hm.")),
    );
    expect(await businesses()).toEqual([
      ["Luigi's", 0],
      ["place-7", 1],
      ["Tin Wok", 0],
      ["Zed", 1],
    ]);
  });

  test("without an id is not doubled by its file coming again", async () => {
    const listed = [{ name: "Tin Wok", city: "Tampa", categories: "Chinese" }];
    const load = { files: [listed, [review("Good soup.", { business_name: "Tin Wok" })]] };
    expect(await (await added(load, load)).businesses()).toEqual([["Tin Wok", 1]]);
  });

  test("that new reviews do not name is asked for", async () => {
    const { report } = await added(of("Tin Wok", review("Good soup.")), [review("Good tea.")]);
    expect(report.added.notes[0]).toMatchObject({
      count: 1,
      message: expect.stringContaining("--business NAME"),
    });
  });
});
