import { beforeAll, describe, expect, it } from "vitest";
import { ingestRecords } from "@/test/fixture";

const PHILADELPHIA = { city: "Philadelphia", state: "PA", latitude: 39.95, longitude: -75.16 };
const NOWHERE = { latitude: null, longitude: null };

let ask;
beforeAll(async () => {
  ({ ask } = await ingestRecords({
    businesses: [
      {
        ...PHILADELPHIA,
        stars: 5,
        review_count: 5,
        categories: "Restaurants, Thai",
        attributes: { HasTV: "True" },
      },
      {
        ...PHILADELPHIA,
        stars: 4,
        review_count: 9,
        categories: "Restaurants, Thai, Bars",
        attributes: { HasTV: "True" },
      },
      {
        ...NOWHERE,
        city: "Tucson",
        state: "AZ",
        stars: 3,
        review_count: 10,
        is_open: 0,
        categories: "Bars",
        attributes: { HasTV: "False" },
      },
      {
        ...NOWHERE,
        city: "Atlantis",
        state: "XX",
        stars: 2,
        review_count: 2000,
        categories: "Gyms",
        attributes: { HasTV: "False" },
      },
    ],
    reviews: [
      { stars: 5, text: "x".repeat(99), useful: 4, date: "2018-12-31 23:59:59" },
      { stars: 5, text: "x".repeat(101), useful: 1, funny: 2, date: "2020-01-01 00:00:00" },
      {
        stars: 1,
        text: "x".repeat(250),
        useful: null,
        business_id: "b3",
        user_id: "gone",
        date: "2020-03-05 10:00:00",
      },
    ],
    users: [
      { review_count: 1, average_stars: 5, yelping_since: "2010-05-05 00:00:00" },
      { review_count: 3, average_stars: 4.74, yelping_since: "2012-01-01 00:00:00", fans: 2 },
      { review_count: 200, average_stars: 4.5, yelping_since: "2012-12-31 23:00:00", elite: "2015", fans: 9 },
    ],
    tips: [
      { date: "2019-01-01" },
      { business_id: "b3", date: "2019-02-01" },
      { business_id: "b3", date: "2020-02-01" },
    ],
    checkins: [
      // Philadelphia's clocks went forward at 07:00 UTC on 8 March 2020, a Sunday.
      { date: "2020-01-01 02:00:00, 2020-03-08 06:59:00, 2020-03-08 07:00:00, 2020-07-01 01:30:00" },
      // Arizona keeps UTC−7 in summer.
      { business_id: "b3", date: "2020-07-01 02:00:00" },
      { business_id: "b4", date: "2020-07-01 02:00:00" },
    ],
  }));
});

const pairs = async (name, input, key, value) =>
  (await ask(name, input)).rows.map((row) => [row[key], row[value]]);
const filled = async (...asked) => (await pairs(...asked)).filter(([, value]) => value > 0);

describe("businesses", () => {
  it("group by place, category, cuisine, status, stars and size", async () => {
    const counts = (input) => filled("business-groups", input, "key", "businesses");
    expect((await ask("business-groups", { by: "city" })).rows[0]).toEqual({
      key: "Philadelphia, PA",
      businesses: 2,
      closed: 0,
      meanStars: 4.5,
      meanReviews: 7,
      latitude: 39.95,
      longitude: -75.16,
    });
    expect(await counts({ by: "state", category: "bars" })).toEqual([
      ["AZ", 1],
      ["PA", 1],
    ]);
    expect(await counts({ by: "cuisine" })).toEqual([["Thai", 2]]);
    expect(await counts({ by: "status" })).toEqual([
      ["closed", 1],
      ["open", 3],
    ]);
    expect(await counts({ by: "stars", state: "PA" })).toEqual([
      ["4", 1],
      ["5", 1],
    ]);
    expect(await counts({ by: "size" })).toEqual([
      ["0–9", 2],
      ["10–24", 1],
      ["1000+", 1],
    ]);
    expect(await counts({ by: "stars", state: "ZZ" })).toEqual([]);
  });

  it("list each filter's values, commonest first", async () => {
    expect(await pairs("filter-values", { of: "state" }, "key", "businesses")).toEqual([
      ["PA", 2],
      ["AZ", 1],
      ["XX", 1],
    ]);
  });

  it("set review count against rating", async () => {
    expect(await filled("rating-by-size", {}, "stars", "share")).toEqual([
      [4, 0.5],
      [5, 0.5],
      [3, 1],
      [2, 1],
    ]);
  });

  it("set attributes against rating", async () => {
    const { rows } = await ask("attribute-ratings", { attribute: "hastv" });
    expect(rows).toMatchObject([
      { value: "false", meanStars: 2.5 },
      { value: "true", meanStars: 4.5, businesses: 2 },
    ]);
    // The standard error of 4 and 5 is 0.5, and t at one degree of freedom is 12.706.
    expect(rows[1].high).toBeCloseTo(4.5 + 12.706 * 0.5, 2);
    expect(await pairs("attribute-gaps", { minBusinesses: 2 }, "attribute", "gap")).toEqual([["HasTV", 2]]);
    await expect(ask("attribute-ratings", { attribute: "Moat" })).rejects.toThrow('attribute "Moat"');
  });
});

