import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { lexicons, reviewTexts, scan, shareSentence } from "./oracle";

const place = (city, state, latitude) => ({ city, state, latitude });
const price = (signs) => ({ attributes: { RestaurantsPriceRange2: String(signs) } });

const BUSINESSES = [
  {
    name: "Noodle Hall",
    categories: "Restaurants, Chinese, Szechuan, Thai",
    ...place("St. Louis", "MO", 38.6),
    ...price(1),
  },
  { name: "Trattoria", categories: "Restaurants, Tuscan", ...place("St. Louis", "MO", 38.6), ...price(3) },
  {
    name: "Half and Half",
    categories: "Restaurants, Italian, Mexican",
    ...place("Clayton", "MO", 38.6),
    ...price(1),
  },
  { name: "Grocer", categories: "Grocery, Mexican", ...place("Clayton", "FL", 28) },
];

const review = (business, stars, year, text) => ({
  business_id: business,
  stars,
  date: `${year}-03-01 12:00:00`,
  text,
});

const REVIEWS = [
  review("b1", 5, 2018, "Authentic and cheap."),
  review("b1", 4, 2018, "So authentic! The room is dirty."),
  review("b1", 2, 2019, "Not very authentic, really."),
  review("b1", 3, 2019, "Cheap noodles."),
  review("b2", 5, 2019, "Not only authentic but elegant. The real deal."),
  review("b2", 1, 2020, "Rude, and inauthentic."),
  review("b2", 4, 2020, "Really nice."),
  review("b3", 4, 2020, "Authentic and simple."),
  review("b4", 5, 2020, "Authentic spices, real saffron."),
  review("gone", 1, 2020, "Real authentic, they said."),
];

const counts = ({ rows }) =>
  Object.fromEntries(rows.map(({ key, matches, reviews }) => [key, `${matches}/${reviews}`]));
const ids = ({ rows }) => rows.map(({ id }) => id).sort();

