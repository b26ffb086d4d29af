import { z } from "zod";
import { placeOf } from "@/lib/corpus/columns/facets";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { leftOut } from "@/lib/corpus/filter/selection";
import { defineQuestion, reviewCount } from "@/lib/questions/define";
import { choice, MAX_ROWS, page, paging, whole } from "@/lib/runtime/params";
import type { Form } from "@/lib/study/engine";
import { surprises } from "@/lib/study/forms";
import { businessGroups } from "@/lib/study/grouping/breakdown";
import { BREAKDOWNS, drawnRows, SMALL_GROUP, type Breakdown } from "@/lib/study/grouping/breakdown-names";
import {
  flatRate,
  groupsOfBusinesses,
  groupsOfStrata,
  rateOf,
  rateRows,
  type RateRow,
} from "@/lib/study/rates";
import { sum } from "@/lib/study/testing/comparison";
import { breakdownFinding } from "@/lib/study/wording/breakdown-finding";
import { describeData, describeLexicon, describeVenues, RATE_METHOD } from "@/lib/study/wording/methods";
import { cuisineOf } from "@/lib/taxonomy/cuisines";
import { minReviews, thresholdParams } from "./params/breakdown-params";
import {
  asksForSecond,
  firstOf,
  lexiconParams,
  secondOf,
  secondParams,
  themesAmong,
} from "./params/lexicon-params";

const MAX_FORMS_SHOWN = 500;

const commonest = (forms: Form[]) =>
  forms.sort((a, b) => b.reviews - a.reviews || (a.form < b.form ? -1 : 1)).slice(0, MAX_FORMS_SHOWN);

const inOrder = (a: RateRow, b: RateRow) => (a.key < b.key ? -1 : 1);

const ranked = (a: RateRow, b: RateRow) =>
  Number(a.reviews < SMALL_GROUP) - Number(b.reviews < SMALL_GROUP) ||
  b.rate - a.rate ||
  b.reviews - a.reviews ||
  inOrder(a, b);

/** A group that one business carries says little of the group. */
const mostReviewed = <Row extends RateRow>(rows: Row[], count: number) =>
  rows
    .filter(({ carriedBy }) => !carriedBy)
    .sort((a, b) => b.reviews - a.reviews)
    .slice(0, count);

function details(
  by: Breakdown,
  key: string,
): { region?: string | null; city?: string; state?: string | null } {
  return by === "cuisine" ? { region: cuisineOf(key)?.region ?? null } : by === "city" ? placeOf(key) : {};
}

export const authenticity = defineQuestion({
  name: "authenticity",
  path: "/api/authenticity",
  summary: "How often reviews use a lexicon, by cuisine, place, year, stars or price",
  openEnded: true,
  needs: ["reviews"],
  filters: ALL_FILTERS,
  params: z.object({
    by: choice(BREAKDOWNS).default("cuisine").describe("What to group the reviews by"),
    ...lexiconParams,
    ...secondParams,
    minReviews,
    largest: whole(1)
      .optional()
      .describe("Keep this many groups: the most reviewed that no one business carries"),
    ...thresholdParams,
    ...paging(MAX_ROWS),
  }),
  example: { by: "cuisine", terms: ["authentic*"], minReviews: 100 },
  async run(context, params) {
    const { dataset, engine, filter } = context;
    const { by } = params;
    const { lexicon: first, name, selection, restaurantsOnly } = firstOf(context, params);
    const second = asksForSecond(params) ? secondOf(context, params).lexicon : undefined;
    const pair = second ? [{ second }, { first, second, sameSentence: params.scope === "sentence" }] : [];
    const byReview = by === "year" || by === "stars";
    // Asked together, these are one pass over the reviews on Spark.
    const [tally, forms, secondForms] = await Promise.all([
      engine.tally([{}, { first }, ...pair], byReview ? by : "none", selection),
      first.theme ? [] : engine.forms(first, selection),
      second && (second.theme ? [] : engine.forms(second, selection)),
    ]);
    const groups = byReview
      ? groupsOfStrata(tally).filter(({ key }) => key !== "0")
      : groupsOfBusinesses(dataset, tally, businessGroups(dataset, by, params));

    const rated = rateRows(dataset, tally, groups);
    const all = rated.map(({ group, row }) => {
      const other = second && rateOf(tally, 2, group);
      const beside = other && {
        secondMatches: other.hits,
        secondRate: other.rate,
        secondLow: other.low,
        secondHigh: other.high,
        both: rateOf(tally, 3, group).hits,
      };
      return { ...row, ...details(by, row.key), ...beside };
    });
    const small = all.filter((row) => row.reviews < params.minReviews);
    const large = all.filter((row) => row.reviews >= params.minReviews);
    const kept = (params.largest ? mostReviewed(large, params.largest) : large).sort(
      byReview || by === "price" ? inOrder : ranked,
    );
    const { rows } = page(kept, params);
    const [weighed, drawn] = [kept, byReview ? rows : drawnRows(rows)].map(
      (some) => new Set(some.map(({ key }) => key)),
    );
    const finding = breakdownFinding(
      rated.flatMap(({ row: { key }, rate }) => (weighed.has(key) ? { key, rate } : [])),
      name,
      by,
      { named: ({ key }) => drawn.has(key) },
    );
    const [reviews, matches, secondMatches, both] = tally.counts.map(sum);

    const themes = themesAmong(context, first, second);

    return {
      total: {
        reviews,
        matches,
        rate: reviews > 0 ? matches / reviews : 0,
        ...(second && { secondMatches, both }),
      },
      groups: kept.length,
      rows,
      finding,
      setAside: { groups: small.length, minReviews: params.minReviews },
      formCount: forms.length,
      forms: commonest(forms),
      surprises: surprises(first, forms, matches),
      secondForms: secondForms && commonest(secondForms),
      lexicon: { ...first, theme: undefined },
      themes,
      methods: [
        describeData(reviewCount(context), dataset.report.synthetic, filter, leftOut(dataset, filter)),
        ...describeVenues(params),
        `Of ${reviews.toLocaleString("en-US")} reviews${restaurantsOnly ? " of restaurants" : ""}, ${matches.toLocaleString("en-US")} use ${describeLexicon(first)}.`,
        ...(second ? [`${secondMatches.toLocaleString("en-US")} use ${describeLexicon(second)}.`] : []),
        ...(by === "latitude" ? [`North is from ${params.northFrom}° N.`] : []),
        ...(by === "urbanity"
          ? [`Urban is a city with at least ${params.urbanFrom} businesses in the data.`]
          : []),
        ...(small.length > 0 ? [`Groups under ${params.minReviews} reviews were set aside.`] : []),
        RATE_METHOD,
        ...themes.map((theme) => `Of "${theme.name}": ${theme.note}`),
      ].join(" "),
    };
  },
  table: ({ rows }) => rows.map(flatRate),
});