describe("reviews", () => {
  it("group by stars, with mean length and votes", async () => {
    const { rows } = await ask("review-groups");
    expect(rows[4]).toEqual({
      key: "5",
      reviews: 2,
      meanStars: 5,
      meanLength: 100,
      useful: 2.5,
      funny: 1,
      cool: 0,
    });
    expect(rows[0]).toMatchObject({ key: "1", reviews: 1, useful: null, funny: 0 });
    expect(rows[2]).toMatchObject({ key: "3", reviews: 0, meanLength: null });
  });

  it("group by year, month and length, keeping the empty groups between", async () => {
    const counts = (input) => pairs("review-groups", input, "key", "reviews");
    expect(await counts({ by: "year" })).toEqual([
      ["2018", 1],
      ["2019", 0],
      ["2020", 2],
    ]);
    expect(await counts({ by: "month", from: "2020" })).toEqual([
      ["2020-01", 1],
      ["2020-02", 0],
      ["2020-03", 1],
    ]);
    expect(await counts({ by: "length", business: "b1" })).toEqual([
      ["0–99", 1],
      ["100–199", 1],
    ]);
  });
});

it("groups users by average, review count, year and elite status", async () => {
  const counts = (by) => filled("user-groups", { by }, "key", "users");
  expect(await counts("average")).toEqual([
    ["4.5", 2],
    ["5", 1],
  ]);
  expect(await counts("reviews")).toEqual([
    ["1", 1],
    ["2–4", 1],
    ["100–249", 1],
  ]);
  expect(await counts("joined")).toEqual([
    ["2010", 1],
    ["2012", 2],
  ]);
  expect((await ask("user-groups", { by: "elite" })).rows).toMatchObject([
    { key: "Elite", users: 1, meanReviews: 200, meanFans: 9 },
    { key: "Never elite", users: 2, meanReviews: 2, meanFans: 1 },
  ]);
});

describe("check-ins", () => {
  it("are in local time, with daylight saving, by coordinates or else by state", async () => {
    const { rows, withoutTimeZone } = await ask("checkin-hours");
    expect(rows.filter(({ visits }) => visits > 0)).toEqual([
      { weekday: "Tuesday", hour: 19, visits: 1 },
      { weekday: "Tuesday", hour: 21, visits: 2 },
      { weekday: "Sunday", hour: 1, visits: 1 },
      { weekday: "Sunday", hour: 3, visits: 1 },
    ]);
    expect(withoutTimeZone).toBe(1);
  });

  it("fall on their local date", async () => {
    expect(await pairs("checkin-dates", { business: "b1" }, "key", "visits")).toEqual([
      ["2019", 1],
      ["2020", 3],
    ]);
    expect(await filled("checkin-dates", { by: "month", from: "2020-06" }, "key", "visits")).toEqual([
      ["2020-06", 2],
      ["2020-07", 1],
    ]);
  });

  it("give each category's peak hour", async () => {
    expect(await pairs("peak-hours", {}, "category", "peakHour")).toEqual([
      ["Restaurants", 21],
      ["Thai", 21],
      ["Bars", 19],
    ]);
  });
});

it("counts tips by year and by business", async () => {
  expect(await pairs("tip-years", {}, "key", "tips")).toEqual([
    ["2019", 2],
    ["2020", 1],
  ]);
  expect(await pairs("most-tipped", {}, "id", "tips")).toEqual([
    ["b3", 2],
    ["b1", 1],
  ]);
  expect(await pairs("most-tipped", { from: "2020" }, "id", "tips")).toEqual([["b3", 1]]);
});

describe("data quality", () => {
  const column = async (table, name) =>
    (await ask("profile", { table })).rows.find((row) => row.column === name);

  it("profiles numbers with interpolated quartiles and the sample's standard deviation", async () => {
    const stars = await column("businesses", "stars");
    expect(stars).toMatchObject({
      rows: 4,
      missing: 0,
      distinct: 4,
      min: 2,
      q1: 2.75,
      median: 3.5,
      q3: 4.25,
      max: 5,
      mean: 3.5,
    });
    expect(stars.sd).toBeCloseTo(Math.sqrt(5 / 3), 12);
    expect(await column("businesses", "latitude")).toMatchObject({ missing: 2, distinct: 1 });
  });

  it("profiles the reviews' votes, dates, texts and links", async () => {
    expect(await column("reviews", "useful")).toMatchObject({ missing: 1, min: 1, mean: 2.5 });
    expect(await column("reviews", "date")).toMatchObject({
      min: "2018-12-31",
      median: "2020-01-01",
      max: "2020-03-05",
    });
    expect(await column("reviews", "text")).toMatchObject({ min: 99, mean: 150 });
    expect(await column("reviews", "user_id")).toMatchObject({ missing: 0, distinct: 2 });
  });

  it("lists the files, and the review that did not join", async () => {
    expect((await ask("sources")).rows.map(({ records }) => records).sort()).toEqual([3, 3, 3, 3, 4]);
    expect((await ask("ingest-notes")).rows).toContainEqual(
      expect.objectContaining({ kind: "unjoined", table: "reviews", count: 1 }),
    );
  });
});
