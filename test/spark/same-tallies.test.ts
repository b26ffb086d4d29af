import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { exportParquet } from "@/lib/build/export/parquet";
import { localSource } from "@/lib/questions/source";
import { PRESETS, SECOND_PRESETS } from "@/lib/study/presets";
import { lexiconOf, MAX_TERMS, NEGATIONS } from "@/lib/text/lexicon";
import { temporaryFolder } from "@/test/fixture";
import { describeRealData, openSample } from "@/test/real-data";
import { lexicons, reviewTexts } from "@/test/study/oracle";
import { demoFiles, expectSameCounts, filesOf, onSpark, onSqlite } from "./sources";

const [FIRSTS, SECONDS] = [PRESETS, SECOND_PRESETS].map((presets) =>
  Object.values(presets).map(({ lexicon }) => lexicon),
);

const alone = (all) => ({ sets: all.map((first) => ({ first })), lexicons: all });

const paired = (firsts, seconds) =>
  firsts.flatMap((first) =>
    seconds.flatMap((second) => [false, true].map((sameSentence) => ({ first, second, sameSentence }))),
  );

const withEveryOption = (lexicon) =>
  NEGATIONS.flatMap((negation) =>
    [false, true].map((caseSensitive) => ({ ...lexicon, negation, caseSensitive })),
  );

const onBoth = async (files) => [await onSpark(files), await onSqlite(files)];

function presetTests(open, optionedPresets = FIRSTS) {
  let sources;
  beforeAll(async () => void (sources = await open()));

  it("agree on every preset, and every pair of them in a review and in a sentence", async () => {
    const { sets, lexicons } = alone([...FIRSTS, ...SECONDS]);
    const totals = await expectSameCounts(sources, {
      sets: [{}, ...sets, ...paired(FIRSTS, SECONDS)],
      lexicons,
    });
    expect(totals.filter((total) => total > 0).length).toBeGreaterThan(60);
  });

  it("agree under every split and filter, without another job", async () => {
    const before = sources[0].jobs.started;
    const filters = [
      {},
      { region: ["Asia"], stars: [1, 5] },
      { from: "2015-01-01", to: "2018-12-31" },
      { to: "2016-12-31" },
    ];
    for (const split of ["none", "stars", "year", "stars-and-length"])
      for (const filter of filters) await expectSameCounts(sources, { ...alone(FIRSTS), split, filter });
    expect(sources[0].jobs.started).toBe(before);
  });

  it("agree between dates that are not whole years", async () => {
    const filter = { from: "2016-02-29", to: "2019-07-04" };
    await expectSameCounts(sources, { sets: [{}, { first: FIRSTS[1] }], split: "year", filter });
  });

  it("agree on the presets under every option", async () => {
    const optioned = optionedPresets.flatMap(withEveryOption);
    const excluding = FIRSTS.map((lexicon) => ({
      ...lexicon,
      exclude: ["not bad", "*fake*"],
      excludeForms: ["really", "authentically", "real deal"],
    }));
    await expectSameCounts(sources, alone([...optioned, ...excluding]));
  });

  it.each(["authenticity", "authenticity-test", "authenticity-robustness", "published-rates"])(
    "give the same answer to %s",
    async (name) => expect(await sources[0].ask(name)).toEqual(await sources[1].ask(name)),
  );
}

describe("the engines, on the demo data as JSON", () => presetTests(() => onBoth(demoFiles(8000))));

describeRealData("the engines, on the real sample as exported Parquet", () =>
  presetTests(
    async () => {
      const [sample, folder] = [await openSample(), temporaryFolder()];
      await exportParquet(sample.dataset, folder);
      const spark = await onSpark({
        businesses: join(folder, "businesses.parquet"),
        reviews: join(folder, "reviews.parquet"),
      });
      return [spark, { ...sample, ...localSource(sample.dataset) }];
    },
    FIRSTS.slice(0, 2),
  ),
);

