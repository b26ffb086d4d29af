import { beforeAll, describe, expect, it } from "vitest";
import { seededRandom } from "@/lib/stats/random";
import { ingestRecords } from "@/test/fixture";

const THAI = { categories: "Restaurants, Thai" };
const times = (count, review) => Array(count).fill(review);
const at = (n, ...reviews) => reviews.flat().map((review) => ({ ...review, business_id: `b${n}` }));
const said = (count, stars, text, date = "2020-06-15") => times(count, { stars, text, date });
const toFix = ({ rows }) => rows.filter(({ side }) => side === "complaint");
const names = (rows) => rows.map(({ theme }) => theme);

describe("a business without peers", () => {
  let ask;
  beforeAll(async () => {
    ({ ask } = await ingestRecords({
      businesses: [{ name: "Pad Thai Den" }, { name: "Unvisited" }],
      reviews: at(
        1,
        said(20, 2, "The host was rude. The green curry was wrong for us.", "2021-03-31"),
        said(10, 5, "Friendly people, and a green curry.", "2020-04-01"),
        said(1, 1, "A rude man.", "2020-03-31"),
        said(3, 1, "Filthy floors at Pad Thai Den.", "2019-04-01"),
        said(24, 4, "Friendly, with two kinds of dumplings.", "2019-04-01"),
        said(2, 2, "They fired my cousin.", "2019-04-01"),
        said(1, 1, "", "2019-03-31"),
      ),
    }));
  });

  it("is told what is common, with its stars and its trend, and nothing that three reviews say", async () => {
    const answer = await ask("business-advice", { id: "b1" });
    expect(answer.peers.reviewed).toBe(0);
    expect(toFix(answer)).toMatchObject([
      {
        ...{ theme: "Rude staff", reviews: 21, typicalShare: null, standsOut: false },
        ...{ meanStars: 41 / 21, otherStars: (50 + 3 + 96 + 4 + 1) / 40 },
        trend: {
          recent: { reviews: 30, raising: 20 },
          before: { reviews: 30, raising: 1 },
          direction: "rising",
        },
      },
    ]);
    expect(toFix(answer)[0].quotes[0].text).toBe("The host was rude.");
    expect(names(answer.rows)).toEqual(["Rude staff", "Friendly staff"]);
  });

  it("has its themes by twelve months, counted back from its last review", async () => {
    const { years, rows, finding } = await ask("business-trends", { id: "b1" });
    expect(years).toEqual([
      { from: "2020-04-01", to: "2021-03-31", reviews: 30 },
      { from: "2019-04-01", to: "2020-03-31", reviews: 30 },
      { from: "2018-04-01", to: "2019-03-31", reviews: 1 },
    ]);
    expect(rows.map(({ byYear }) => byYear)).toEqual([
      [20, 1, 0],
      [0, 3, 0],
    ]);
    expect(finding).toEqual({ clear: true, sentence: "Raised more than a year before: rude staff" });
  });

  it("can read the unhappy reviews that match no theme", async () => {
    expect((await ask("business-advice", { id: "b1" })).unhappy).toEqual({
      reviews: 27,
      withoutTheme: 3,
      withoutText: 1,
    });
    const { rows } = await ask("reviews", { business: "b1", stars: [1, 2], withoutComplaint: true });
    expect(rows.map(({ text }) => text)).toEqual([...times(2, "They fired my cousin."), ""]);
  });

  it("has its dishes by their whole names, but not its own name", async () => {
    expect((await ask("business-dishes", { id: "b1" })).rows).toMatchObject([
      {
        dish: "green curry",
        reviews: 30,
        warm: 10,
        cold: 20,
        quotes: { cold: { text: "The green curry was wrong for us." } },
      },
      { dish: "dumplings", reviews: 24, warm: 24, cold: 0 },
    ]);
  });

  it("keeps to the dates, and says so when it has no reviews", async () => {
    expect(toFix(await ask("business-advice", { id: "b1", to: "2020" }))).toEqual([]);
    expect(await ask("business-advice", { id: "b2" })).toMatchObject({ reviews: 0, rows: [] });
    expect((await ask("business-themes", { id: "b2" })).finding.sentence).toMatch(/no reviews/);
  });
});

