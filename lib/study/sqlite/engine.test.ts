import { expect, it } from "vitest";
import { Dataset } from "@/lib/corpus/dataset";
import { ingestRecords, openFixture } from "@/test/fixture";
import { studySuite } from "@/test/study-suite";

studySuite("SQLite", ingestRecords, { randomLexicons: 200 });

it("refuses a lexicon of more word forms than its limit, naming the term", async () => {
  const text = Array.from({ length: 40_001 }, (_, at) => `e${at}`).join(" ");
  const { ask } = await ingestRecords({ reviews: [{ text }] });
  await expect(ask("authenticity", { terms: "soup,*e*" })).rejects.toThrow(
    '"*e*" takes the lexicon over the limit of 40,000 word forms',
  );
});

it("counts the same from a database that holds no stored totals", async () => {
  const { file } = await ingestRecords({
    businesses: [{}],
    reviews: [
      { text: "Authentic.", stars: 5, date: "2019-01-01" },
      { stars: 5, date: "2020-01-01" },
      { stars: 2, date: "2020-01-01" },
    ],
  });
  const writable = Dataset.open(file, { writable: true });
  const forget = (table) =>
    writable.sqlite
      .prepare(
        `DELETE FROM ${table} WHERE name LIKE 'totals %' OR name LIKE 'strata %' OR name LIKE 'review groups %'`,
      )
      .run().changes;
  expect(forget("arrays")).toBeGreaterThan(0);
  expect(forget("documents")).toBeGreaterThan(0);
  writable.close();

  const { ask } = openFixture(file);
  expect((await ask("authenticity", { by: "year" })).rows).toMatchObject([
    { key: "2019", matches: 1, reviews: 1 },
    { key: "2020", matches: 0, reviews: 2 },
  ]);
  expect((await ask("review-groups")).rows.map(({ reviews }) => reviews)).toEqual([0, 1, 0, 0, 2]);
});
