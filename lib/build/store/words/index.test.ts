import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { ingest } from "@/lib/build/ingest/ingest";
import { LISTED_WORDS } from "@/lib/corpus/words/postings";
import { RowList, unpackRows } from "@/lib/corpus/words/row-lists";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { openFixture, temporaryFolder, writeRecords } from "@/test/fixture";
import { ListLog } from "./list-log";

const ascending = fc
  .uniqueArray(fc.oneof(...[300, 40_000, 2 ** 31 - 1].map((max) => fc.integer({ min: 1, max }))), {
    maxLength: 200,
  })
  .map((rows) => rows.sort((a, b) => a - b));

it("reads back any list of rows", () => {
  fc.assert(
    fc.property(ascending, (rows) => {
      const list = new RowList();
      for (const row of [...rows, ...rows.slice(-1)]) list.add(row);
      expect([...unpackRows([list.packed()])]).toEqual(rows);
    }),
  );
});

it("sorts reviews into neighbouring lists, however far apart their rows are", () => {
  const log = new ListLog();
  fc.assert(
    fc.property(ascending, (rows) => {
      const isIn = (row, list) => row % (list + 1) === 0;
      const lists = [0, 1, 2, 3];
      for (const row of rows) {
        let end = log.length;
        for (const list of lists) if (isIn(row, list)) log.lists.set(end++, list);
        log.endReview(row, end);
      }
      const packed = log.take();
      for (const list of lists)
        expect([...unpackRows([packed[list]])]).toEqual(rows.filter((row) => isIn(row, list)));
    }),
    { numRuns: 30 },
  );
});

describe("with common words in lists and rare ones in FTS5", () => {
  const filler = Array.from({ length: LISTED_WORDS }, (_, at) => `w${at}`).join(" ");
  const texts = [
    "The soup is not hot.",
    filler,
    "Hot quince soup.",
    "No quince, not hot.",
    "Quince and medlar.",
    "Soup.",
  ];
  const later = [
    { review_id: "r3", text: "Cold medlar soup.", date: "2021-01-01 12:00:00" },
    { review_id: "r6", text: "Hot quince.", date: "2021-01-01 12:00:00" },
    { review_id: "r7", text: "Hot medlar, no soup." },
  ];
  const stages = {};
  beforeAll(async () => {
    for (const stage of ["loaded", "added"]) {
      const db = join(temporaryFolder(), "test.db");
      await ingest({
        paths: writeRecords({ businesses: [{}], reviews: texts.map((text) => ({ text })) }),
        db,
      });
      if (stage === "added") await ingest({ paths: writeRecords({ reviews: later }), db, add: true });
      stages[stage] = openFixture(db);
    }
  });

  it("has words of both kinds", () => {
    const vocabulary = vocabularyOf(stages.loaded.dataset);
    expect(["hot", "quince"].map((word) => vocabulary.numberOf(word) < LISTED_WORDS)).toEqual([true, false]);
  });

  it.each([
    ["hot", "r1 r3 r4", "r1 r4 r6 r7"],
    ["quince", "r3 r4 r5", "r4 r5 r6"],
    ["hot quince", "r3 r4", "r4 r6"],
    ['"hot quince"', "r3", "r6"],
    ["medlar soup", "", "r3 r7"],
    ["cold", "", "r3"],
  ])("finds %s before and after edits", async (q, ...expected) => {
    const found = async ({ ask }) =>
      (await ask("reviews", { q })).rows
        .map(({ id }) => id)
        .sort()
        .join(" ");
    expect([await found(stages.loaded), await found(stages.added)]).toEqual(expected);
  });

  it.each([
    ["hot", 1, 2],
    ["quince", 2, 2],
    ["soup", 3, 2],
  ])("counts %s where it is not denied", async (terms, ...expected) => {
    const count = async ({ ask }) => (await ask("authenticity", { terms, negation: "ignore" })).total.matches;
    expect([await count(stages.loaded), await count(stages.added)]).toEqual(expected);
  });
});
