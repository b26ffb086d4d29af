import { z } from "zod";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { defineQuestion } from "@/lib/questions/define";
import { askedTheme } from "@/lib/questions/themes/asked";
import { UserError } from "@/lib/runtime/errors";
import { list } from "@/lib/runtime/params";
import { listed } from "@/lib/runtime/wording";
import { flatRate, groupsOfStrata, rateRows } from "@/lib/study/rates";
import { subjectOf } from "@/lib/study/subject";
import { breakdownFinding } from "@/lib/study/wording/breakdown-finding";
import { nameOfTerms, nameOfTheme } from "@/lib/study/wording/naming";
import { lexiconOf } from "@/lib/text/lexicon";
import { minReviews } from "./params/breakdown-params";
import { lexiconParams, readTerms, themesAmong } from "./params/lexicon-params";
import { selectionOf, venueParams } from "./params/venue-params";

const MAX_LINES = 6;

export const wordsOverTime = defineQuestion({
  name: "words-over-time",
  summary: "The rate of several terms and themes by year, each with its interval",
  openEnded: true,
  needs: ["reviews"],
  filters: ALL_FILTERS,
  params: z.object({
    terms: list(z.string()).optional().describe("Terms, separated by commas. Each is a line"),
    theme: list(z.string().max(100)).optional().describe("A theme's name. Each is a line"),
    negation: lexiconParams.negation,
    ...venueParams,
    minReviews,
  }),
  example: { terms: ["authentic*,cheap"] },
  async run(context, params) {
    const { dataset, engine } = context;
    const { negation = "count" } = params;
    const lines = [
      ...(readTerms("terms", params.terms, false) ?? []).map((term) => ({
        line: term,
        kind: "term" as const,
        name: nameOfTerms([term]),
        first: lexiconOf([term], { negation }),
      })),
      ...[...new Set(params.theme?.map((name) => askedTheme(context, name).theme.name))].map((name) => ({
        line: name,
        kind: "theme" as const,
        name: nameOfTheme(name),
        first: subjectOf(askedTheme(context, name)),
      })),
    ];
    if (lines.length === 0 || lines.length > MAX_LINES)
      throw new UserError(`terms: give 1 to ${MAX_LINES} terms and themes, not ${lines.length}.`, {
        parameter: "terms",
      });
    const tally = await engine.tally(
      [{}, ...lines.map(({ first }) => ({ first }))],
      "year",
      selectionOf(context, params),
    );
    const years = groupsOfStrata(tally).filter(({ key }) => key !== "0");
    const drawn = lines.map(({ line, kind, name }, at) => {
      const own = { ...tally, counts: [tally.counts[0], tally.counts[at + 1]] };
      const rated = rateRows(dataset, own, years).filter(({ row }) => row.reviews >= params.minReviews);
      const rates = rated.map(({ row, rate }) => ({ key: row.key, rate }));
      return {
        rows: rated.map(({ row }) => ({ line, kind, ...row })),
        finding: breakdownFinding(rates, name, "year", { searches: lines.length }),
      };
    });
    const rows = drawn.flatMap((line) => line.rows);
    const steady = `No clear change over the years in ${listed([...new Set(lines.map(({ name }) => name.words))])}`;
    return {
      total: rows.length,
      rows,
      finding: drawn.find(({ finding }) => finding.clear)?.finding ?? { clear: false, sentence: steady },
      themes: themesAmong(context, ...lines.map(({ first }) => first)),
    };
  },
  table: ({ rows }) => rows.map(flatRate),
});
