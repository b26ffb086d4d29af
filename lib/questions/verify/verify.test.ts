import { expect, it } from "vitest";
import { localSource } from "@/lib/questions/source";
import { ingestRecords } from "@/test/fixture";
import { describeRealData, openSample } from "@/test/real-data";
import { verify } from "./verify";

const hereOf = ({ rows }) => Object.fromEntries(rows.map(({ definition, here }) => [definition, here]));

it("measures each figure on the database, and leaves blank what is not loaded", async () => {
  const { dataset } = await ingestRecords({
    businesses: [
      { review_count: 10, categories: "Restaurants, Thai" },
      { review_count: 20, is_open: 0 },
    ],
    reviews: [{ stars: 5, text: "Authentic" }, { stars: 3 }, { stars: 1 }],
  });
  const verified = await verify(localSource(dataset));
  expect(verified.wholeRelease).toBe(false);
  expect(hereOf(verified)).toMatchObject({
    Reviews: 3,
    "Mean review_count of a business": 15,
    "Its standard deviation": 7.07,
    "Their standard deviation": 2,
    "Closed businesses": 1,
    "% of Thai restaurants' reviews that match narrow": 33,
    "Users with over 750 reviews and an average over 4": null,
  });
});

describeRealData("verify on the real sample", () => {
  it("finds the three top-rated businesses as published, and knows that this is a part", async () => {
    const verified = await verify(localSource((await openSample()).dataset));
    expect(
      verified.rows
        .filter(({ definition }) => definition.startsWith("Review count of"))
        .map(({ here }) => here),
    ).toEqual([991, 799, 769]);
    expect(hereOf(verified)).toMatchObject({
      "Open businesses": 38206,
      "Reviews that match the preset broad": 15295,
    });
    expect(verified.wholeRelease).toBe(false);
  });
});
