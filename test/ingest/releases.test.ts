import { stringify } from "csv-stringify/sync";
import { describe, expect, test } from "vitest";
import { fromBlob } from "@/lib/corpus/dataset";
import { ingestRecords, jsonLines } from "@/test/fixture";
import { load } from "./files";

const csv = (...records) => stringify(records, { header: true });

describe("one business reads the same in each release's shape", () => {
  const common = { business_id: "b1", name: "Tin Wok", city: "Tampa", state: "FL" };
  const recent = { ...common, address: "1 Main St", postal_code: "33602", is_open: 1 };
  const categories = ["Beer, Wine & Spirits", "Restaurants", "Szechuan"];
  const oldest = { ...common, full_address: "1 Main St\nTampa, FL 33602" };
  test.each(
    Object.entries({
      2015: jsonLines([
        {
          ...oldest,
          open: true,
          categories,
          hours: { Monday: { close: "17:00", open: "08:30" } },
          attributes: { "Price Range": 2, Alcohol: "none", Parking: { lot: true } },
        },
      ]),
      "2015 through pandas": csv({
        ...oldest,
        open: "True",
        categories: "[u'Beer, Wine & Spirits', u'Restaurants', u'Szechuan']",
        hours: "{u'Monday': {u'close': u'17:00', u'open': u'08:30'}}",
        attributes: "{u'Price Range': 2, u'Alcohol': u'none', u'Parking': {u'lot': True}}",
      }),
      2017: jsonLines([
        {
          ...recent,
          categories,
          hours: ["Monday 8:30-17:0"],
          attributes: ["RestaurantsPriceRange2: 2", "Alcohol: none", "BusinessParking: {'lot': True}"],
        },
      ]),
      "2018 flattened": csv({
        ...recent,
        name: '"Tin Wok"',
        categories: categories.join(";"),
        monday: "8:30-17:0",
        tuesday: "None",
        "attributes.RestaurantsPriceRange2": "2.0",
        "attributes.Alcohol": "none",
        "attributes.BusinessParking.lot": "True",
        "attributes.WiFi": "",
      }),
      2022: jsonLines([
        {
          ...recent,
          categories: categories.join(", "),
          hours: { Monday: "8:30-17:0" },
          attributes: {
            RestaurantsPriceRange2: "2",
            Alcohol: "u'none'",
            BusinessParking: "{'lot': True, 'valet': None}",
            WiFi: "None",
          },
        },
      ]),
    }),
  )("%s", async (_, content) => {
    const { rows } = await load({ content });
    expect(
      rows("SELECT name, address, postal_code, is_open, is_restaurant, price, hours FROM businesses"),
    ).toEqual([["Tin Wok", "1 Main St", "33602", 1, 1, 2, '{"Monday":"08:30-17:00"}']]);
    expect(rows("SELECT category FROM business_categories ORDER BY 1").flat()).toEqual(categories);
    expect(rows("SELECT cuisine, region FROM business_cuisines")).toEqual([["Chinese", "Asia"]]);
    expect(rows("SELECT name, value FROM business_attributes ORDER BY 1")).toEqual([
      ["Alcohol", "none"],
      ["BusinessParking.lot", "true"],
      ["RestaurantsPriceRange2", "2"],
    ]);
  });
});

