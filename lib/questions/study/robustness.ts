import { z } from "zod";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { select } from "@/lib/corpus/filter/selection";
import { defineQuestion } from "@/lib/questions/define";
import { choice } from "@/lib/runtime/params";
import { GROUP_NAMES, GROUP_PRESETS } from "@/lib/study/grouping/group-presets";
import { PRESET_NAMES, PRESETS, SECOND_NAMES, SECOND_PRESETS } from "@/lib/study/presets";
import { oddsBySecond } from "@/lib/study/testing/careful";
import { arena } from "@/lib/study/testing/comparison";
import { isClear, MIN_EFFECTIVE_RESTAURANTS } from "@/lib/study/testing/finding";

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
  }),
  async run({ dataset, engine, filter }, { effect }) {
    const { price, members, count } = arena(
      dataset,
      engine,
      select(dataset, filter),
      GROUP_NAMES.map((name) => GROUP_PRESETS[name]),
    );
    const scopes = effect === "adjusted" ? ["review", "sentence"] : ["review"];
    const seconds = SECOND_NAMES.map((name) => SECOND_PRESETS[name].lexicon);
    const [all, ...secondCounts] = await count([{}, ...seconds.map((second) => ({ second }))]);
    const pairs = seconds.flatMap((second, at) => scopes.map((scope) => ({ second, at, scope })));
    const rows: Specification[] = [];
    for (const preset of PRESET_NAMES) {
      const { lexicon } = PRESETS[preset];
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
          const enough = odds && Math.min(...odds.effectiveClusters) >= MIN_EFFECTIVE_RESTAURANTS;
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
            second: SECOND_NAMES[at],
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
    return { total: rows.length, rows, summary: summarise(rows), choices };
  },
});
