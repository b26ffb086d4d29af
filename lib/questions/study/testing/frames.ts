import { z } from "zod";
import { facet } from "@/lib/corpus/columns/facets";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { defineQuestion } from "@/lib/questions/define";
import { minReviews } from "@/lib/questions/study/params/breakdown-params";
import { firstOf, lexiconParams, secondParams } from "@/lib/questions/study/params/lexicon-params";
import { page, paging } from "@/lib/runtime/params";
import { SECOND_PRESETS } from "@/lib/study/presets";
import { flatRate, groupsOfBusinesses, rateOf, rateRows } from "@/lib/study/rates";
import { cuisineOf } from "@/lib/taxonomy/cuisines";

export const authenticityFrames = defineQuestion({
  name: "authenticity-frames",
  summary:
    "For each cuisine, the share of reviews that use a lexicon with rough words, and with refined ones",
  openEnded: true,
  needs: ["reviews", "businesses"],
  filters: ALL_FILTERS,
  params: z.object({ ...lexiconParams, scope: secondParams.scope, minReviews, ...paging(200) }),
  async run(context, params) {
    const { dataset, engine } = context;
    const { lexicon: first, selection } = firstOf(context, params);
    const pairs = [SECOND_PRESETS.rough, SECOND_PRESETS.refined].map(({ lexicon }) => ({
      first,
      second: lexicon,
      sameSentence: params.scope === "sentence",
    }));
    const tally = await engine.tally([{}, { first }, ...pairs], "none", selection);
    const cuisines = groupsOfBusinesses(dataset, tally, facet(dataset, "cuisine"));
    const rows = rateRows(dataset, tally, cuisines).map(({ group, row }) => {
      const [rough, refined] = [2, 3].map((set) => rateOf(tally, set, group));
      return {
        key: group.key,
        region: cuisineOf(group.key)?.region ?? null,
        reviews: row.reviews,
        matches: row.matches,
        carriedBy: row.carriedBy,
        rough: rough.hits,
        roughRate: rough.rate,
        roughLow: rough.low,
        roughHigh: rough.high,
        refined: refined.hits,
        refinedRate: refined.rate,
        refinedLow: refined.low,
        refinedHigh: refined.high,
      };
    });
    const large = rows.filter(({ reviews }) => reviews >= params.minReviews);
    return page(
      large.sort((a, b) => b.matches - a.matches || b.reviews - a.reviews),
      params,
    );
  },
  table: ({ rows }) => rows.map(flatRate),
});
