import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { ingestRecords } from "@/test/fixture";

const TEXTS = [
  "The real deal. Joe's tacos are NOT bland.",
  "A real hole-in-the-wall with mac & cheese, and a deal on taco night",
  "Crème brûlée at the café. Deal: real cream",
  "Bland chain tacos.",
];

let ask;
beforeAll(async () => {
  ({ ask } = await ingestRecords({
    businesses: [
      { name: "Joe's Tacos & Grill", categories: "Restaurants, Mexican, Tacos" },
      { name: "Café Noir", city: "Saint Louis", state: "MO" },
    ],
    users: [{}, {}],
    reviews: [
      { stars: 5, date: "2019-05-01", useful: 1 },
      { stars: 4, date: "2021-05-01", useful: 7 },
      { stars: 5, date: "2020-05-01", business_id: "b2", user_id: "u2" },
      { stars: 1, date: "2019-01-01", business_id: "gone" },
    ].map((review, at) => ({ ...review, text: TEXTS[at] })),
    tips: [{ text: "Park behind the café" }, { text: "No parking!", business_id: "b2" }],
  }));
});

const found = async (input) => (await ask("reviews", input)).rows.map(({ id }) => id).join(" ");

it.each([
  ["real deal", "r2 r3 r1"],
  ['"real deal"', "r1"],
  ["“real deal", "r1"],
  ["joe’s", "r1"],
  ["hole-in-the-wall", "r2"],
  ["mac & cheese", "r2"],
  ["creme BRÛLÉE.", "r3"],
  ["NOT bland", "r1"],
  ["taco*", "r2 r1 r4"],
  ["taco* -chain", "r2 r1"],
  ['deal -"real deal"', "r2 r3"],
  ["-real", "r4"],
  ["cream,cafe", "r3"],
  ["tacos - bland", "r1 r4"],
  ["&", ""],
  ["", "r2 r3 r1 r4"],
])("reads the search %s", async (q, ids) => expect(await found({ q })).toBe(ids));

it("takes any text without an error", () =>
  fc.assert(
    fc.asyncProperty(
      fc.string({ unit: fc.constantFrom(...`"*-():^~'é😀\0 `, "NEAR", "OR", "taco") }),
      async (q) => {
        expect((await ask("reviews", { q })).total).toBeLessThanOrEqual(TEXTS.length);
      },
    ),
    { seed: 1, numRuns: 300 },
  ));

it("marks the matches in the text as it was written", async () => {
  const [{ text, matches }] = (await ask("reviews", { q: '"creme brulee" caf*' })).rows;
  expect(matches.map(({ start, end }) => text.slice(start, end))).toEqual(["Crème brûlée", "café"]);
});

it("counts the results by stars, cuisine, state and year", async () => {
  const { facets } = await ask("reviews", { q: "taco*" });
  const counts = (name) => Object.fromEntries(facets[name].map(({ key, count }) => [key, count]));
  expect(counts("stars")).toEqual({ 1: 1, 2: 0, 3: 0, 4: 1, 5: 1 });
  expect([counts("cuisine"), counts("state")]).toEqual([{ Mexican: 2 }, { FL: 2 }]);
  expect(counts("year")).toEqual({ 2019: 2, 2020: 0, 2021: 1 });
});

it("sorts, pages and filters", async () => {
  expect(await found({ sort: "useful", limit: 2 })).toBe("r2 r1");
  expect(await found({ sort: "shortest", limit: 1 })).toBe("r4");
  expect(await found({ sort: "highest", offset: 1 })).toBe("r3 r2 r4");
  expect(await found({ q: "real", stars: 5, to: "2019" })).toBe("r1");
  expect(await found({ business: "b2" })).toBe("r3");
  expect(await found({ user: "u2" })).toBe("r3");
  await expect(found({ business: "b9" })).rejects.toMatchObject({ status: 404, parameter: "business" });
});

it("searches tips", async () => {
  expect((await ask("tips", { q: "park*" })).total).toBe(2);
  expect((await ask("tips", { q: "park*", state: "MO" })).rows).toMatchObject([
    { business: "Café Noir", matches: [{ start: 3, end: 10 }] },
  ]);
});

it.each([
  ["joes tac", ["b1"]],
  ["Joe's tacos and grill tampa", ["b1"]],
  ["cafe st. lou", ["b2"]],
  ["tacos louis", []],
])("finds a business from %s", async (q, ids) => {
  expect((await ask("find-business", { q })).rows.map(({ id }) => id)).toEqual(ids);
});
