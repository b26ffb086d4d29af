import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { ingest } from "@/lib/build/ingest/ingest";
import { Dataset } from "@/lib/corpus/dataset";
import { ask } from "@/lib/questions/ask";
import { localSource } from "@/lib/questions/source";
import { jsonLines } from "./ingest/samples/packing";

const cleanups = [];
afterAll(() =>
  cleanups
    .splice(0)
    .reverse()
    .forEach((cleanup) => cleanup()),
);

/** An empty folder that goes when the test file ends. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "aftertaste-test-"));
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Opens a database until the test file ends. */
export function openFixture(file) {
  const dataset = Dataset.open(file);
  cleanups.push(() => dataset.close());
  const source = localSource(dataset);
  return { file, dataset, ask: (name, input = {}) => ask(source, name, input) };
}

// Ids count from 1 (b1, r1, u1), and whatever names no business or author belongs to b1 and u1.
const DEFAULTS = {
  businesses: (n) => ({
    business_id: `b${n}`,
    name: `Business ${n}`,
    city: "Tampa",
    state: "FL",
    latitude: 27.95,
    longitude: -82.46,
    stars: 4,
    review_count: 10,
    is_open: 1,
    categories: "Restaurants",
  }),
  reviews: (n) => ({
    review_id: `r${n}`,
    user_id: "u1",
    business_id: "b1",
    stars: 4,
    useful: 0,
    funny: 0,
    cool: 0,
    text: "Fine.",
    date: "2020-06-15 12:00:00",
  }),
  users: (n) => ({
    user_id: `u${n}`,
    name: `User ${n}`,
    review_count: 10,
    yelping_since: "2015-01-01 12:00:00",
    average_stars: 4,
    elite: "",
    friends: "None",
    fans: 0,
  }),
  tips: () => ({
    user_id: "u1",
    business_id: "b1",
    text: "Go early.",
    date: "2020-06-15 12:00:00",
    compliment_count: 0,
  }),
  checkins: (n) => ({ business_id: `b${n}`, date: "2020-06-15 12:00:00" }),
};

export { jsonLines };

/** Writes each table as JSON lines, and gives the files' paths in the same order. */
export function writeRecords(tables) {
  const folder = temporaryFolder();
  return Object.keys(tables).map((table) => {
    const path = join(folder, `${table}.json`);
    writeFileSync(
      path,
      jsonLines(tables[table].map((record, at) => ({ ...DEFAULTS[table](at + 1), ...record }))),
    );
    return path;
  });
}

/** Ingests `{ businesses, reviews, users, tips, checkins }`, given with Yelp's field names. All are optional. */
export async function ingestRecords(tables) {
  const db = join(temporaryFolder(), "test.db");
  await ingest({ paths: writeRecords(tables), db });
  return openFixture(db);
}
