import { z } from "zod";
import { dayOf } from "@/lib/corpus/columns/days";
import { placeOf } from "@/lib/corpus/columns/facets";
import type { Dataset } from "@/lib/corpus/dataset";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import type { Selection } from "@/lib/corpus/filter/selection";
import { defineQuestion } from "@/lib/questions/define";
import { UserError } from "@/lib/runtime/errors";
import { choice, page, paging, whole } from "@/lib/runtime/params";
import { seededRandom, shuffle } from "@/lib/stats/random";
import { businessGroups, type Thresholds } from "@/lib/study/grouping/breakdown";
import { BREAKDOWNS, type Breakdown } from "@/lib/study/grouping/breakdown-names";
import { namesOf, within } from "@/lib/study/grouping/businesses";
import { withinGroup } from "@/lib/study/grouping/groups";
import { contextLines } from "@/lib/study/quoting/context-line";
import { TARGET_NAMES, type Target } from "@/lib/study/quoting/targets";
import { usesInContext } from "@/lib/study/quoting/uses-in-context";
import type { Subject } from "@/lib/study/subject";
import type { ReviewSet } from "@/lib/study/tally";
import { BAND_NAMES, STAR_BANDS } from "@/lib/taxonomy/star-bands";
import { fold } from "@/lib/text/fold";
import { thresholdParams } from "./params/breakdown-params";
import { groupingOf, groupParams } from "./params/group-params";
import { asksForSecond, firstOf, lexiconParams, secondOf, secondParams } from "./params/lexicon-params";

const SHOW = ["first", "second", "both", "first-only", "second-only", "neither", "not-first", "all"] as const;

function setsFor(
  show: (typeof SHOW)[number],
  first: Subject,
  second: Subject,
  sameSentence: boolean,
): [ReviewSet, ...ReviewSet[]] {
  const both = { first, second, sameSentence };
  const sets: Record<typeof show, [ReviewSet, ...ReviewSet[]]> = {
    first: [{ first }],
    second: [{ second }],
    both: [both],
    "first-only": [{ first }, both],
    "second-only": [{ second }, { first }],
    neither: [{}, { first }, { second }],
    "not-first": [{}, { first }],
    all: [{}],
  };
  return sets[show];
}

const withStars = (selection: Selection, stars: number[]): Selection => ({
  ...selection,
  stars: selection.stars.map((chosen, value) => (stars.includes(value) ? chosen : 0)),
});

function withinKey(
  dataset: Dataset,
  selection: Selection,
  by: Breakdown,
  key: string,
  thresholds: Thresholds,
): Selection {
  if (by === "stars" || by === "year") {
    if (!(by === "stars" ? /^[1-5]$/ : /^\d{4}$/).test(key))
      throw new UserError(`key: "${key}" is not a value of ${by}.`, { parameter: "key" });
    if (by === "stars") return withStars(selection, [Number(key)]);
    const [firstDay, lastDay] = [dayOf(`${key}-01-01`), dayOf(`${key}-12-31`)];
    return {
      ...selection,
      firstDay: Math.max(1, selection.firstDay, firstDay),
      lastDay: Math.min(selection.lastDay, lastDay),
    };
  }
  const mask = new Uint8Array(selection.businesses.length);
  for (const [name, rows] of businessGroups(dataset, by, thresholds)) {
    const names = by === "city" ? [name, placeOf(name).city] : [name];
    if (names.some((each) => fold(each) === fold(key))) for (const row of rows) mask[row] = 1;
  }
  return within(selection, mask);
}

export const authenticityEvidence = defineQuestion({
  name: "authenticity-evidence",
  summary: "The reviews behind any count of the study, as keyword-in-context lines in a seeded random order",
  openEnded: true,
  needs: ["reviews"],
  filters: ALL_FILTERS,
  params: z.object({
    ...lexiconParams,
    ...secondParams,
    ...groupParams,
    show: choice(SHOW).default("first").describe("Which lexicons the reviews use"),
    group: choice(["a", "b"]).optional().describe("Only this group of the test"),
    band: choice(BAND_NAMES).optional().describe("Only 1–2, 3 or 4–5 stars"),
    by: choice(BREAKDOWNS).default("cuisine").describe("The breakdown that `key` belongs to"),
    key: z.string().max(300).optional().describe("Only this row of the breakdown"),
    form: z.string().max(300).optional().describe("Only reviews that match through this word form"),
    saidOf: choice(TARGET_NAMES)
      .optional()
      .describe("Only uses said of this, among the reviews that authenticity-said-of reads"),
    ...thresholdParams,
    seed: whole(0).default(1).describe("Decides the order"),
    ...paging(20, 1000),
  }),
  example: { terms: ["authentic*"], key: "Thai" },
  async run(context, params) {
    const { dataset, engine } = context;
    const { show, group, band, key, seed, limit, offset } = params;
    const { lexicon: first, selection: filtered } = firstOf(context, params);
    const second = secondOf(context, params).lexicon;
    let selection = filtered;
    if (group) selection = withinGroup(dataset, selection, groupingOf(params), group);
    if (band) selection = withStars(selection, STAR_BANDS[band]);
    if (key !== undefined) selection = withinKey(dataset, selection, params.by, key, params);
    const [inside, ...outside] = setsFor(show, first, second, params.scope === "sentence");
    const form = params.form && fold(params.form);
    if (form && first.theme) throw new UserError("form: a theme has no word forms.", { parameter: "form" });
    if (form && !inside.first)
      throw new UserError(`form: show=${show} has reviews without the lexicon, so no form applies.`, {
        parameter: "form",
      });

    async function saidOf(target: Target) {
      if (show !== "first" || form)
        throw new UserError("saidOf: it takes no form, and no show but first.", { parameter: "saidOf" });
      const { uses } = await usesInContext(dataset, engine, first, selection);
      const found = uses.filter((use) => use.target === target).map(({ review }) => review);
      const { total, rows } = page(shuffle(found, seededRandom(seed)), params);
      return { total, reviews: rows };
    }
    const { total, reviews } = await (params.saidOf
      ? saidOf(params.saidOf)
      : engine.evidence({ within: inside, outside, form, selection, seed, limit, offset }));
    const names = namesOf(
      dataset,
      reviews.map(({ business }) => business),
    );
    const lines = contextLines(
      reviews.map(({ text }) => text),
      first,
      asksForSecond(params) || inside.second ? second : undefined,
      form,
    );
    const rows = reviews.map(({ id, business, stars, date, text }, at) => {
      const { id: businessId = null, name = null, city = null, state = null } = names.get(business) ?? {};
      return { id, businessId, business: name, city, state, stars, date, ...lines[at], text };
    });
    return { total, rows };
  },
  table: ({ rows }) =>
    rows.map(({ id, businessId, business, city, state, stars, date, keyword, context, text }) => ({
      id,
      businessId,
      business,
      city,
      state,
      stars,
      date,
      before: text.slice(context.start, keyword.start),
      keyword: text.slice(keyword.start, keyword.end),
      after: text.slice(keyword.end, context.end),
      text,
    })),
});
