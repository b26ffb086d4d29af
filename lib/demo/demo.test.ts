import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ingest } from "@/lib/build/ingest/ingest";
import { cuisineOf } from "@/lib/taxonomy/cuisines";
import { openFixture, temporaryFolder } from "@/test/fixture";
import { writeDemo } from "./demo";
import { officialFile } from "./official-files";

function demo(options = {}) {
  const out = temporaryFolder();
  writeDemo({ out, ...options });
  const records = (kind) =>
    readFileSync(officialFile(out, kind), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  return { out, records };
}

/** The log ratio of odds ratios and its standard error, by a plain scan. */
function measuredEffect({ records }) {
  const signs = { Asia: 1, "Latin America and Caribbean": 1, Europe: -1 };
  const signOf = new Map(
    records("business").map((each) => [
      each.business_id,
      signs[cuisineOf(each.categories.split(", ")[0])?.region],
    ]),
  );
  const cells = new Map();
  for (const { business_id, text } of records("review")) {
    if (!signOf.get(business_id)) continue;
    const affirmed = text.replace(
      /(not|n't call it|far from) (very |exactly |the most |even remotely )?authentic/g,
      "",
    );
    const flags = [
      /\bauthentic|real (deal|thing)/i.test(affirmed),
      /dirty|kitsch|cheap|rude|simple/i.test(text),
    ];
    const key = [signOf.get(business_id), ...flags.map((flag) => (flag ? 1 : -1))].join();
    cells.set(key, (cells.get(key) ?? 0) + 1);
  }
  const sum = (term) =>
    [...cells].reduce(
      (total, [key, count]) =>
        total +
        term(
          key.split(",").reduce((a, b) => a * b),
          count,
        ),
      0,
    );
  return {
    estimate: sum((sign, count) => sign * Math.log(count)),
    error: Math.sqrt(sum((_, count) => 1 / count)),
  };
}

const usual = demo();

test("the planted effect is the size asked for", () => {
  for (const [files, effect] of [
    [usual, 2],
    [demo({ effect: 1, reviews: 20_000 }), 1],
  ]) {
    const { estimate, error } = measuredEffect(files);
    expect(Math.abs(estimate - Math.log(effect))).toBeLessThan(2.5 * error);
    expect(error).toBeLessThan(0.2);
  }
});

test("every template is filled in", () => {
  expect(
    [...usual.records("review"), ...usual.records("tip")].filter(({ text }) =>
      /[(){}|[\]~]|undefined| {2}| \./.test(text.replace(/ :-?[()]$/, "")),
    ),
  ).toEqual([]);
});

test("the reviews have a wide vocabulary", () => {
  const words = usual.records("review").flatMap(({ text }) => text.toLowerCase().match(/[\p{L}']+/gu) ?? []);
  expect(new Set(words).size).toBeGreaterThan(2500);
});

test("the demo loads whole, says it is synthetic, and answers the stock queries and the test", async () => {
  const db = join(temporaryFolder(), "demo.db");
  const report = await ingest({ paths: [usual.out], db });
  expect(report.synthetic).toBe(true);
  expect(report.rows.reviews).toBe(30_000);
  expect(report.notes.map(({ message }) => message)).toEqual([
    "Cities were given their most common spelling",
  ]);
  const { ask } = openFixture(db);
  for (const name of ["top-rated", "influencers", "influencer-favourites"])
    expect((await ask(name)).total).toBeGreaterThan(0);
  expect((await ask("authenticity-test")).classic.p).toBeLessThan(0.001);
});

test("the seed alone decides the files", () => {
  const reviews = (seed) => demo({ reviews: 50, seed }).records("review");
  expect(reviews(7)).toEqual(reviews(7));
  expect(reviews(7)).not.toEqual(reviews(8));
});

test("a real download is never overwritten", () => {
  const { out } = demo({ reviews: 1 });
  writeDemo({ out, reviews: 1 });
  writeFileSync(officialFile(out, "user"), '{"user_id":"real"}\n');
  expect(() => writeDemo({ out })).toThrow(/not demo data/);
});
