import { readdirSync } from "node:fs";
import { join } from "node:path";
import { asyncBufferFromFile, parquetReadObjects } from "hyparquet";
import { beforeAll, expect, it } from "vitest";
import { ingest } from "@/lib/build/ingest/ingest";
import { ingestRecords, openFixture, temporaryFolder } from "@/test/fixture";
import { exportParquet } from "./parquet";

let dataset, folder;
beforeAll(async () => {
  ({ dataset } = await ingestRecords({
    businesses: [
      {
        categories: "Restaurants, Szechuan, Beer, Wine & Spirits",
        attributes: { RestaurantsPriceRange2: "2", BusinessParking: "{'lot': True}" },
        hours: { Monday: "9:0-17:0" },
      },
      { categories: null, is_open: null },
    ],
    reviews: [{ text: "Très bon 🌮\n" }, { date: "2012-01-31", useful: null }, { date: null, text: "" }],
    users: [{ friends: "u2, u3", elite: "2018,2019" }],
    tips: [{}],
    checkins: [
      { date: "2020-06-15 12:00:00, 2020-06-16 01:02:03" },
      { date: undefined, time: { "Tue-13": 4 } },
    ],
  }));
  await exportParquet(dataset, (folder = temporaryFolder()));
});

const read = async (table) =>
  parquetReadObjects({ file: await asyncBufferFromFile(join(folder, `${table}.parquet`)) });

it("writes typed columns under Yelp's names", async () => {
  expect(await read("businesses")).toMatchObject([
    {
      business_id: "b1",
      price: 2,
      is_open: true,
      cuisines: ["Chinese"],
      regions: ["Asia"],
      categories: ["Beer, Wine & Spirits", "Restaurants", "Szechuan"],
    },
    { business_id: "b2", price: null, is_open: null, categories: [], attributes: null },
  ]);
  expect(await read("reviews")).toMatchObject([
    {
      review_id: "r1",
      stars: 4,
      text: "Très bon 🌮\n",
      date: new Date("2020-06-15T12:00:00Z"),
      synthetic: false,
    },
    { date: new Date("2012-01-31T00:00:00Z"), useful: null },
    { date: null, text: "" },
  ]);
  expect(await read("checkins")).toMatchObject([
    { business_id: "b1", date: new Date("2020-06-15T12:00:00Z"), checkins: 1n },
    { business_id: "b1", date: new Date("2020-06-16T01:02:03Z"), checkins: 1n },
    { business_id: "b2", date: null, weekday: "Tuesday", hour: 13, checkins: 4n },
  ]);
});

it("writes what ingest reads back as the same tables", async () => {
  const db = join(temporaryFolder(), "again.db");
  await ingest({ paths: [folder], db });
  const again = openFixture(db).dataset;
  for (const table of [
    "businesses",
    "business_categories",
    "business_attributes",
    "reviews",
    "users",
    "tips",
  ]) {
    const rows = ({ sqlite }) => sqlite.prepare(`SELECT * FROM ${table} ORDER BY 1, 2`).all();
    expect(rows(again), table).toEqual(rows(dataset));
  }
  expect(again.report.visits).toBe(6);
});

it("replaces an earlier export only when told to", async () => {
  await expect(exportParquet(dataset, folder)).rejects.toThrow("pass --overwrite");
  await exportParquet(dataset, folder, { overwrite: true });
  expect(readdirSync(folder)).toHaveLength(5);
});