describe("the engines, on made-up texts", () => {
  // Each review has a business of its own, so that equal tallies mean the very same reviews.
  const eachApart = (texts) =>
    onBoth(
      filesOf({
        businesses: texts.map(() => ({})),
        reviews: texts.map((text, at) => ({ text, business_id: `b${at + 1}` })),
      }),
    );

  it("agree on 120 seeded random lexicons", async () => {
    const sources = await eachApart(fc.sample(reviewTexts, { seed: 3, numRuns: 400 }));
    for (const seed of [1, 2, 3, 4]) {
      const drawn = fc.sample(lexicons, { seed, numRuns: 30 });
      const { sets } = alone(drawn);
      const pairs = paired(drawn.slice(0, 6), drawn.slice(6, 12));
      const totals = await expectSameCounts(sources, { sets: [...sets, ...pairs], lexicons: drawn });
      expect(totals.filter((total) => total > 0).length).toBeGreaterThan(30);
    }
  });

  it("agree on other scripts, separate accents, odd spaces and lengths in code units", async () => {
    const sources = await eachApart([
      "İSTANBUL ıstanbul, not STRASSE or Straße; ΟΔΟΣ οδός \u212aelvin",
      "한국 음식은 진짜. 하나 \u1112\u1161\u11ab",
      "がぎ寿司 パン, не Борщ й ЁЖ",
      "𝒂real real𝒂 𐐀real 🌮real 𐐀𐐨 re\u0301\u0323al",
      "not\u2000real, not\u2001real, \u2001cheap. not\u00a0real",
      "St\u0301. real éSt. cheap Mr. real 4.5 cheap… real\rcheap",
      "real. Deal cheap; ha ha ha! casino real, NO REAL, non t real, isn ’t so very real",
      "not a a a a a a real; not a a a a a a a cheap",
      "\u0000real\u0000 \u0301 ~real real_",
      "",
      "Isnt real; it´s NOT Joe’s real A+ 4.5/5 :-) ;'( <3 $5 no where real - not a - real 👍🏽 wouldn't've real",
      "isn&#39;t real<br />deal &amp;amp; <B>re</B>al &#x1F32E; &#146; &#0; &nope; &eacute; R&B; <sigh> real",
      "isnâ€™t real cafÃ© â€œrealâ€ isnÃ¢â‚¬â„¢t real ðŸŒ® CAFÉ” Ð±Ð¾Ñ€Ñ‰",
      ...[124, 125, 249, 250, 499, 500].map((count) => "🌮".repeat(count)),
      ...[249, 250, 999, 1000].map((count) => "é".repeat(count)),
      `${"not very real and cheap. ".repeat(4000)}${"e".repeat(50_000)}`,
    ]);
    const terms =
      "istanbul,stra*,ΟΔΟΣ,kelvin,하*,*국,*식*,かき*,борщ,*ж,𐐨*,real,real deal,ha ha,joe's,a+,4.5/5,:),$5,👍,🌮,cafe,isn't,br,amp".split(
        ",",
      );
    const all = [lexiconOf(terms), lexiconOf(["*a*", "*Ο*"], { excludeForms: ["real", "οδοσ"] })].flatMap(
      withEveryOption,
    );
    const sets = [{}, ...alone(all).sets, ...paired(all.slice(0, 6), [lexiconOf(["cheap"])])];
    await expectSameCounts(sources, { sets, lexicons: all });
  });

  it("agree on the longest lexicon allowed", async () => {
    const sources = await eachApart(["w7 and x", "w198 x, w199", "not w3", "w4x"]);
    const terms = Array.from({ length: MAX_TERMS }, (_, at) => (at % 2 ? `w${at}` : `w${at} x*`));
    const exclude = terms.map((term) => `q${term}`);
    expect(
      await expectSameCounts(sources, alone([lexiconOf(terms, { negation: "ignore", exclude })])),
    ).toEqual([2]);
  });
});
