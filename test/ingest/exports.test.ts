import { describe, expect, test } from "vitest";
import { EXPORTS, TAKEOUT, TWO_REVIEWS } from "./exports";
import { load } from "./files";

const BUSINESSES =
  "SELECT *, (SELECT cuisine FROM business_cuisines WHERE business = row) AS cuisine FROM businesses";
const REVIEWS =
  "SELECT reviews.stars, substr(date, 1, 10), text FROM reviews JOIN businesses ON businesses.id = business_id ORDER BY date";

describe("two reviews of one business load with no flag from", () => {
  test.each(Object.keys(EXPORTS))("%s", async (source) => {
    const [files, business] = EXPORTS[source];
    const { dataset, rows, note } = await load(files);
    expect(dataset.sqlite.prepare(BUSINESSES).all()).toMatchObject([business]);
    expect(rows(REVIEWS)).toEqual(TWO_REVIEWS);
    expect([...dataset.column("review.business")]).toEqual([0, 1, 1]);
    expect(note(/could not be read/)).toBeUndefined();
  });
});

test("Google Takeout gives each location its reviews, in English and without the replies", async () => {
  const { dataset, rows } = await load(TAKEOUT);
  expect(dataset.sqlite.prepare(BUSINESSES).all()).toMatchObject([
    { name: "Tin Wok", city: "Boise", address: "4 Dock Rd", cuisine: "Chinese" },
    { name: "location-32" },
  ]);
  expect(rows("SELECT id, business_id, stars, text FROM reviews ORDER BY date")).toEqual([
    ["a", "location-31", 5, "The dumplings were superb."],
    ["b", "location-31", 1, "The broth was salty."],
    ["c", "location-31", 3, ""],
    ["d", "location-32", 2, "We waited an hour."],
  ]);
});

describe("businesses", () => {
  const byName = "name,stars,text\nGuest A,5,Yes.\nGuest B,4,Good.\nGuest C,1,No.\n";

  test("are not made of reviewers' names or homes, and --business names the one they are of", async () => {
    const homes = 'Location,stars,text\n"Reno, NV",5,Yes.\n"Reno, NV",1,No.\n';
    const guests = Array.from({ length: 30 }, (_, n) => `${n % 2 ? "Ann" : `Guest ${n}`},Reno,4,Yes.\n`);
    const { report, note } = await load({
      byName,
      homes,
      common: `name,city,stars,text\n${guests.join("")}`,
    });
    expect(report.rows).toMatchObject({ businesses: 0, reviews: 35 });
    expect(note(/--business NAME/).count).toBe(35);
    const { rows, dataset } = await load({ byName }, { business: "Tin Wok" });
    expect(rows("SELECT name FROM businesses")).toEqual([["Tin Wok"]]);
    expect([...dataset.column("review.business")]).toEqual([0, 1, 1, 1]);
  });

  test("of one name are told apart by their city, or else not joined", async () => {
    const { rows, note } = await load({
      a: "business_id,name,city\nb1,Tin Wok,Boise\nb2,Tin Wok,Reno\n",
      b: "restaurant,city,stars,text\nTin Wok,Reno,5,Yes.\nTin Wok,,1,No.\n",
    });
    expect(rows("SELECT business_id = 'b2' FROM reviews").flat()).toEqual([1, 0]);
    expect(note(/fit several/).examples).toEqual(["Tin Wok"]);
  });

  test("with a description and a rating are no reviews", async () => {
    const { report, note } = await load({
      a: "name,city,rating,blurb\nTin Wok,Boise,4,A small room by the river.\nOkra,Reno,3,We cook what the market has.\n",
    });
    expect(report.rows).toMatchObject({ businesses: 2, reviews: 0 });
    expect(note(/not used/).examples).toEqual(['in/a: "blurb"']);
  });

  test("keep what odd tables hold", async () => {
    const { rows } = await load({
      attributes: "business_id,RestaurantsPriceRange2,HasTV,Ambience_casual\nb1,3.0,True,False\n",
      address: 'business_id,full_address\nb2,"4 Dock Rd\nOld Town\nBoise, ID 83702"\n',
      rating: "name,zip,overall_rating,review_count\nOkra,89501,3.5,8\nTotal,,3.5,8\n",
      joined:
        "business_id,name,stars_x,city,review_id,stars_y,text\nb4,Fig,2.5,Reno,,,\nb5,Yam,4,Reno,r1,5,Yes.\n",
    });
    expect(rows("SELECT name, city, state, postal_code, stars, price FROM businesses")).toEqual([
      [null, "Boise", "ID", "83702", null, null],
      [null, null, null, null, null, 3],
      ["Fig", "Reno", null, null, 2.5, null],
      ["Yam", "Reno", null, null, 4, null],
      ["Okra", null, null, "89501", 3.5, null],
    ]);
    expect(rows("SELECT name FROM business_attributes ORDER BY 1").flat()).toEqual([
      "Ambience.casual",
      "HasTV",
      "RestaurantsPriceRange2",
    ]);
    expect(rows("SELECT business_id FROM reviews")).toEqual([["b5"]]);
  });

  test("take their categories from a list as any language prints it", async () => {
    const printed = [
      'c("Beer, Wine & Spirits", "Greek")',
      "[Beer, Wine & Spirits, Greek]",
      "WrappedArray(Beer, Wine & Spirits, Greek)",
      '{"Beer, Wine & Spirits",Greek}',
      "['Beer, Wine & Spirits' 'Greek']",
    ];
    const lines = [...printed, "character(0)", "List()", "{}"].map(
      (cell, at) => `b${at},"${cell.replaceAll('"', '""')}"\n`,
    );
    const { rows } = await load({ a: `business_id,categories\n${lines.join("")}` });
    expect(rows("SELECT category, count(*) FROM business_categories GROUP BY 1")).toEqual([
      ["Beer, Wine & Spirits", 5],
      ["Greek", 5],
    ]);
  });
});
