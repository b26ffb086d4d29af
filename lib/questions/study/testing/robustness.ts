import { z } from "zod";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { defineQuestion } from "@/lib/questions/define";
import { themeParam } from "@/lib/questions/study/params/lexicon-params";
import { selectionOf, venueParams } from "@/lib/questions/study/params/venue-params";
import { askedTheme } from "@/lib/questions/themes/asked";
import { choice } from "@/lib/runtime/params";
import type { Finding } from "@/lib/runtime/wording";
import { survives } from "@/lib/stats/chosen-gap";
import { MIN_CLUSTERS } from "@/lib/stats/rate-gaps";
import { GROUP_NAMES, GROUP_PRESETS } from "@/lib/study/grouping/group-presets";
import { PRESETS, SECOND_PRESETS } from "@/lib/study/presets";
import { subjectOf, type Subject } from "@/lib/study/subject";
import { oddsBySecond } from "@/lib/study/testing/careful";
import { arena } from "@/lib/study/testing/comparison";
import { isClear } from "@/lib/study/testing/finding";

const CHOICES = ["preset", "second", "groups", "scope"] as const;

export type Direction = "more" | "less" | "unclear" | "cannot-tell";

export interface Specification extends Record<(typeof CHOICES)[number], string> {
  estimate: number | null;
  low: number | null;
  high: number | null;
  p: number | null;
  direction: Direction;
}

function summarise(rows: Specification[]) {
  const logs = rows.flatMap(({ estimate, direction }) =>
    estimate && direction !== "cannot-tell" ? Math.log(estimate) : [],
  );
  logs.sort((a, b) => a - b);
  const count = (direction: Direction) => rows.filter((row) => row.direction === direction).length;
  return {
    median: logs.length > 0 ? Math.exp((logs[logs.length >> 1] + logs[(logs.length - 1) >> 1]) / 2) : null,
    more: count("more"),
    less: count("less"),
    unclear: count("unclear"),
    cannotTell: count("cannot-tell"),
  };
}

/** Some of so many results look clear by chance, so the headline counts them only when one is beyond that. */
function findingOf(rows: Specification[]): Finding {
  const tried = rows.filter(({ direction }) => direction !== "cannot-tell");
  const clear = tried.some(({ p }) => p !== null && survives(p, tried.length));
  const { more, less } = summarise(rows);
  const sentence = clear
    ? `Of ${rows.length} ways to ask, ${more} find more at non-European restaurants and ${less} find less`
    : `Of ${rows.length} ways to ask, none finds more of a gap than so many tries can by chance`;
  return { clear, sentence };
}

/** For each choice, how far apart its options' median effects lie. Most decisive first. */
function influence(rows: Specification[]) {
  return CHOICES.map((name) => {
    const options = [...new Set(rows.map((row) => row[name]))].map((option) => ({
      option,
      ...summarise(rows.filter((row) => row[name] === option)),
    }));
    const medians = options.flatMap(({ median }) => median ?? []);
    return {
      choice: name,
      options,
      spread: medians.length > 0 ? Math.max(...medians) / Math.min(...medians) : 1,
    };
  }).sort((a, b) => b.spread - a.spread);
}

export const authenticityRobustness = defineQuestion({
  name: "authenticity-robustness",
  summary: "The test under every preset lexicon, second lexicon, grouping and scope",
  openEnded: true,
  needs: ["reviews", "businesses"],
  filters: ALL_FILTERS,
  params: z.object({
    effect: choice(["adjusted", "contrast"])
      .default("adjusted")
      .describe("The adjusted odds ratio, or its ratio to that in other reviews (review scope only)"),
    theme: themeParam.describe("A theme to try beside the first lexicons"),
    secondTheme: themeParam.describe("A theme to try beside the second lexicons"),
    ...venueParams,
  }),
  async run(context, { effect, theme, secondTheme, ...venues }) {
    const { dataset, engine } = context;
    function optionsOf(
      presets: Record<string, { lexicon: Subject }>,
      name: string | undefined,
      parameter: string,
    ) {
      const options = new Map(Object.entries(presets).map(([preset, { lexicon }]) => [preset, lexicon]));
      const matcher = name === undefined ? undefined : askedTheme(context, name, parameter);
      return matcher ? options.set(`theme:${matcher.theme.name}`, subjectOf(matcher)) : options;
    }
    const [firsts, secondOptions] = [
      optionsOf(PRESETS, theme, "theme"),
      optionsOf(SECOND_PRESETS, secondTheme, "secondTheme"),
    ];
    const { price, members, count } = arena(
      dataset,
      engine,
      selectionOf(context, venues),
      GROUP_NAMES.map((name) => GROUP_PRESETS[name]),
    );
    const scopes = effect === "adjusted" ? ["review", "sentence"] : ["review"];
    const [secondNames, seconds] = [[...secondOptions.keys()], [...secondOptions.values()]];
    const [all, ...secondCounts] = await count([{}, ...seconds.map((second) => ({ second }))]);
    const pairs = seconds.flatMap((second, at) => scopes.map((scope) => ({ second, at, scope })));
    const rows: Specification[] = [];
    for (const [preset, lexicon] of firsts) {
      const sets = pairs.map(({ second, scope }) => ({
        first: lexicon,
        second,
        sameSentence: scope === "sentence",
      }));
      const [first, ...boths] = await count([{ first: lexicon }, ...sets]);
      const tests = members.map((member) => oddsBySecond({ member, price, all, first }, effect));
      pairs.forEach(({ at, scope }, pair) =>
        tests.forEach((test, grouping) => {
          const odds = test({ second: secondCounts[at], both: boths[pair] });
          const enough = odds && Math.min(...odds.effectiveClusters) >= MIN_CLUSTERS;
          const { estimate = null, low = null, high = null, p = null } = odds ?? {};
          const direction = !enough
            ? "cannot-tell"
            : !isClear(odds)
              ? "unclear"
              : odds.estimate > 1
                ? "more"
                : "less";
          rows.push({
            preset,
            second: secondNames[at],
            groups: GROUP_NAMES[grouping],
            scope,
            estimate,
            low,
            high,
            p,
            direction,
          });
        }),
      );
    }
    const choices = influence(rows);
    rows.sort((a, b) => (a.estimate ?? Number.MAX_VALUE) - (b.estimate ?? Number.MAX_VALUE));
    return { total: rows.length, rows, summary: summarise(rows), choices, finding: findingOf(rows) };
  },
});
