import { beforeAll, describe, expect, it } from "vitest";
import { ingestRecords } from "@/test/fixture";
import { describeRealData, openSample } from "@/test/real-data";

const ids = ({ rows }) => rows.map(({ id }) => id);
const review = (user_id, business_id, stars) => ({ user_id, business_id, stars });

describe("the stock queries", () => {
  let ask;
  beforeAll(async () => {
    ({ ask } = await ingestRecords({
      businesses: [
        { name: "Twin", stars: 5, review_count: 500 },
        { name: "Twin", stars: 5, review_count: 499, state: "PA" },
        { name: "apple", stars: 4.5, review_count: 900 },
        { name: "Zebra", stars: 5, review_count: 700 },
      ],
      users: [
        { review_count: 1000, average_stars: 4.01, fans: 3 },
        { review_count: 2000, average_stars: 4, fans: 1 },
        { review_count: 999, average_stars: 5 },
        { review_count: 1 },
      ],
      reviews: [
        review("u1", "b1", 5),
        review("u1", "b1", 3),
        review("u1", "b3", 4),
        review("u2", "b2", 4),
        review("u2", "b3", 2),
        review("u3", "b1", 4),
        review("stranger", "nowhere", 1),
      ],
    }));
  });

  it("gives both review totals", async () => {
    expect((await ask("review-totals")).rows).toEqual([{ reviews: 7, reviewCountSum: 2599, businesses: 4 }]);
    expect((await ask("review-totals", { state: "pa" })).rows).toEqual([
      { reviews: 1, reviewCountSum: 499, businesses: 1 },
    ]);
  });

  it("takes top-rated's thresholds as inclusive, and sorts and pages", async () => {
    expect(ids(await ask("top-rated"))).toEqual(["b4", "b1"]);
    const byName = await ask("top-rated", { minStars: 4.5, sort: "name", order: "asc", offset: 1 });
    expect([byName.total, ids(byName)]).toEqual([3, ["b1", "b4"]]);
  });

  it("finds influencers by their profiles, and says that filters do not apply", async () => {
    expect(ids(await ask("influencers"))).toEqual(["u2", "u1"]);
    expect(ids(await ask("influencers", { sort: "fans" }))).toEqual(["u1", "u2"]);
    const answer = await ask("influencers", { minAverage: 4.01, state: "PA" });
    expect([ids(answer), answer.ignoredFilters]).toEqual([["u1"], ["state"]]);
  });

  it("counts an influencer once at a business, and keeps namesakes apart", async () => {
    expect((await ask("influencer-favourites", { minInfluencers: 2 })).rows).toMatchObject([
      { id: "b3", influencers: 2, meanStars: 3 },
    ]);
    const all = await ask("influencer-favourites", { minInfluencers: 1 });
    expect(all.rows.slice(1)).toMatchObject([
      { id: "b1", influencers: 1, influencerReviews: 2, meanStars: 4 },
      { id: "b2", influencers: 1, influencerReviews: 1, meanStars: 4 },
    ]);
  });

  it("orders users by the mean of their reviews in the file, then by how many", async () => {
    const answer = await ask("users-by-average");
    expect(answer.rows.map(({ id, meanStars, reviews }) => [id, meanStars, reviews])).toEqual([
      ["u1", 4, 3],
      ["u3", 4, 1],
      ["u2", 3, 2],
    ]);
    expect(answer.reviewsWithoutAuthor).toBe(1);
    expect(ids(await ask("users-by-average", { minReviews: 2, order: "asc" }))).toEqual(["u2", "u1"]);
    expect(ids(await ask("users-by-average", { state: "PA" }))).toEqual(["u2"]);
  });

  it("names the file that a view lacks", async () => {
    await expect(ask("checkin-hours")).rejects.toThrow("yelp_academic_dataset_checkin.json");
  });
});

describeRealData("the stock queries on the real sample", () => {
  it("equal a plain scan of the JSON", async () => {
    const { ask } = await openSample();
    expect((await ask("review-totals")).rows).toEqual([
      { reviews: 70_479, reviewCountSum: 4_706_999, businesses: 52_855 },
    ]);
    expect((await ask("top-rated", { minReviews: 750 })).rows.map((row) => row.reviewCount)).toEqual([
      991, 799, 769,
    ]);
    expect((await ask("influencers")).total).toBe(249);
    expect((await ask("influencer-favourites")).total).toBe(8);
    expect((await ask("business-groups", { by: "status" })).rows[1]).toMatchObject({
      key: "open",
      businesses: 38_206,
    });
  });
});
