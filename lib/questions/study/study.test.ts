import { beforeAll, describe, expect, it } from "vitest";
import { CUISINES, cuisineOf } from "@/lib/taxonomy/cuisines";
import { ingestRecords } from "@/test/fixture";
import { describeRealData, openSample, sampleRecords } from "@/test/real-data";

describe("bad input to the study", () => {
  let ask;
  beforeAll(async () => ({ ask } = await ingestRecords({ businesses: [{}], reviews: [{}] })));

  it.each([
    [{ terms: "" }, "terms", "the lexicon is empty"],
    [{ terms: " , " }, "terms", "the lexicon is empty"],
    [{ terms: "soup,*" }, "terms", '"*" has no letters'],
    [{ terms: Array.from({ length: 201 }, (_, at) => `w${at}`).join() }, "terms", "limit of 200"],
    [{ terms: "soup", preset: "narrow" }, "terms", "not both"],
    [{ secondTerms: "**" }, "secondTerms", "has no letters"],
    [{ exclude: "a*b" }, "exclude", "has a * inside"],
    [{ preset: "wide" }, "preset", '"wide" is not one of default'],
    [{ cuisine: "Martian" }, "cuisine", '"Martian" is not a cuisine'],
    [{ a: "Martian", b: "Europe" }, "a", '"Martian" is not a cuisine or a region'],
    [{ a: "Thai" }, "b", "the group is empty"],
    [{ a: "Thai", b: "thai" }, "b", "in both groups"],
    [{ from: "2020-02-30" }, "from", "must be a date"],
    [{ from: "2021", to: "2020" }, "from", "is after"],
    [{ term: "soup" }, "term", 'Unknown parameter "term"'],
  ])("refuses %j at its field", async (input, parameter, cause) => {
    await expect(ask("authenticity-test", input)).rejects.toMatchObject({
      status: 400,
      parameter,
      message: expect.stringContaining(cause),
    });
  });
});

describe("the test's finding", () => {
  // Forty restaurants a side. Of each one's 40 reviews, 20 say "authentic".
  const world = (cheapWith, cheapWithout) => {
    const businesses = Array.from({ length: 80 }, (_, at) => ({
      categories: `Restaurants, ${at < 40 ? "Thai" : "French"}`,
    }));
    const reviews = businesses.flatMap((_, at) =>
      Array.from({ length: 40 }, (_, n) => {
        const cheap = n % 20 < (n < 20 ? cheapWith : cheapWithout)[at < 40 ? 0 : 1];
        return {
          business_id: `b${at + 1}`,
          text: `${n < 20 ? `Authentic ${at < 40 ? "curry" : "wine"}` : "Good"}${cheap ? " and cheap" : ""}.`,
        };
      }),
    );
    return ingestRecords({ businesses, reviews });
  };

  it("ties a gap to the words when the other reviews lack it", async () => {
    const { ask } = await world([10, 4], [4, 4]);
    const { verdict, sentence, careful, methods } = await ask("authenticity-test");
    expect(verdict).toBe("gap-with-the-words");
    expect(careful.contrast.estimate).toBeCloseTo(4, 4);
    expect(sentence).toContain("are associated with 4.00 times the odds");
    expect(methods).toContain("400 of 800 in A and 160 of 800 in B");

    const { rows, summary } = await ask("authenticity-robustness");
    expect(rows).toHaveLength(5 * 8 * 4 * 2);
    // Three second lexicons hold "cheap", and the lower-case preset misses "Authentic".
    expect(summary).toMatchObject({ more: 4 * 3 * 4 * 2, less: 0, unclear: 0 });
    expect(summary.median).toBeCloseTo(4, 4);

    const words = (await ask("authenticity-words", { top: 1 })).rows;
    expect(words).toMatchObject([
      { word: "curry", reviewsA: 800, reviewsB: 0 },
      { word: "wine", reviewsB: 800 },
    ]);
    const [published] = (await ask("published-tests")).rows;
    expect(published).toMatchObject({
      preset: "narrow",
      second: "low-standards",
      oddsRatio: expect.closeTo(4),
      contrast: expect.closeTo(4),
    });
  });

  it.each([
    ["gap-either-way", [10, 4], [10, 4], "may go with the cuisine"],
    ["no-clear-gap", [4, 4], [4, 4], "not clearly more or less common"],
    ["cannot-tell", [4, 0], [4, 4], "none of the 800 European reviews"],
  ])("is %s", async (verdict, cheapWith, cheapWithout, words) => {
    const { ask } = await world(cheapWith, cheapWithout);
    expect(await ask("authenticity-test")).toMatchObject({
      verdict,
      sentence: expect.stringContaining(words),
    });
  });

  it("cannot tell from too few restaurants", async () => {
    const businesses = Array.from({ length: 6 }, (_, at) => ({
      categories: `Restaurants, ${at < 3 ? "Thai" : "French"}`,
    }));
    const reviews = businesses.flatMap((_, at) =>
      ["Authentic.", "Authentic, cheap."].map((text) => ({ business_id: `b${at + 1}`, text })),
    );
    const { ask } = await ingestRecords({ businesses, reviews });
    expect((await ask("authenticity-test")).sentence).toContain("too few restaurants (3, worth 3.0");
  });
});

