import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeRealData, openSample, REAL_DATA } from "@/test/real-data";
import { loadPaths } from "./files";

/** Businesses, reviews, users, tips and check-in rows by SOURCES.md, then the rows merged and the empty ones. */
const FOLDERS = {
  "2012-academic-berkeley": [135, 7, 403, 0, 0],
  // These businesses and users are the distinct ids among the joined columns.
  "2013-joined-csv": [16, 759, 628, 0, 0],
  "2013-phoenix": [1205, 0, 0, 0, 1127],
  "2013-yelp-csv-excel": [0, 1499, 0, 0, 0],
  "2015-boston-jsonl": [1865, 0, 0, 5372, 1244],
  "2015-boston-pandas-repr-csv": [1726, 99, 0, 2475, 554],
  "2017-round10-single-records": [2, 1, 1, 0, 1],
  "2017-round9": [5, 45, 45, 3, 5],
  "2018-kaggle-csv": [10 + 99, 99, 0, 0, 0],
  "2018-round12-flattened-csv": [300, 300, 300, 300, 300],
  // The CSV repeats 249 of the JSON's businesses, one of them under a destroyed id.
  "2018-round12-jsonl": [1497 + 1, 2576, 0, 0, 0, 248, 19_576],
  "2019-round13": [100, 100, 100, 100, 100],
  "2020-json-array": [307, 359 - 3, 0, 0, 0, 3],
  "2022-pandas-index": [3952, 0, 0, 0, 0],
  "2022-parquet": [316, 0, 0, 993, 0],
};

describeRealData("real files", () => {
  test("every folder is listed here", () => {
    expect(readdirSync(join(REAL_DATA, "formats")).sort()).toEqual(Object.keys(FOLDERS));
  });

  test.each(Object.entries(FOLDERS))("%s loads whole", async (folder, counts) => {
    const [businesses, reviews, users, tips, checkins, merged = 0, empty = 0] = counts;
    const { report, note } = await loadPaths([join(REAL_DATA, "formats", folder)]);
    expect(report.rows).toEqual({ businesses, reviews, users, tips, checkins });
    expect(report.notes.reduce((sum, { kind, count }) => sum + (kind === "merged" ? count : 0), 0)).toBe(
      merged,
    );
    expect(note(/every cell empty/)?.count ?? 0).toBe(empty);
    expect(note(/could not be read|unknown columns/)).toBeUndefined();
  });

  test("the 2022 sample has its known counts", async () => {
    const { dataset } = await openSample();
    const one = (sql) => dataset.sqlite.prepare(sql).raw().get();
    expect(dataset.report).toMatchObject({
      synthetic: false,
      rows: { businesses: 52_855, reviews: 70_479, users: 32_622, tips: 39_486, checkins: 755 },
      visits: 139_654,
    });
    expect(one("SELECT sum(review_count), sum(is_open) FROM businesses")).toEqual([4_706_999, 38_206]);
    expect(one("SELECT count(*) FROM businesses WHERE city = 'Saint Louis' AND state = 'MO'")).toEqual([
      1601 + 479 + 136 + 7 + 1 + 1,
    ]);
    expect(dataset.column("review.user").filter(Boolean)).toHaveLength(11_597);
  });
});