describe("check-ins: three on Friday at 20 and one on Monday at 0", () => {
  const one = (fields) => jsonLines([{ business_id: "b1", ...fields }]);
  test.each([
    ["checkin_info", one({ checkin_info: { "20-4": 3, "0-0": 1 } }), "pacific"],
    ["a list", one({ time: ["Fri-20:3", "Mon-0:1"] }), "utc"],
    ["nested", one({ time: { Friday: { "20:00": 3 }, Monday: { "0:00": 1 } } }), "utc"],
    ["flat", one({ time: { "Fri-20": 3, "Mon-0": 1 } }), "utc"],
    ["columns", "time.Fri-20,business_id,time.Mon-0,time.Sun-1\n3.0,b1,1.0,\n", "utc"],
    ["a row an hour", "business_id,weekday,hour,checkins\nb1,Fri,20:00,3\nb1,Mon,0:00,1\n", "utc"],
  ])("%s", async (_, content, zone) => {
    const [[visits, clock, grid]] = (await load({ content })).rows(
      "SELECT visits, clock, grid FROM checkins",
    );
    expect([visits, clock]).toEqual([4, zone]);
    expect([...fromBlob(grid, Uint32Array).entries()].filter(([, count]) => count)).toEqual([
      [0, 1],
      [4 * 24 + 20, 3],
    ]);
  });

  test("times are sorted, and a second copy adds none", async () => {
    const dates = ["2020-01-03 20:00:00", "2020-01-03 20:00:00", "2019-12-30 00:30:00"];
    const { rows } = await load({
      a: one({ date: dates.join(", ") }),
      b: csv(...dates.map((date) => ({ business_id: "b1", date }))),
    });
    const times = rows("SELECT times FROM checkins").map(([blob]) => [...fromBlob(blob, Uint32Array)]);
    expect(times).toEqual([dates.map((date) => Date.parse(`${date}Z`) / 1000).sort()]);
  });
});

test("one file may mix every kind, with votes as objects", async () => {
  const votes = { useful: 3, funny: 2, cool: 1 };
  const { report, rows } = await load({
    all: jsonLines([
      { type: "review", business_id: "b1", user_id: "u1", stars: 4, text: "Fine", votes },
      {
        type: "user",
        user_id: "u1",
        votes,
        friends: ["a", "b"],
        elite: [2011, 2010],
        compliments: { hot: 2, note: 3 },
      },
      { type: "business", business_id: "b1", categories: null, attributes: null },
      { type: "tip", business_id: "b1", user_id: "u1", text: "Go", likes: 7 },
    ]),
  });
  expect(report.rows).toEqual({ businesses: 1, reviews: 1, users: 1, tips: 1, checkins: 0 });
  expect(report.notes.filter(({ kind }) => kind !== "warning" && kind !== "chosen")).toEqual([]);
  expect(rows("SELECT useful, funny, cool FROM reviews")).toEqual([[3, 2, 1]]);
  expect(rows("SELECT useful, friends, elite, compliments FROM users")).toEqual([[3, 2, "2010,2011", 5]]);
  expect(rows("SELECT compliments FROM tips")).toEqual([[7]]);
});

test("elite years and friends are read in every spelling", async () => {
  const users = [
    { elite: "2019,20,20,2021", friends: "a, b, c" },
    { elite: ["None"], friends: ["None"] },
    { elite: "None", friends: "None" },
    { elite: undefined, friends: undefined },
  ];
  const { dataset } = await ingestRecords({ users });
  expect(dataset.sqlite.prepare("SELECT elite, friends FROM users").raw().all()).toEqual([
    ["2019,2020,2021", 3],
    ["", 0],
    ["", 0],
    [null, null],
  ]);
});

test.each([
  [
    "reviews first",
    "review_id,business_id,stars_x,text,name,city,stars_y\nr1,b1,2,Hm,Tin Wok,Tampa,4.5\nr2,b1,5,Yes,Tin Wok,Tampa,4.5\n",
  ],
  [
    "businesses first",
    "business_id,name,city,stars_x,review_id,stars_y,text\nb1,Tin Wok,Tampa,4.5,r1,2,Hm\nb1,Tin Wok,Tampa,4.5,r2,5,Yes\n",
  ],
  [
    "with a prefix",
    "business_city,business_id,business_name,business_stars,stars,text\nTampa,b1,Tin Wok,4.5,2,Hm\nTampa,b1,Tin Wok,4.5,5,Yes\n",
  ],
  [
    "by SQL",
    "business_id,stars,text,business_id,name,city,stars\nb1,2,Hm,b1,Tin Wok,Tampa,4.5\nb1,5,Yes,b1,Tin Wok,Tampa,4.5\n",
  ],
  [
    "without ids",
    "Restaurant name,City,Business stars,Rating,Review\nTin Wok,Tampa,4.5,2,Hm\nTin Wok,Tampa,4.5,5,Yes\n",
  ],
])("reviews joined to their business come apart: %s", async (_, content) => {
  const { rows, dataset } = await load({ content });
  expect(rows("SELECT name, city, stars FROM businesses")).toEqual([["Tin Wok", "Tampa", 4.5]]);
  expect(rows("SELECT stars FROM reviews").flat()).toEqual([2, 5]);
  expect([...dataset.column("review.business")]).toEqual([0, 1, 1]);
});

