import { z } from "zod";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { defineQuestion } from "@/lib/questions/define";
import { groupingOf, groupParams } from "@/lib/questions/study/params/group-params";
import { firstOf, lexiconParams, secondOf, secondParams } from "@/lib/questions/study/params/lexicon-params";
import { IN_A, IN_B } from "@/lib/study/grouping/groups";
import { FIXED_STRATA, starsOf } from "@/lib/study/tally";
import { arena, byStratum } from "@/lib/study/testing/comparison";
import { BAND_NAMES, STAR_BANDS } from "@/lib/taxonomy/star-bands";

export const authenticityBands = defineQuestion({
  name: "authenticity-bands",
  summary: "Each group's use of two lexicons in low, neutral and high reviews",
  openEnded: true,
  needs: ["reviews", "businesses"],
  filters: ALL_FILTERS,
  params: z.object({ ...lexiconParams, ...secondParams, ...groupParams }),
  async run(context, params) {
    const { lexicon: first, selection } = firstOf(context, params);
    const second = secondOf(context, params).lexicon;
    const grouping = groupingOf(params);
    const {
      members: [member],
      count,
    } = arena(context.dataset, context.engine, selection, [grouping]);
    const counts = await count([
      {},
      { first },
      { second },
      { first, second, sameSentence: params.scope === "sentence" },
    ]);
    const rows = (
      [
        ["a", IN_A],
        ["b", IN_B],
      ] as const
    ).flatMap(([group, bit], side) => {
      const strata = FIXED_STRATA["stars-and-length"];
      const sums = counts.map((each) => byStratum(each, member, bit, strata.length));
      return BAND_NAMES.map((band) => {
        const inBand = strata.filter((stratum) => STAR_BANDS[band].includes(starsOf(stratum)));
        const [reviews, matches, secondMatches, both] = sums.map((each) =>
          inBand.reduce((all, stratum) => all + each[stratum], 0),
        );
        const [rate, secondRate, bothRate] = [matches, secondMatches, both].map((part) =>
          reviews > 0 ? part / reviews : null,
        );
        return {
          group,
          label: grouping.labels[side],
          band,
          reviews,
          matches,
          secondMatches,
          both,
          rate,
          secondRate,
          bothRate,
        };
      });
    });
    return { total: rows.length, rows };
  },
});
