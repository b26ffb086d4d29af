import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ingest } from "@/lib/ingest/ingest";
import { temporaryFolder } from "@/test/fixture";
import { scaleDataset } from "./scale";

it("scales unmarked records to the release's proportions, and labels the result synthetic", async () => {
  const folder = temporaryFolder();
  const [from, out, db] = ["seed.json", "scaled", "scaled.db"].map((name) => join(folder, name));
  const records = [
    { type: "business", business_id: "b1", name: "Soup Place", city: "Reno", state: "NV", stars: 4 },
    { type: "review", review_id: "r1", business_id: "b1", user_id: "u1", stars: 4, text: "Good soup." },
  ];
  writeFileSync(from, records.map((record) => JSON.stringify(record)).join("\n"));

  await scaleDataset({ from, out, reviews: 6990 });

  // A thousandth of 150,346 businesses and 1,987,897 users, rounded up.
  expect(await ingest({ paths: [out], db })).toMatchObject({
    synthetic: true,
    rows: { reviews: 6990, businesses: 151, users: 1988 },
  });
});