test("rows that share a destroyed id are all kept, and none is joined by it", async () => {
  const { report, dataset, note } = await load({
    a: "business_id,name\n#NAME?,One\n#NAME?,Two\n",
    b: "review_id,business_id,stars,text\n#NAME?,#NAME?,5,Good\n#NAME?,#NAME?,5,Good\n",
  });
  expect(report.rows).toMatchObject({ businesses: 2, reviews: 2 });
  expect([...dataset.column("review.business")]).toEqual([0, 0, 0]);
  expect(note(/review_id a spreadsheet destroyed/).count).toBe(2);
  expect(note(/two releases/).kind).toBe("warning");
});

test("copies are merged and counted, but different reviews under one id are kept", async () => {
  const review = { review_id: "1", business_id: "b1", user_id: "u1", stars: 5, text: "Good" };
  const tip = { business_id: "b1", user_id: "u1", text: "Go", date: "2020-01-01" };
  const { report, rows } = await load({
    a: jsonLines([review, tip, tip, { business_id: "b1", name: "First" }, { user_id: "u1", name: "A" }]),
    b: jsonLines([
      review,
      { ...review, user_id: "u2", text: "Bad" },
      tip,
      { business_id: "b1", name: "Second", city: "Reno" },
      { user_id: "u1", fans: 2 },
    ]),
  });
  expect(report.rows).toMatchObject({ reviews: 2, tips: 2, businesses: 1, users: 1 });
  expect(rows("SELECT businesses.name, city, users.name, fans FROM businesses, users")).toEqual([
    ["First", "Reno", "A", 2],
  ]);
  const merged = report.notes
    .filter(({ kind }) => kind === "merged")
    .map(({ table, count }) => [table, count]);
  expect(Object.fromEntries(merged)).toEqual({ reviews: 1, tips: 1, businesses: 1, users: 1 });
});

test("a city has one name in its state, and keeps its spelling as written", async () => {
  const places = [
    ["St. Louis", "MO"],
    ["Saint Louis", "MO"],
    ["Saint Louis", "mo"],
    ["ST LOUIS", "MO"],
    ["St Louis", "MI"],
  ];
  const { dataset } = await ingestRecords({ businesses: places.map(([city, state]) => ({ city, state })) });
  const cities = dataset.sqlite.prepare("SELECT city, city_as_written FROM businesses").raw().all();
  expect(cities).toEqual(places.map(([city, state]) => [state === "MI" ? city : "Saint Louis", city]));
});

test("the columns link rows whatever their order, and unreadable values are counted", async () => {
  const { dataset } = await ingestRecords({
    reviews: [
      { business_id: "b2", user_id: "gone", useful: -1, date: "1970-01-11" },
      { useful: 70_000, date: "soon" },
    ],
    businesses: [{}, {}],
    users: [{}],
  });
  const columns = ["business", "user", "useful", "day"].map((name) =>
    [...dataset.column(`review.${name}`)].slice(1),
  );
  expect(columns).toEqual([
    [2, 1],
    [0, 1],
    [0, 65_535],
    [10, 0],
  ]);
  expect(dataset.report.notes.filter(({ kind }) => kind !== "warning")).toMatchObject([
    { kind: "repaired", count: 1, examples: ['reviews.json, line 2: "soon"'] },
    { kind: "unjoined", count: 1 },
  ]);
});