it("never ranks a group first on four reviews out of five", async () => {
  const reviews = [
    ...Array.from({ length: 5 }, (_, at) => ({ business_id: "b1", text: at < 4 ? "Authentic" : "Good" })),
    ...Array.from({ length: 50 }, (_, at) => ({ business_id: "b2", text: at < 5 ? "Authentic" : "Good" })),
  ];
  const { ask } = await ingestRecords({ businesses: [{ state: "ID" }, { state: "PA" }], reviews });
  expect((await ask("authenticity", { by: "state" })).rows.map(({ key }) => key)).toEqual(["PA", "ID"]);
});

it("gives each category to one cuisine, by its whole name", () => {
  const categories = CUISINES.flatMap((cuisine) => cuisine.categories);
  expect(new Set(categories).size).toBe(categories.length);
  expect(
    ["Szechuan", "tuscan", "Latin American", "Traditional Chinese Medicine"].map(
      (name) => cuisineOf(name)?.name,
    ),
  ).toEqual(["Chinese", "Italian", "Latin American", undefined]);
});

describeRealData("the study on the real sample", () => {
  let ask;
  beforeAll(async () => ({ ask } = await openSample()));

  it.each([
    [{ terms: "*authentic*" }, 1207],
    [{ preset: "narrow" }, 1248],
    [{ preset: "broad" }, 15295],
  ])("matches %j in %i reviews", async (lexicon, matches) => {
    expect((await ask("authenticity", lexicon)).total).toMatchObject({ reviews: 70479, matches });
  });

  it("warns that real* is mostly really, and of nothing for the presets meant as stems", async () => {
    expect((await ask("authenticity", { terms: "real*" })).surprises).toEqual([
      { term: "real*", form: "really", reviews: 12251, typed: "real", typedReviews: 1614 },
    ]);
    expect((await ask("authenticity", { terms: "*eleg*,authentic*,cheap*" })).surprises).toEqual([]);
  });

  it("names the business that weighs heavily on a group without carrying it", async () => {
    const { groups } = await ask("authenticity-test");
    // A scan of the JSON finds 5,778 reviews of it.
    expect(groups.a.all).toMatchObject({
      carriedBy: null,
      weighsHeavily: { name: "Reading Terminal Market", share: 5778 / groups.a.all.reviews },
    });
    const rest = await ask("authenticity-test", { without: groups.a.all.weighsHeavily.id });
    expect(rest.groups.a.all.reviews).toBe(groups.a.all.reviews - 5778);
  });

  it("names the market hall that carries Chinese", async () => {
    const { rows } = await ask("authenticity", { cuisine: "Chinese" });
    expect(rows.find(({ key }) => key === "Chinese").carriedBy).toMatchObject({
      name: "Reading Terminal Market",
      share: expect.closeTo(0.76),
    });
    expect((await ask("authenticity-test", { a: "Chinese", b: "Italian" })).sentence).toContain(
      "Reading Terminal Market",
    );
  });

  it("gives statsmodels' figures for the ten cuisines", async () => {
    const { classic, careful } = await ask("authenticity-test", {
      preset: "narrow",
      second: "low-standards",
      groups: "ten-cuisines",
    });
    expect(classic.table).toEqual([
      [54, 596 - 54],
      [16, 175 - 16],
    ]);
    expect(careful.otherTable).toEqual([
      [1306, 16319 - 1306],
      [553, 8993 - 553],
    ]);
    expect(careful.allReviews).toMatchObject({
      logOdds: expect.closeTo(0.279, 3),
      naiveStandardError: expect.closeTo(0.052, 3),
      uncorrectedStandardError: expect.closeTo(0.235, 3),
    });
  });

  it("has a cuisine for every restaurant category that is named for a people or place", async () => {
    const lists = (await sampleRecords("business")).map(({ categories }) => categories?.split(", ") ?? []);
    const categories = new Set(lists.filter((list) => list.includes("Restaurants")).flat());
    const unmapped = [...categories].filter(
      (name) => /(ese|ian|an|ish|ch|ic|i|ino|ek|ine)$/.test(name) && !cuisineOf(name),
    );
    expect(unmapped.sort()).toEqual([
      "Breakfast & Brunch",
      "Naturopathic/Holistic",
      "Reiki",
      "Traditional Chinese Medicine",
      "Vegan",
      "Vegetarian",
    ]);
  });
});