/** The study's behaviour, for any engine. `load({ businesses, reviews })` resolves to `{ ask }`. */
export function studySuite(engine, load, { randomLexicons = 300 } = {}) {
  describe(`the study on ${engine}`, () => {
    let ask;
    beforeAll(async () => ({ ask } = await load({ businesses: BUSINESSES, reviews: REVIEWS })));
    const authentic = { terms: "authentic" };

    it.each([
      ["cuisine", { Chinese: "3/4", Thai: "3/4", Italian: "2/4", Mexican: "1/1" }],
      ["region", { Asia: "3/4", Europe: "2/4", "Latin America and Caribbean": "1/1" }],
      ["state", { MO: "5/8", FL: "1/1" }],
      ["city", { "St. Louis, MO": "4/7", "Clayton, MO": "1/1", "Clayton, FL": "1/1" }],
      ["latitude", { north: "5/8", south: "1/1" }],
      ["urbanity", { urban: "4/7", rural: "2/2" }],
      ["year", { 2018: "2/2", 2019: "2/3", 2020: "3/5" }],
      ["stars", { 1: "1/2", 2: "1/1", 3: "0/1", 4: "2/3", 5: "3/3" }],
      ["price", { 1: "4/5", 3: "1/3" }],
    ])("counts a review once in each group by %s", async (by, expected) => {
      const answer = await ask("authenticity", { ...authentic, by, urbanFrom: 2 });
      expect(counts(answer)).toEqual(expected);
      expect(answer.total).toMatchObject({ matches: 7, reviews: 10 });
    });

    it("gives a category to businesses that are not restaurants, unless told otherwise", async () => {
      expect(counts(await ask("authenticity", { ...authentic, by: "category" })).Mexican).toBe("2/2");
      expect(
        counts(await ask("authenticity", { ...authentic, by: "category", restaurantsOnly: true })).Mexican,
      ).toBe("1/1");
    });

    it.each([
      [{ cuisine: "thai" }, 3, 4],
      [{ cuisine: ["Thai", "Chinese", "Mexican"] }, 4, 5],
      [{ region: "europe", city: "saint louis" }, 1, 3],
      [{ city: "Clayton" }, 2, 2],
      [{ city: "Clayton, FL" }, 1, 1],
      [{ state: "mo", stars: ["4", "5"] }, 4, 5],
      [{ from: "2019", to: "2019" }, 2, 3],
      [{ from: "2019-03-02" }, 3, 5],
      [{ state: "NY" }, 0, 0],
      [{ without: "b1" }, 4, 6],
      [{ without: ["b1", "b4"], state: "MO" }, 2, 4],
    ])("applies the filter %j", async (filter, matches, reviews) => {
      const { total, forms } = await ask("authenticity", { ...authentic, ...filter });
      expect(total).toMatchObject({ matches, reviews });
      expect(forms).toEqual(matches > 0 ? [{ form: "authentic", reviews: matches }] : []);
    });

    it.each([
      [{ terms: "*authentic*" }, "r1 r10 r2 r3 r5 r6 r8 r9"],
      [{ terms: "authentic", negation: "ignore" }, "r1 r10 r2 r5 r8 r9"],
      [{ terms: "authentic", caseSensitive: "true" }, "r10 r2 r3 r5"],
      [{ terms: "real*" }, "r10 r3 r5 r7 r9"],
      [{ terms: "real*,authentic", excludeForms: "really" }, "r1 r10 r2 r3 r5 r8 r9"],
      [{ terms: "real*,authentic", exclude: "really" }, "r1 r10 r2 r5 r8 r9"],
      [{ terms: "real deal" }, "r5"],
      [{ preset: "restaurants-lowercase" }, "r2 r3 r5 r6"],
      [{ terms: "real*", form: "really" }, "r3 r7"],
      [{ ...authentic, show: "both" }, "r1 r2 r8"],
      [{ ...authentic, show: "both", scope: "sentence" }, "r1 r8"],
      [{ ...authentic, show: "first-only", group: "a" }, "r3"],
      [{ ...authentic, show: "second-only" }, "r4 r6"],
      [{ ...authentic, show: "neither" }, "r7"],
      [{ ...authentic, band: "low" }, "r10 r3"],
      [{ ...authentic, by: "year", key: "2019" }, "r3 r5"],
      [{ ...authentic, by: "latitude", key: "south", show: "all" }, "r9"],
    ])("opens the reviews behind %j", async (params, expected) => {
      expect(ids(await ask("authenticity-evidence", params)).join(" ")).toBe(expected);
    });

    it("pages the evidence in an order that the seed decides, and marks the matches", async () => {
      const order = async (params) => (await ask("authenticity-evidence", { ...authentic, ...params })).rows;
      const all = await order({});
      expect([...(await order({ limit: 3 })), ...(await order({ offset: 3 }))]).toEqual(all);
      expect(await order({ seed: 2 })).not.toEqual(all);
      expect(all.find(({ id }) => id === "r2")).toMatchObject({
        business: "Noodle Hall",
        matches: [{ start: 3, end: 12 }],
      });
    });

    it("leaves a restaurant in both groups out of the test, and says that one business carries a group", async () => {
      const answer = await ask("authenticity-test", { terms: "*authentic*" });
      expect(answer.classic.table).toEqual([
        [2, 1],
        [1, 1],
      ]);
      expect(answer.careful.otherTable).toEqual([
        [1, 0],
        [0, 1],
      ]);
      expect(answer.careful.sameSentenceTable).toEqual([
        [1, 2],
        [1, 1],
      ]);
      expect(answer.groups.inBoth).toEqual({ restaurants: 1, reviews: 1 });
      expect(answer.verdict).toBe("cannot-tell");
      expect(answer.sentence).toContain("Noodle Hall, has 100%");
    });

    it("leaves a business out of the test and its evidence, and names it in the methods", async () => {
      const asked = { ...authentic, without: "b1" };
      const { classic, methods } = await ask("authenticity-test", asked);
      expect(classic.table[0]).toEqual([0, 0]);
      expect(methods).toContain("leaving out Noodle Hall (id b1).");
      expect(ids(await ask("authenticity-evidence", asked))).toEqual(["r10", "r5", "r8", "r9"]);
      expect((await ask("left-out", { without: "b1" })).rows).toEqual([{ id: "b1", name: "Noodle Hall" }]);
    });

    it("refuses to leave out a business that is not in the data", async () => {
      await expect(ask("authenticity", { without: "B1" })).rejects.toThrow('no business has the id "B1"');
    });

    it("takes a published group's categories literally, and the reader's as cuisines", async () => {
      expect(
        (await ask("authenticity-test", { ...authentic, groups: "ten-cuisines" })).classic.table[1],
      ).toEqual([0, 0]);
      expect(
        (await ask("authenticity-test", { ...authentic, a: "thai", b: "Italian" })).classic.table[1],
      ).toEqual([1, 1]);
    });

    it("splits each group into star bands", async () => {
      const { rows } = await ask("authenticity-bands", authentic);
      expect(
        rows.map((row) =>
          [row.group, row.band, row.reviews, row.matches, row.secondMatches, row.both].join(" "),
        ),
      ).toEqual([
        "a low 1 1 0 0",
        "a neutral 1 0 1 0",
        "a high 2 2 2 2",
        "b low 1 0 1 0",
        "b neutral 0 0 0 0",
        "b high 2 1 0 0",
      ]);
    });

    it("counts rough and refined words beside the lexicon", async () => {
      const { rows } = await ask("authenticity-frames", authentic);
      expect(rows.find(({ key }) => key === "Thai")).toMatchObject({ rough: 2, refined: 0, roughRate: 0.5 });
      expect(rows.find(({ key }) => key === "Italian")).toMatchObject({ rough: 0, refined: 1 });
    });

    it("rolls cities up into states, and the cube adds cities across states", async () => {
      const { rows } = await ask("authenticity-places", { ...authentic, cube: true });
      expect(rows.map((row) => `${row.level} ${row.key} ${row.matches}/${row.reviews}`)).toEqual([
        "total All 7/10",
        "state MO 5/8",
        "city St. Louis, MO 4/7",
        "city Clayton, MO 1/1",
        "state FL 1/1",
        "city Clayton, FL 1/1",
        "city-only St. Louis 4/7",
        "city-only Clayton 2/2",
      ]);
      expect(rows[1].topCity).toBe("St. Louis");
    });

    it("sets two lexicons side by side, and small groups aside", async () => {
      const answer = await ask("authenticity", {
        ...authentic,
        secondTerms: "inauthentic,cheap",
        by: "state",
        minReviews: 2,
      });
      expect(answer.rows).toMatchObject([{ key: "MO", matches: 5, secondMatches: 3, both: 1 }]);
      expect(answer.setAside.groups).toBe(1);
    });

    it("runs the published definitions", async () => {
      const { rows } = await ask("published-rates");
      expect(rows.map(({ matches, reviews }) => `${matches}/${reviews}`)).toEqual([
        "9/10",
        "8/10",
        "7/10",
        "8/10",
        "6/8",
        "4/8",
      ]);
    });

    it("matches as a word-by-word scan does, for seeded random texts and lexicons", async () => {
      const texts = fc.sample(reviewTexts, { seed: 7, numRuns: 250 });
      const source = await load({ businesses: [{}], reviews: texts.map((text) => ({ text })) });
      const asSecond = (lexicon) =>
        Object.fromEntries(
          Object.entries(lexicon).map(([name, value]) => [
            `second${name[0].toUpperCase()}${name.slice(1)}`,
            value,
          ]),
        );
      const property = fc.asyncProperty(lexicons, lexicons, async (first, second) => {
        const { total, forms } = await source.ask("authenticity", {
          ...first,
          ...asSecond(second),
          scope: "sentence",
        });
        const expected = {};
        const uses = texts.map((text) => scan(text, first));
        for (const form of uses.flatMap((each) => [...new Set(each.map((use) => use.form))]))
          expected[form] = (expected[form] ?? 0) + 1;
        expect(Object.fromEntries(forms.map(({ form, reviews }) => [form, reviews]))).toEqual(expected);
        expect(total.matches).toBe(uses.filter((each) => each.length > 0).length);
        expect(total.both).toBe(
          texts.filter((text, at) => uses[at].length > 0 && shareSentence(text, first, second)).length,
        );
      });
      await fc.assert(property, { seed: 11, numRuns: randomLexicons, endOnFailure: true });
    });
  });
}
