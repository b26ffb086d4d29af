import { beforeAll, describe, expect, it } from "vitest";
import { normal, seededRandom } from "@/lib/stats/random";
import { drawnRows } from "@/lib/study/grouping/breakdown-names";
import { ingestRecords } from "@/test/fixture";
import { withCuisinesDealt } from "./deal";

// Every restaurant has its own taste for each of many made-up words, and cuisines are dealt at random. So each
// word is one try of a placebo, asked through the real questions.

const TRIES = 200;
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const WORDS = times(TRIES, (at) => `word${at}`);

const ASIAN = ["Thai", "Chinese", "Japanese", "Korean", "Indian", "Vietnamese", "Laotian"];
const EUROPEAN = ["Italian", "French", "Greek", "Spanish", "German", "Polish", "Irish"];
const OTHERS = ["Mexican", "Cuban", "Peruvian", "Ethiopian", "Turkish", "Lebanese", "Southern", "Brazilian"];
const CUISINES = [...ASIAN, ...EUROPEAN, ...OTHERS];
const NOUNS = ["food", "dish", "decor", "staff"];
const THEME_WORDS = ["cheap", "basic", "dirty", "exotic"];

function world(random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const [businesses, reviews] = [[], []];
  for (let business = 1; business <= 300; business++) {
    const cuisine = random() < 0.4 ? pick(["Thai", "Italian", "Mexican"]) : pick(CUISINES);
    const asian = ASIAN.includes(cuisine);
    businesses.push({ categories: `Restaurants, ${cuisine}`, state: pick(["FL", "PA", "TN", "MO", "IN"]) });
    const habits = [...WORDS, ...THEME_WORDS].map((word) => ({
      word,
      chance: 0.04 * Math.exp(0.8 * normal(random)),
      noun: pick(NOUNS),
    }));
    const opened = 2010 + Math.floor(6 * random());
    for (let left = Math.ceil(18 * Math.exp(0.8 * normal(random))); left > 0; left--) {
      const year = opened + Math.floor(3 * random());
      const said = habits
        .filter(({ chance }) => random() < chance)
        .map(({ word, noun }) => `${word} ${random() < 0.6 ? noun : pick(NOUNS)}`);
      const authentic = random() < 0.4;
      const planted = [
        authentic && "authentic",
        random() < (cuisine === "Thai" ? 0.3 : 0.05) && "thaiword",
        random() < (asian && authentic ? 0.3 : 0.05) && "slight",
        random() < (cuisine === "Italian" ? 0.3 : 0.03) && "elegant",
        random() < (year < 2013 ? 0.3 : 0.05) && "dated",
        random() < 0.2 && `pointed ${asian && random() < 0.5 ? "decor" : pick(NOUNS)}`,
      ].filter(Boolean);
      reviews.push({
        business_id: `b${business}`,
        stars: pick([1, 2, 3, 4, 5]),
        date: `${year}-06-15 12:00:00`,
        text: `${[...said, ...planted, "Fine"].join(". ")}.`,
      });
    }
  }
  return { businesses, reviews };
}

let ask, dataset;
beforeAll(async () => {
  ({ ask, dataset } = await ingestRecords(world(seededRandom(1))));
});

const headline = async (name, params) => (await ask(name, params)).finding;
const step = async (name, params) => (await ask("authenticity-test", params)).steps[name];

const HEADLINES = {
  cuisines: [(terms) => headline("authenticity", { terms }), "thaiword", /often of Thai food/],
  "the main cuisines": [
    (terms) => headline("authenticity", { terms, largest: 10 }),
    "thaiword",
    /often of Thai food/,
  ],
  regions: [(terms) => headline("authenticity", { terms, by: "region" }), "slight", /often of Asian food/],
  years: [(terms) => headline("words-over-time", { terms: `${terms},fine` }), "dated", /often in 201[012] /],
  "odds against a reference": [
    (terms) => headline("adjusted-odds", { terms, by: "cuisine", reference: "Italian", minReviews: 200 }),
    "thaiword",
    /more often of Thai food than of Italian food/,
  ],
  "the verdict": [
    (secondTerms) => headline("authenticity-test", { secondTerms, a: "Asia", b: "Europe" }),
    "slight",
    /^Reviews of Asia.* say “slight” more often\. Of 100 reviews that say “authentic”, about (2[7-9]|3[0-3]) also/,
  ],
  "the word's own part": [
    (secondTerms) => step("contrast", { secondTerms, a: "Asia", b: "Europe" }),
    "slight",
    /^The gap in “slight” is wider in reviews that say “authentic”$/,
  ],
  "who uses the word": [(terms) => step("usage", { terms }), "slight", /^About 1\d in 100 reviews of Asian/],
  "what it is said of": [
    (terms) => headline("authenticity-said-of", { terms }),
    "pointed",
    /^“pointed” is said of the decor more often at Asian/,
  ],
};

async function shareOfClaims(tries, findingOf) {
  let claims = 0;
  for (const each of tries) if ((await findingOf(each)).clear) claims++;
  return claims / tries.length;
}

describe.each(Object.entries(HEADLINES))("the headline of %s", (_, [findingOf, planted, sentence]) => {
  it("claims a difference in at most 7% of placebos", async () => {
    expect(await shareOfClaims(WORDS, findingOf)).toBeLessThanOrEqual(0.07);
  });

  it("names a planted difference", async () => {
    expect(await findingOf(planted)).toMatchObject({
      clear: true,
      sentence: expect.stringMatching(sentence),
    });
  });
});

describe("the headlines of the study's themes", () => {
  it.each([
    ["authenticity-themes", {}],
    ["themes-by-region", { minReviews: 1200 }],
  ])("claim a difference in at most 7% of new deals of the cuisines: %s", async (name, params) => {
    const random = seededRandom(2);
    const dealt = async () => (await withCuisinesDealt(dataset, random)(name, params)).finding;
    expect(await shareOfClaims(WORDS, dealt)).toBeLessThanOrEqual(0.07);
  });

  it("name the planted theme, and no other", async () => {
    expect((await headline("authenticity-themes", {})).sentence).toBe(
      "European restaurants are called “elegant” more often",
    );
    expect((await headline("themes-by-region", { reference: "Asia" })).sentence).toBe(
      "European food is called “elegant” more often than Asian, like for like",
    );
  });
});

it("names only cuisines that the chart draws, on more than a handful of reviews", async () => {
  const { rows, finding } = await ask("authenticity", { terms: "thaiword" });
  const named = rows.filter(({ key }) => finding.sentence.includes(`of ${key} food`));
  expect(rows.length).toBeGreaterThan(drawnRows(rows).length);
  expect(named).toHaveLength(2);
  expect(drawnRows(rows)).toEqual(expect.arrayContaining(named));
  expect(Math.min(...named.map(({ reviews }) => reviews))).toBeGreaterThanOrEqual(50);
});
