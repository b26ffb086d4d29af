import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { ingest } from "@/lib/build/ingest/ingest";
import { writeDemo } from "@/lib/demo/demo";
import { ingestRecords, openFixture, temporaryFolder } from "@/test/fixture";

const TEXTS = [
  "We won't be back, and I havent been.",
  "She won gold at Joe's. A+ :) Soup is $7.",
  "Room for 7. We dont mind 🌮",
  "这里的面很好吃",
  "The bread was nice. Staff were slow. See soup.com",
  "Nice staff, genuine food.",
  "Authentic or not, it's genuine.",
];

describe.each(["reviews", "tips"])("a search of %s", (table) => {
  let search;
  beforeAll(async () => {
    const { ask } = await ingestRecords({ [table]: TEXTS.map((text) => ({ text })) });
    search = async (q, match) => {
      const { rows, ...answer } = await ask(table, { q, match });
      return { ...answer, found: rows.map(({ text }) => TEXTS.indexOf(text)).sort() };
    };
  });

  it.each([
    ["won", [1]],
    ["haven", []],
    ["t", []],
    ["wont haven’t", [0]],
    ["don't", [2]],
    ["joe", [1]],
    ["joe's", [1]],
    ["A+", [1]],
    ["$7", [1]],
    ["7", [1, 2]],
    [":)", [1]],
    ["🌮", [2]],
    ["好吃", [3]],
    ["吃好", []],
    ['"nice staff"', [5]],
    ['staff -"nice staff"', [4]],
    ["soup.com", [4]],
  ])("for %s finds %j", async (q, found) => expect(await search(q)).toMatchObject({ found, notes: [] }));

  it("says which characters it left out", async () => {
    expect(await search("#gold 7%")).toMatchObject({
      found: [1],
      leftOut: ["#", "%"],
      notes: [expect.stringContaining("“#” and “%”")],
    });
    expect(await search("*ice")).toMatchObject({ found: [], leftOut: ["*"] });
  });

  it("takes OR as a word and says so, and finds any of the words when asked", async () => {
    expect(await search("authentic OR genuine")).toMatchObject({
      found: [6],
      notes: [expect.stringContaining("“OR” was searched for as a word")],
    });
    expect(await search('authentic OR "nice staff" OR gold -soup', "any")).toMatchObject({
      found: [5, 6],
      notes: [],
    });
  });
});

it("finds words whose numbers take two units, and those of a review that is longer than a block", async () => {
  const text = `${Array.from({ length: 70_000 }, (_, at) => `w${at}`).join(" ")}. Not Zebra cake. Zebra stew`;
  const { ask } = await ingestRecords({
    reviews: [{ text: "Cake." }, { text }, { text: "" }, { text: "Zebra cake" }],
  });
  const count = async (params) => (await ask("authenticity", params)).total;
  expect((await count({ terms: "Zebra cake", caseSensitive: true, negation: "ignore" })).matches).toBe(1);
  expect((await count({ terms: "w69998 w69999,w69999 not" })).matches).toBe(1);
  expect((await count({ terms: "stew", secondTerms: "zebra", scope: "sentence" })).both).toBe(1);
  expect((await count({ terms: "stew", secondTerms: "cake", scope: "sentence" })).both).toBe(0);
});

describe("a share on a word chart", () => {
  let ask, texts;
  beforeAll(async () => {
    const out = temporaryFolder();
    const db = join(temporaryFolder(), "demo.db");
    await ingest({ paths: writeDemo({ out, reviews: 12_000 }), db });
    const fixture = openFixture(db);
    ask = fixture.ask;
    texts = fixture.dataset.sqlite.prepare("SELECT text FROM reviews WHERE stars < 3").pluck().all();
  });

  const filters = [{}, { from: "2015" }, { cuisine: "Mexican", from: "2018" }];
  it.each(["words", "phrases"].flatMap((unit) => filters.map((filter) => [unit, filter])))(
    "of %s equals what its link opens, under %j",
    async (unit, filter) => {
      const { rows } = await ask("words", { tone: "negative", unit, rank: "frequent", limit: 30, ...filter });
      const share = async (q, stars) =>
        (await ask("reviews", { q, stars, ...filter })).total /
        (await ask("reviews", { stars, ...filter })).total;
      expect(rows.length).toBeGreaterThan(0);
      for (const { term, ...row } of rows) {
        expect(row).toMatchObject({
          share: await share(`"${term}"`, [1, 2]),
          otherShare: await share(`"${term}"`, [4, 5]),
        });
      }
    },
  );

  it("is that of a plain scan of every review, though the ranking read a sample", async () => {
    const { rows, reviewsRead, reviewsSampled } = await ask("words", { tone: "negative", unit: "phrases" });
    expect([reviewsRead, reviewsSampled < reviewsRead]).toEqual([texts.length, true]);
    for (const { term, reviews } of rows) {
      const pattern = new RegExp(`\\b${term.replace(" ", "[ ,-]+")}\\b`, "i");
      expect(reviews, term).toBe(texts.filter((text) => pattern.test(text)).length);
    }
  });
});
