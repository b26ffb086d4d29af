import { z } from "zod";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { defineQuestion } from "@/lib/questions/define";
import { groupingOf, groupParams } from "@/lib/questions/study/params/group-params";
import { studyThemes } from "@/lib/questions/study/params/study-themes";
import { selectionOf, venueParams } from "@/lib/questions/study/params/venue-params";
import { listed } from "@/lib/runtime/wording";
import { IN_A, IN_B } from "@/lib/study/grouping/groups";
import { againstReference } from "@/lib/study/testing/against-reference";
import { arena, groupRates, placesIn, shareOf } from "@/lib/study/testing/comparison";
import { clearAmong } from "@/lib/study/wording/breakdown-finding";
import { saidMore } from "@/lib/study/wording/plain-answer";

export const authenticityThemes = defineQuestion({
  name: "authenticity-themes",
  summary:
    "How often each of two groups is called cheap, plain, dirty, elegant and exotic, in all its reviews",
  openEnded: true,
  needs: ["reviews", "businesses"],
  filters: ALL_FILTERS,
  params: z.object({ ...groupParams, ...venueParams }),
  async run(context, params) {
    const grouping = groupingOf(params);
    const { labels } = grouping;
    const themes = studyThemes(context).filter(({ theme }) => theme !== "authentic");
    const { price, members, count } = arena(context.dataset, context.engine, selectionOf(context, params), [
      grouping,
    ]);
    const [member] = members;
    const [all, ...found] = await count([{}, ...themes.map(({ subject }) => ({ first: subject }))]);
    const [a, b] = [IN_A, IN_B].map((group) => placesIn(member, group));
    const compared = themes.map((theme, at) => ({
      ...theme,
      ...againstReference({ price, all, hits: found[at] }, a, b),
      rates: groupRates(member, all, found[at]),
    }));
    // The chart shows plain shares, so a headline must not say the opposite of them.
    const { tried, clear } = clearAmong(compared);
    const visible = clear.filter(({ odds, rates }) => odds.logOdds > 0 === rates[0].rate > rates[1].rate);
    const [ofA, ofB] = [true, false].map((more) =>
      visible.filter(({ odds }) => odds.logOdds > 0 === more).map(({ name }) => name),
    );
    const words = (names: typeof ofA) => listed(names.map((name) => name.words));
    const sentence =
      ofA.length > 0
        ? `${saidMore(labels[0], ofA, words(ofA))}${ofB.length > 0 ? `; ${labels[1]} ones, ${words(ofB)}` : ""}`
        : ofB.length > 0
          ? saidMore(labels[1], ofB, words(ofB))
          : tried > 0
            ? "No clear difference in what else the two groups are called"
            : "Too few reviews to compare what else the two groups are called";
    return {
      total: compared.length,
      rows: compared.map(({ theme, asked, rates, figures: { estimate, low, high, p } }) => ({
        theme,
        a: shareOf(rates[0]),
        b: shareOf(rates[1]),
        ...{ estimate, low, high, p },
        clear: visible.some((row) => row.theme === theme),
        params: asked,
      })),
      labels,
      finding: { clear: visible.length > 0, sentence },
    };
  },
  table: ({ rows, labels }) =>
    rows.flatMap(({ theme, a, b, estimate, p }) =>
      [a, b].map((share, side) => ({ theme, group: labels[side], ...share, oddsRatio: estimate, p })),
    ),
});
