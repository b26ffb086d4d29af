import { beforeAll, describe, expect, it } from "vitest";
import { ingestRecords } from "@/test/fixture";
import reference from "@/test/reference/study_statistics.json";

const LENGTHS = [100, 300, 700, 1200];
const CUISINES = ["Italian", "Thai", "Mexican"];

describe("adjusted-odds", () => {
  let ask;
  beforeAll(async () => {
    const businesses = [];
    const reviews = reference.reviews.split(" ").map((review) => {
      const business = Number(review.slice(0, 2));
      const [, price, stars, band, , uses] = [...review.slice(2)].map(Number);
      businesses[business] = {
        categories: `Restaurants, ${CUISINES[business % 3]}`,
        attributes: price ? { RestaurantsPriceRange2: String(price) } : null,
      };
      const text = (uses ? "Cheap" : "Fine").padEnd(LENGTHS[band] - 1, " so") + ".";
      return { business_id: `b${business + 1}`, stars, text };
    });
    ({ ask } = await ingestRecords({ businesses, reviews }));
  });

  it.each([
    ["cuisine", "italian", reference.againstItalian],
    ["price", "$", reference.againstCheapest],
  ])("agrees with statsmodels by %s", async (by, against, expected) => {
    const { rows } = await ask("adjusted-odds", { by, reference: against, terms: "cheap" });
    expect(rows.map(({ key }) => key).sort()).toEqual(Object.keys(expected));
    for (const { key, estimate, low, high, standardError } of rows) {
      const { logOdds, jackknifeStandardError, naiveStandardError } = expected[key];
      expect(Math.log(estimate)).toBeCloseTo(logOdds, 5);
      // One Newton step approximates refitting without each restaurant in turn.
      const jackknife = Math.max(jackknifeStandardError, naiveStandardError);
      expect(Math.abs(standardError / jackknife - 1)).toBeLessThan(0.05);
      expect(Math.log(high / low) / 2).toBeGreaterThan(1.96 * standardError);
    }
  });

  it("names the groups there are when the reference is not one", async () => {
    await expect(ask("adjusted-odds", { by: "cuisine", reference: "Martian" })).rejects.toThrow(
      /"Martian" is not one of the data's cuisines, such as .*Thai/,
    );
  });
});

describe("venues", () => {
  const trades = Array.from({ length: 14 }, (_, at) => `Trade ${at}`);
  const VENUES = [
    ["Mo's", "Thai"],
    ["Two Kitchens", "Thai, Italian"],
    ["Food Hall", "Thai, Chinese, Korean, Japanese"],
    ["World Cafe", "Thai, Italian, Mexican"],
    ["Market", ["Chinese", ...trades].join(", ")],
    ...["Taco Stop", "Taco Stop", "TACO STOP", "Taco Stop", "Taco Stop"].map((name) => [name, "Mexican"]),
  ];
  let ask;
  beforeAll(async () => {
    ({ ask } = await ingestRecords({
      businesses: VENUES.map(([name, categories]) => ({ name, categories: `Restaurants, ${categories}` })),
      reviews: VENUES.map((_, at) => ({ business_id: `b${at + 1}`, text: "Authentic." })),
    }));
  });

  it.each([
    [{}, 10],
    [{ withoutMixed: true }, 7],
    [{ withoutChains: true }, 5],
    [{ withoutMixed: true, withoutChains: true }, 2],
  ])("with %j are %d, in the count and in its evidence", async (options, count) => {
    expect((await ask("authenticity", options)).total).toMatchObject({ reviews: count, matches: count });
    expect((await ask("authenticity-evidence", options)).total).toBe(count);
  });
});

describe("what a word is said of", () => {
  const SAID = {
    dish: ["The pad thai was so authentic.", "We had authentic tacos at this place."],
    food: [
      "Authentic Thai food.",
      "The food is authentic and the staff kind.",
      "The waiter vouched for the authenticity of the cooking.",
    ],
    place: ["A small, authentic restaurant."],
    decor: ["I liked the curry, and the authentic decor."],
    people: ["The owners are authentic."],
    experience: ["An authentic dining experience."],
    unsaid: ["The soup came. So authentic!"],
  };

  it("is counted, and each count opens its own sentences", async () => {
    const { ask } = await ingestRecords({
      businesses: [{ categories: "Restaurants, Thai" }],
      reviews: Object.values(SAID).flatMap((texts) => texts.map((text) => ({ text }))),
    });
    const { rows } = await ask("authenticity-said-of");
    expect(rows.map(({ target, a }) => [target, a.matches])).toEqual(
      Object.entries(SAID).map(([target, texts]) => [target, texts.length]),
    );
    const decor = await ask("authenticity-evidence", { group: "a", saidOf: "decor" });
    expect(decor.total).toBe(1);
    expect(JSON.stringify(decor.rows)).toContain(" decor");
  });
});