it("without a model, a wide complaint needs a sentence that complains", async () => {
  const { ask } = await ingestRecords({
    businesses: [{}],
    reviews: [
      ...said(6, 1, "We ordered our food. The food was not good."),
      ...said(9, 1, "The food was excellent. They lost my coat.", "2021-01-01"),
      ...said(9, 5, "Fine."),
    ],
  });
  expect(toFix(await ask("business-advice", { id: "b1" }))).toMatchObject([
    { theme: "Bad food", reviews: 6, quotes: [{ text: "The food was not good." }] },
  ]);
});

describe("a business among peers", () => {
  let ask;
  const slow = (slowOnes, others) => [said(slowOnes, 2, "Slow."), said(others, 5, "Fine.")].flat();
  beforeAll(async () => {
    ({ ask } = await ingestRecords({
      businesses: times(9, THAI),
      reviews: [
        ...at(1, slow(150, 337), said(13, 1, "I want a refund.")),
        ...at(2, slow(0, 2000)),
        ...[3, 4, 5, 6, 7, 8].flatMap((n) => at(n, slow(7, 13))),
      ],
    }));
  });

  it("is not worse than them because one giant is spotless, and hears of its commonest complaint first", async () => {
    const answer = await ask("business-advice", { id: "b1" });
    expect(answer.peers).toMatchObject({ count: 8, reviewed: 7 });
    // Six peers at 35% weigh 20/30 each, and the giant at 0% weighs 2000/2010.
    expect(toFix(answer)[0]).toMatchObject({
      theme: "Long waits",
      typicalShare: expect.closeTo(1.4 / 4.995, 3),
      standsOut: false,
    });
  });

  it("is compared with the competitors that it picks", async () => {
    const asked = { id: "b1", competitors: ["b2", "b1"] };
    expect(toFix(await ask("business-advice", asked))[0]).toMatchObject({ typicalShare: 0, standsOut: true });
    expect((await ask("business-peers", asked)).rows).toMatchObject([
      { id: "b2", reviews: 2000, meanStars: 5 },
    ]);
    expect((await ask("business-standing", asked)).finding.sentence).toBe(
      "Rated below a typical peer: 4.0 stars against 5.0",
    );
    await expect(ask("business-advice", { id: "b1", competitors: "nobody" })).rejects.toMatchObject({
      parameter: "competitors",
    });
  });
});

it("with reviews dealt at random, at most 5% hear that they are worse or changing, and a planted problem is found", async () => {
  const random = seededRandom(17);
  const COMPLAINTS = {
    Slow: 0.15,
    Rude: 0.05,
    Bland: 0.1,
    Soggy: 0.08,
    Salty: 0.04,
    Stale: 0.03,
    Overpriced: 0.1,
    Filthy: 0.02,
    Noisy: 0.06,
  };
  const review = (planted) => {
    const words = Object.keys(COMPLAINTS).filter((word) => random() < 2 * COMPLAINTS[word]);
    const unhappy = random() < 0.5;
    const text = `${unhappy ? words.join(". ") : "Fine"}. ${planted ? "We were ignored, and the waiter was rude." : ""}`;
    return { text, stars: planted ? 1 : unhappy ? 2 : 5, date: random() < 0.5 ? "2019-06-01" : "2020-06-01" };
  };
  const ids = Array.from({ length: 120 }, (_, n) => n + 1);
  const { ask } = await ingestRecords({
    businesses: [...ids, 121].map((n) => ({ ...THAI, city: `Town ${n % 8}` })),
    reviews: [
      ...ids.flatMap((n) =>
        at(
          n,
          Array.from({ length: 15 + (n % 7) * 15 }, () => review(false)),
        ),
      ),
      ...at(
        121,
        Array.from({ length: 100 }, (_, n) => review(n < 20)),
      ),
    ],
  });
  let [worse, changing] = [0, 0];
  for (const id of ids.map((n) => `b${n}`)) {
    const [themes, rating] = await Promise.all(
      ["business-themes", "business-standing"].map((name) => ask(name, { id })),
    );
    worse += themes.finding.clear || rating.finding.sentence.startsWith("Rated below");
    changing += (await ask("business-trends", { id })).finding.clear;
  }
  expect(Math.max(worse, changing)).toBeLessThanOrEqual(6);
  expect(toFix(await ask("business-advice", { id: "b121" }))).toContainEqual(
    expect.objectContaining({ theme: "Rude staff", standsOut: true }),
  );
});
