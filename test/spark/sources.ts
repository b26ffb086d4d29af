import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, inject } from "vitest";
import { ingest } from "@/lib/build/ingest/ingest";
import { toBlob } from "@/lib/corpus/dataset";
import { select } from "@/lib/corpus/filter/selection";
import { writeDemo } from "@/lib/demo/demo";
import { officialFile } from "@/lib/demo/official-files";
import { ask } from "@/lib/questions/ask";
import { localSource } from "@/lib/questions/source";
import { TOKEN_VARIABLE } from "@/lib/spark/connect/endpoint";
import { Cluster } from "@/lib/spark/open";
import { openFixture, temporaryFolder, writeRecords } from "@/test/fixture";
import { TOKEN } from "./standalone";

process.env[TOKEN_VARIABLE] = TOKEN;

const clusters = [];
afterAll(() => Promise.all(clusters.splice(0).map((cluster) => cluster.close())));

/** The files on the tests' cluster, until the test file ends. */
export async function onSpark({ businesses, reviews }, spark = inject("spark").url) {
  const cluster = new Cluster({ spark, businesses, reviews, folder: temporaryFolder() });
  clusters.push(cluster);
  const { sourceFor } = await cluster.open();
  const source = sourceFor();
  return { ...source, sourceFor, jobs: cluster.jobs, ask: (name, input = {}) => ask(source, name, input) };
}

export async function onSqlite({ businesses, reviews }) {
  const db = join(temporaryFolder(), "test.db");
  await ingest({ paths: [businesses, reviews], db });
  const fixture = openFixture(db);
  return { ...fixture, ...localSource(fixture.dataset) };
}

export function filesOf({ businesses = [{}], reviews = [{}] }) {
  const paths = writeRecords({ businesses, reviews });
  return { businesses: paths[0], reviews: paths[1] };
}

export function demoFiles(reviews) {
  const out = temporaryFolder();
  writeDemo({ out, reviews, seed: 1, effect: 1.8 });
  return { businesses: officialFile(out, "business"), reviews: officialFile(out, "review") };
}

/** The same reviews many times over, which makes a job of many tasks. */
export function repeated(files, times) {
  const reviews = join(temporaryFolder(), "reviews");
  mkdirSync(reviews);
  for (let copy = 0; copy < times; copy++) symlinkSync(files.reviews, join(reviews, `${copy}.json`));
  return { ...files, reviews };
}

const byForm = (forms) => Object.fromEntries(forms.map(({ form, reviews }) => [form, reviews]));

/** Compares every cell of every set's tally, and each lexicon's forms. Gives the sets' totals. */
export async function expectSameCounts(
  sources,
  { sets, lexicons = [], split = "stars-and-length", filter = {} },
) {
  const [spark, sqlite] = await Promise.all(
    sources.map(async ({ engine, dataset }) => {
      const selection = select(dataset, filter);
      const [tally, ...forms] = await Promise.all([
        engine.tally(sets, split, selection),
        ...lexicons.map((lexicon) => engine.forms(lexicon, selection)),
      ]);
      return { ...tally, forms: forms.map(byForm) };
    }),
  );
  const same = (a, b) => toBlob(a).equals(toBlob(b));
  expect(spark.strata).toEqual(sqlite.strata);
  expect(same(spark.businesses, sqlite.businesses)).toBe(true);
  lexicons.forEach((lexicon, at) =>
    expect(spark.forms[at], JSON.stringify(lexicon)).toEqual(sqlite.forms[at]),
  );
  expect(sets.filter((_, at) => !same(spark.counts[at], sqlite.counts[at]))).toEqual([]);
  return spark.counts.map((counts) => counts.reduce((sum, count) => sum + count, 0));
}
