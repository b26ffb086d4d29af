import { z } from "zod";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { leftOut } from "@/lib/corpus/filter/selection";
import { defineQuestion, reviewCount } from "@/lib/questions/define";
import { groupingOf, groupParams } from "@/lib/questions/study/params/group-params";
import {
  firstOf,
  lexiconParams,
  secondOf,
  secondParams,
  themesAmong,
} from "@/lib/questions/study/params/lexicon-params";
import { TooWide } from "@/lib/runtime/too-wide";
import { countsWithout } from "@/lib/stats/count-rows";
import { compareShares } from "@/lib/stats/two-by-two";
import { IN_A, IN_B, IN_BOTH } from "@/lib/study/grouping/groups";
import { adjustedOdds, carefulOdds } from "@/lib/study/testing/careful";
import {
  arena,
  crossTable,
  groupRates,
  groupSpread,
  shareOf,
  sizes,
  sum,
  tableWithout,
} from "@/lib/study/testing/comparison";
import { finding, NO_LIKE_REVIEWS, obstacles } from "@/lib/study/testing/finding";
import {
  describeData,
  describeGroups,
  describeLexicon,
  describeVenues,
  TEST_METHOD,
} from "@/lib/study/wording/methods";
import {
  contrastFinding,
  plainVerdict,
  usageFinding,
  type PlainEvidence,
} from "@/lib/study/wording/plain-answer";

export const authenticityTest = defineQuestion({
  name: "authenticity-test",
  path: "/api/authenticity/test",
  summary: "Among reviews that use a lexicon, does group A use a second lexicon more than group B?",
  openEnded: true,
  needs: ["reviews", "businesses"],
  filters: ALL_FILTERS,
  params: z.object({ ...lexiconParams, ...secondParams, ...groupParams }),
  example: { preset: "narrow", second: "low-standards", groups: "ten-cuisines" },
  async run(context, params) {
    const { dataset, engine, filter } = context;
    const [one, two, grouping] = [firstOf(context, params), secondOf(context, params), groupingOf(params)];
    const pair = { first: one.lexicon, second: two.lexicon };
    const {
      businesses,
      price,
      members: [member],
      count,
    } = arena(dataset, engine, one.selection, [grouping]);
    const [all, first, second, both] = await count([
      {},
      { first: pair.first },
      { second: pair.second },
      pair,
    ]);
    const bySentence = params.scope === "sentence";
    // At review scope the same-sentence version is an extra, so its limit must not cost the whole answer.
    const sentence = await count([{ ...pair, sameSentence: true }]).then(
      ([counts]) => ({ counts, refusal: null }),
      (error: unknown) => {
        if (bySentence || !(error instanceof TooWide)) throw error;
        return { counts: null, refusal: error.message };
      },
    );

    const comparison = { member, price, all, first, second, both };
    const odds = {
      ...carefulOdds(comparison),
      sameSentence: sentence.counts && adjustedOdds({ ...comparison, both: sentence.counts }),
    };
    const together = (bySentence && sentence.counts) || both;
    const table = crossTable(member, first, together);
    const spreads = [IN_A, IN_B].map((group) => groupSpread(dataset, businesses, comparison, group));
    const shared = sizes(all, member, IN_BOTH);
    const inBoth = { restaurants: shared.filter(Boolean).length, reviews: sum(shared) };
    const wording = { groups: grouping.labels, first: one.label, second: two.label };
    const warnings = obstacles(spreads, table, wording);
    const headline = bySentence
      ? { ratio: odds.sameSentence }
      : { ratio: odds.adjusted, contrast: odds.contrast };
    const found = finding({ obstacles: warnings, ...headline }, wording);
    const themes = themesAmong(context, pair.first, pair.second);
    const [[a1, a0], [b1, b0]] = table;

    const rates = {
      first: groupRates(member, all, first),
      using: groupRates(member, first, together),
      usingAnywhere: groupRates(member, first, both),
      others: groupRates(member, countsWithout(all, first), countsWithout(second, both)),
    };
    const parties = { groups: grouping.labels, first: one.name, second: two.name };
    const evidence: PlainEvidence = {
      obstacle: warnings[0] ?? (headline.ratio ? undefined : NO_LIKE_REVIEWS),
      sameSentence: bySentence,
      synthetic: dataset.report.synthetic,
      using: [rates.using[0].rate, rates.using[1].rate],
      others: [rates.others[0].rate, rates.others[1].rate],
      ratio: headline.ratio,
      unadjusted: odds.clustered,
      ...{ otherReviews: odds.otherReviews, contrast: odds.contrast },
    };
    const shares = (of: keyof typeof rates) => ({ a: shareOf(rates[of][0]), b: shareOf(rates[of][1]) });

    return {
      finding: plainVerdict(evidence, parties),
      steps: { usage: usageFinding(rates.first, parties), contrast: contrastFinding(evidence, parties) },
      shares: {
        first: shares("first"),
        using: shares("using"),
        usingAnywhere: shares("usingAnywhere"),
        others: shares("others"),
      },
      ...found,
      scope: params.scope,
      wording,
      themes,
      warnings,
      groups: {
        a: { members: grouping.a, ...spreads[0] },
        b: { members: grouping.b, ...spreads[1] },
        inBoth,
      },
      classic: compareShares(table),
      careful: {
        ...odds,
        otherTable: tableWithout(crossTable(member, all, second), crossTable(member, first, both)),
        sameSentenceTable: sentence.counts && crossTable(member, first, sentence.counts),
        sameSentenceRefusal: sentence.refusal,
      },
      methods: [
        describeData(reviewCount(context), dataset.report.synthetic, filter, leftOut(dataset, filter)),
        ...describeVenues(params),
        `The words under study are ${describeLexicon(pair.first)}. Beside them we look for ${describeLexicon(pair.second)}.`,
        describeGroups(grouping, spreads, inBoth.restaurants),
        `Among reviews that use the former, ${a1} of ${a1 + a0} in A and ${b1} of ${b1 + b0} in B use the latter in the same ${params.scope}.`,
        TEST_METHOD,
        ...themes.map(({ name, note }) => `Of "${name}": ${note}`),
        found.sentence,
      ].join(" "),
    };
  },
  table({ classic, careful }) {
    const { clustered, adjusted, sameSentence, otherReviews, contrast, allReviews } = careful;
    const [[aWith, aWithout], [bWith, bWithout]] = classic.table;
    const rows = Object.entries({
      clustered,
      adjusted,
      sameSentence,
      otherReviews,
      contrast,
      allReviews,
    }).map(([measure, odds]) => {
      const { estimate, low, high, p, standardError, df } = odds ?? {};
      return { measure, estimate, low, high, p, standardError, df };
    });
    return [
      {
        measure: "classic",
        ...classic.oddsRatio,
        p: classic.p,
        chiSquared: classic.chiSquared,
        aWith,
        aWithout,
        bWith,
        bWithout,
      },
      ...rows,
    ];
  },
});
