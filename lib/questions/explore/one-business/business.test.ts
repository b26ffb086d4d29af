import { beforeAll, describe, expect, it } from "vitest";
import { ingestRecords } from "@/test/fixture";

const THAI = { categories: "Restaurants, Thai, Bars" };
const times = (count, review) => Array(count).fill(review);
const at = (numbers, reviews) =>
  numbers.flatMap((n) => reviews.map((review) => ({ ...review, business_id: `b${n}` })));

let ask;
beforeAll(async () => {
  ({ ask } = await ingestRecords({
    businesses: [
      { ...THAI, name: "Lotus", stars: 3.5 },
      ...[3, 3.5, 4, 4, 5].map((stars) => ({ ...THAI, stars })),
      { ...THAI, city: "Reno", state: "NV" },
      ...times(3, { categories: "Restaurants, Italian" }),
      { name: "Axe Hall", city: "Boise", state: "ID", categories: "Axe Throwing, Bars" },
    ],
    reviews: [
      ...at(
        [1],
        [
          ...times(30, {
            stars: 1,
            text: "We sat down. The host was rude, and the noodles were soggy.",
            date: "2019-06-01",
          }),
          ...times(6, { stars: 2, text: "Not rude, only slow.", date: "2020-06-01" }),
          ...times(24, { stars: 5, text: "Lovely noodles, never rude.", date: "2020-06-01" }),
        ],
      ),
      ...at(
        [2, 3, 4, 5, 6],
        [
          ...times(12, { stars: 5, text: "Lovely, green curry by Somchai, and noodles." }),
          ...times(6, { stars: 2, text: "Slow, and the noodles were bland." }),
          { stars: 3, text: "The host was rude." },
          { stars: 3, text: "Soggy." },
        ],
      ),
      ...at(
        [8, 9, 10],
        [
          ...times(20, { stars: 5, text: "Lovely pasta, and noodles." }),
          ...times(20, { stars: 1, text: "Slow, and the noodles were overpriced." }),
        ],
      ),
      ...at([8], times(5, { stars: 5, text: "Lovely zabaglione." })),
    ],
  }));
});

const terms = ({ rows }) => rows.map(({ term }) => term);

describe("a business", () => {
  it("stands among the others of its cuisine and city", async () => {
    const { business, peers, standing } = await ask("business", { id: "b1" });
    expect(business).toMatchObject({ name: "Lotus", reviews: 60, meanStars: 2.7, cuisines: ["Thai"] });
    expect(peers).toMatchObject({ label: "Thai restaurants in Tampa", scope: "city", count: 5 });
    expect(standing).toEqual({ lower: 1, equal: 1, higher: 3, meanStars: 3.9 });
    const { rows } = await ask("business-peers", { id: "b1", sort: "stars" });
    expect(rows.map(({ id }) => id)).toEqual(["b6", "b4", "b5", "b3", "b2"]);
  });

  it("takes a wider circle when its city has no peers, or another of its categories when asked", async () => {
    expect((await ask("business", { id: "b7" })).peers).toMatchObject({ scope: "everywhere", count: 6 });
    expect((await ask("business", { id: "b1", peers: "restaurants" })).peers.count).toBe(8);
    await expect(ask("business", { id: "b1", peers: "Gyms" })).rejects.toMatchObject({ parameter: "peers" });
  });

  it("passes over a category that too few others have", async () => {
    expect((await ask("business", { id: "b11" })).peers).toMatchObject({ kind: "Bars", count: 7 });
  });

  it("has a rating for each year, beside its peers'", async () => {
    expect((await ask("business-ratings", { id: "b1" })).rows).toEqual([
      { year: "2019", reviews: 30, meanStars: 1, peerReviews: 0, peerMeanStars: null },
      { year: "2020", reviews: 30, meanStars: 4.4, peerReviews: 100, peerMeanStars: 3.9 },
    ]);
  });

  it("is told the complaints that its peers get less, without the negated ones", async () => {
    const { rows } = await ask("business-themes", { id: "b1" });
    expect(rows).toMatchObject([
      { theme: "Rude staff", reviews: 30, share: 0.5, peerShare: 0.05, standsOut: true },
      { theme: "Badly cooked food", reviews: 30, standsOut: true },
      { theme: "Long waits", reviews: 6, peerShare: 0.3, standsOut: false },
    ]);
    expect(rows[0].quotes[0]).toEqual({
      text: "The host was rude, and the noodles were soggy.",
      matches: [{ start: 13, end: 17 }],
      stars: 1,
      date: "2019-06-01",
    });
    expect((await ask("reviews", { business: "b1", theme: "complaint:Rude staff" })).total).toBe(30);
  });

  it("is not told to fix a rare theme first, however significant its gap", async () => {
    const [refund, soggy, fine] = ["I want a refund.", "Soggy.", "Fine."].map((text) => ({ text, stars: 2 }));
    const large = await ingestRecords({
      businesses: times(6, THAI),
      reviews: [
        ...at([1], [...times(4, refund), ...times(25, soggy), ...times(471, fine)]),
        ...at([2, 3, 4, 5, 6], [...times(15, soggy), ...times(285, fine)]),
      ],
    });
    const { rows } = await large.ask("business-themes", { id: "b1" });
    expect(rows).toMatchObject([
      { theme: "Badly cooked food", standsOut: false },
      // All four of the refunds fall in one quarter of the reviews: about (1/4)^4.
      { theme: "Billing", p: expect.closeTo(0.0039, 3), standsOut: false },
    ]);
  });

  it("has complaint words that are neither its peers' nor in its own praise", async () => {
    expect(terms(await ask("business-words", { id: "b1" })).sort()).toEqual(["host", "soggy"]);
  });
});

describe("words", () => {
  it("are counted once a review, without stop words, names or one business's own", async () => {
    const { rows, reviewsRead } = await ask("words", { rank: "frequent" });
    expect(reviewsRead).toBe(149);
    expect(Object.fromEntries(rows.map(({ term, reviews }) => [term, reviews]))).toEqual({
      lovely: 149,
      noodles: 144,
      green: 60,
      curry: 60,
      pasta: 60,
    });
  });

  it("form phrases only within a clause", async () => {
    expect(terms(await ask("words", { unit: "phrases" })).sort()).toEqual(["green curry", "lovely pasta"]);
  });

  it("are distinctive only when the other tone uses them less", async () => {
    expect(terms(await ask("words", { tone: "negative", limit: 3 }))).toEqual([
      "slow",
      "overpriced",
      "bland",
    ]);
  });

  it("tell what one cuisine is praised and blamed for", async () => {
    expect(terms(await ask("cuisine-words", { of: "thai" }))).toEqual(["green curry"]);
    // Every Italian complaint says "slow", and 36 of the 76 Thai ones.
    expect(terms(await ask("cuisine-words", { of: "Italian", side: "complaint" }))).toEqual([
      "overpriced",
      "slow",
    ]);
  });
});
