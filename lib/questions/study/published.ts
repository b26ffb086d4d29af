import { z } from "zod";
import { keysOfEach } from "@/lib/corpus/columns/facets";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { select } from "@/lib/corpus/filter/selection";
import { defineQuestion } from "@/lib/questions/define";
import { survives } from "@/lib/stats/chosen-gap";
import { compareShares } from "@/lib/stats/two-by-two";
import { GROUP_NAMES, GROUP_PRESETS } from "@/lib/study/grouping/group-presets";
import { PRESETS, SECOND_PRESETS } from "@/lib/study/presets";
import { groupsOfStrata, rateOf } from "@/lib/study/rates";
import { adjustedOdds, contrastOdds, unadjustedOdds } from "@/lib/study/testing/careful";
import { arena, crossTable } from "@/lib/study/testing/comparison";
import { firstOf } from "./params/lexicon-params";

/** From the highest published rate to the lowest, one choice at a time. */
const STEPS = [
  { change: "Eight words, anywhere in a word", params: { preset: "broad-substring" } },
  { change: "Only as prefixes, less denials", params: { preset: "broad" } },
  { change: "Leave out the word “really”", params: { preset: "broad", excludeForms: ["really"] } },
  { change: "Only “authentic” and “legitimate”", params: { preset: "narrow" } },
  { change: "Only restaurants", params: { preset: "narrow", restaurantsOnly: true } },
  { change: "Only lower-case “authentic”", params: { preset: "restaurants-lowercase" } },
] satisfies { change: string; params: Parameters<typeof firstOf>[1] }[];

export const publishedRates = defineQuestion({
  name: "published-rates",
  summary: "The published definitions of authenticity language, changed one choice at a time",
  openEnded: true,
  needs: ["reviews"],
  filters: ALL_FILTERS,
  params: z.object({}),
  async run(context) {
    // Some studies split reviews by category first, which counts each once for every category of its business.
    const categories = keysOfEach(context.dataset, "category");
    const rows = [];
    for (const { change, params } of STEPS) {
      const { lexicon: first, selection } = firstOf(context, params);
      const tally = await context.engine.tally([{}, { first }], "none", selection);
      const { trials: reviews, hits: matches, rate, low, high } = rateOf(tally, 1, groupsOfStrata(tally)[0]);
      let matchesPerCategory = 0;
      for (let place = 0; place < tally.businesses.length; place++)
        matchesPerCategory += tally.counts[1][place] * categories[tally.businesses[place]];
      rows.push({
        change,
        params: params as Parameters<typeof firstOf>[1],
        reviews,
        matches,
        rate,
        low,
        high,
        matchesPerCategory,
      });
    }
    return { total: rows.length, rows };
  },
});

export const publishedTests = defineQuestion({
  name: "published-tests",
  summary: "The published tests of bias, each redone with one more precaution at a time",
  openEnded: true,
  needs: ["reviews", "businesses"],
  filters: ALL_FILTERS,
  params: z.object({}),
  async run({ dataset, engine, filter }) {
    const groupings = GROUP_NAMES.filter((name) => GROUP_PRESETS[name].byCategory);
    const { price, members, count } = arena(
      dataset,
      engine,
      select(dataset, filter),
      groupings.map((name) => GROUP_PRESETS[name]),
    );
    const rows = [];
    const names = ["low-standards", "negative"] as const;
    const lexicons = names.map((name) => SECOND_PRESETS[name].lexicon);
    const [all, ...seconds] = await count([{}, ...lexicons.map((second) => ({ second }))]);
    for (const preset of ["narrow", "broad"] as const) {
      const { lexicon } = PRESETS[preset];
      const [first, ...boths] = await count([
        { first: lexicon },
        ...lexicons.map((second) => ({ first: lexicon, second })),
      ]);
      for (const [pair, name] of names.entries()) {
        const [second, both] = [seconds[pair], boths[pair]];
        for (const [at, member] of members.entries()) {
          const comparison = { member, price, all, first, second, both };
          const classic = compareShares(crossTable(member, first, both));
          const [clustered, adjusted, contrast] = [unadjustedOdds, adjustedOdds, contrastOdds].map((odds) =>
            odds(comparison),
          );
          rows.push({
            preset,
            second: name,
            groups: groupings[at],
            oddsRatio: classic.oddsRatio?.estimate ?? null,
            classicP: classic.p,
            clusteredP: clustered?.p ?? null,
            adjustedRatio: adjusted?.estimate ?? null,
            adjustedP: adjusted?.p ?? null,
            contrast: contrast?.estimate ?? null,
            contrastP: contrast?.p ?? null,
          });
        }
      }
    }
    const atFaceValue = rows.filter(({ classicP }) => classicP !== null && survives(classicP)).length;
    const withCare = rows.filter(
      ({ contrastP }) => contrastP !== null && survives(contrastP, rows.length),
    ).length;
    const sentence = `Of ${rows.length} versions of the test, ${atFaceValue} pass at face value and ${withCare} with every precaution`;
    return { total: rows.length, rows, finding: { clear: withCare > 0, sentence } };
  },
});
