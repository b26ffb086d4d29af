import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { ingest } from "@/lib/build/ingest/ingest";
import { temporaryFolder, writeRecords } from "@/test/fixture";
import { scaleDataset } from "./scale";

it("scales unmarked records to the release's proportions, and labels the result synthetic", async () => {
  const from = dirname(writeRecords({ businesses: [{}], reviews: [{}] })[0]);
  const out = temporaryFolder();
  const db = join(temporaryFolder(), "scaled.db");

  await scaleDataset({ from: [from], out, reviews: 6990 });

  // A thousandth of 150,346 businesses and 1,987,897 users, rounded up.
  expect(await ingest({ paths: [out], db })).toMatchObject({
    synthetic: true,
    rows: { reviews: 6990, businesses: 151, users: 1988 },
  });
});
