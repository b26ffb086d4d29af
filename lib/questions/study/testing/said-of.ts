import { z } from "zod";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { defineQuestion } from "@/lib/questions/define";
import { groupingOf, groupParams } from "@/lib/questions/study/params/group-params";
import { firstOf, lexiconParams } from "@/lib/questions/study/params/lexicon-params";
import type { ClusteredRate } from "@/lib/stats/clustered-rate";
import { clearRateGap } from "@/lib/stats/rate-gaps";
import { withinGroup } from "@/lib/study/grouping/groups";
import { TARGET_NAMES, TARGETS } from "@/lib/study/quoting/targets";
import { rateAmong, usesInContext, type Use } from "@/lib/study/quoting/uses-in-context";
import { shareOf } from "@/lib/study/testing/comparison";

export const authenticitySaidOf = defineQuestion({
  name: "authenticity-said-of",
  summary: "What a lexicon is said of in each of two groups, and how warm those sentences are",
  openEnded: true,
  needs: ["reviews", "businesses"],
  filters: ALL_FILTERS,
  params: z.object({ ...lexiconParams, ...groupParams }),
  async run(context, params) {
    const { dataset, engine } = context;
    const { lexicon, name, selection } = firstOf(context, params);
    const grouping = groupingOf(params);
    const { labels } = grouping;
    const draw = (group: "a" | "b") =>
      usesInContext(dataset, engine, lexicon, withinGroup(dataset, selection, grouping, group));
    const sides = [await draw("a"), await draw("b")];
    const { toned } = sides[0];
    const ratesOf = (test: (use: Use) => boolean, among: (use: Use) => boolean = () => true) =>
      sides.map(({ uses }) => rateAmong(uses.filter(among), test));
    const shares = ([a, b]: ClusteredRate[]) => ({ a: shareOf(a), b: shareOf(b) });
    const targets = TARGET_NAMES.map((target) => {
      const isOf = (use: Use) => use.target === target;
      return { target, rates: ratesOf(isOf), warm: ratesOf(({ warm }) => warm, isOf) };
    });
    const warmth = ratesOf(({ warm }) => warm);

    const named = targets.filter(({ target }) => target !== "unsaid");
    const questions = [
      ...named.map(({ target, rates }) => ({ rates, how: `said of ${TARGETS[target].toLowerCase()}` })),
      ...(toned ? [{ rates: warmth, how: "said warmly" }] : []),
    ].map(({ rates, how }, _, all) => ({
      how,
      ...clearRateGap(
        rates.map((rate, side) => ({ rate, side })),
        { searches: all.length },
      ),
    }));
    const [widest] = questions
      .flatMap(({ how, gap }) =>
        gap ? { how, side: gap.top.side, size: gap.top.value - gap.bottom.value } : [],
      )
      .sort((a, b) => b.size - a.size);
    const sentence = widest
      ? `${name.words} is ${widest.how} more often at ${labels[widest.side]} restaurants`
      : questions[0].compared > 1
        ? `No clear difference in what ${name.words} is said of${toned ? ", or how warmly" : ""}`
        : `What ${name.words} is said of: too few reviews to compare`;
    return {
      total: targets.length,
      rows: targets.map(({ target, rates, warm }) => ({
        target,
        ...shares(rates),
        warm: toned ? shares(warm) : null,
      })),
      warm: toned ? shares(warmth) : null,
      labels,
      matches: sides.map(({ total }) => total),
      read: sides.map(({ uses }) => uses.length),
      finding: { clear: widest !== undefined, sentence },
    };
  },
  table: ({ rows, labels }) =>
    rows.flatMap((row) =>
      (["a", "b"] as const).map((side, at) => ({
        target: row.target,
        group: labels[at],
        ...row[side],
        warm: row.warm?.[side].matches,
      })),
    ),
});
