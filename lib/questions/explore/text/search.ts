import { z } from "zod";
import { reviews, tips } from "@/db/schema";
import type { Dataset } from "@/lib/corpus/dataset";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { selectedReviews, selectedTips } from "@/lib/corpus/filter/selected";
import { keep, rowsInBitset } from "@/lib/corpus/rows";
import { inOrder, isAmong, userRowOf } from "@/lib/explore/businesses/records";
import { withoutComplaint } from "@/lib/explore/businesses/report/themes";
import { rankedPage } from "@/lib/explore/ranked-page";
import { facetCounts } from "@/lib/explore/search/facet-counts";
import { parseSearch, searchNotes } from "@/lib/explore/search/query";
import { markTerms, searchRows } from "@/lib/explore/search/search";
import type { ThemeMatcher } from "@/lib/model/themes/matcher";
import { standingOf } from "@/lib/model/themes/standing";
import { defineQuestion } from "@/lib/questions/define";
import { oneBusiness, selectionAt, UNRATED_FILTERS } from "@/lib/questions/explore/params";
import { askedTheme } from "@/lib/questions/themes/asked";
import { choice, flag, paging } from "@/lib/runtime/params";
import { namesOf } from "@/lib/study/grouping/businesses";
import { formatTerm, type Term } from "@/lib/text/terms";

const MAX_QUERY_LENGTH = 500;
const MOST_RESULTS = 1000;

const searchParams = {
  q: z
    .string()
    .max(MAX_QUERY_LENGTH, `is over the limit of ${MAX_QUERY_LENGTH} characters`)
    .default("")
    .describe('Words that must all occur; also "a phrase", prefix* and -word. Empty for everything'),
  match: choice(["all", "any"])
    .default("all")
    .describe("Whether a result needs all of the terms, or any one"),
  ...oneBusiness,
  ...paging(20, MOST_RESULTS),
};

const SORTS = {
  newest: ["day", true],
  oldest: ["day", false],
  highest: ["stars", true],
  lowest: ["stars", false],
  useful: ["useful", true],
  longest: ["length", true],
  shortest: ["length", false],
} as const;

function find(dataset: Dataset, kind: "review" | "tip", q: string, match: "all" | "any") {
  const query = parseSearch(q, match === "any");
  // Only a blank search lists everything. Punctuation alone finds nothing.
  const among = searchRows(dataset, kind, query) ?? (q.trim() ? new Uint32Array() : undefined);
  return {
    query,
    among,
    read: {
      terms: query.terms.map(formatTerm),
      exclude: query.exclude.map(formatTerm),
      leftOut: query.leftOut,
      notes: searchNotes(query),
    },
  };
}

/** Adds each result's business and the offsets of its matches. */
function present<Found extends { text: string }>(
  dataset: Dataset,
  kind: "review" | "tip",
  shown: number[],
  found: Found[],
  terms: Term[],
  theme?: ThemeMatcher,
) {
  const matches = markTerms(
    found.map(({ text }) => text),
    terms,
    theme,
  );
  const owners = dataset.column(`${kind}.business`);
  const businessRows = shown.map((row) => owners[row]);
  const names = namesOf(dataset, businessRows);
  return found.map((record, at) => {
    const { name = null, city = null, state = null } = names.get(businessRows[at]) ?? {};
    return {
      ...record,
      known: businessRows[at] > 0,
      business: name,
      city,
      state,
      matches: matches[at],
    };
  });
}

const withoutOffsets = (row: object) =>
  Object.fromEntries(Object.entries(row).filter(([name]) => name !== "matches"));

export const searchReviews = defineQuestion({
  name: "reviews",
  path: "/api/reviews",
  summary: "Search the reviews, with the matches' offsets and counts by stars, cuisine, state and year",
  openEnded: true,
  needs: ["reviews"],
  filters: ALL_FILTERS,
  params: z.object({
    ...searchParams,
    user: z.string().max(200).optional().describe("Only reviews by the user with this id"),
    theme: z
      .string()
      .max(100)
      .optional()
      .describe('Only reviews that raise a theme, by its name or as in "complaint:Long waits"'),
    withoutComplaint: flag
      .default(false)
      .describe("Only reviews that raise none of the built-in themes of complaint"),
    sort: choice(Object.keys(SORTS) as (keyof typeof SORTS)[])
      .default("newest")
      .describe("The order of the results"),
  }),
  example: { q: '"real deal" tacos -chain', limit: 5 },
  run(context, { q, match, business, user, theme: asked, withoutComplaint: unexplained, sort, ...paged }) {
    const { dataset } = context;
    const theme = asked === undefined ? undefined : askedTheme(context, asked);
    const { query, among, read } = find(dataset, "review", q, match);
    let rows = selectedReviews(dataset, selectionAt(context, business), among);
    if (user !== undefined) {
      const [authors, author] = [dataset.column("review.user"), userRowOf(dataset, user)];
      rows = keep(rows, (row) => authors[row] === author);
    }
    const raising = theme?.bitset();
    if (raising) rows = rowsInBitset(rows, raising);
    if (unexplained) rows = withoutComplaint(dataset, rows);
    const [column, descending] = SORTS[sort];
    const shown = rankedPage(rows, { keys: dataset.column(`review.${column}`), descending }, paged);
    const found = inOrder(dataset.db.select().from(reviews).where(isAmong(reviews.row, shown)).all(), shown);
    return {
      total: rows.length,
      rows: present(dataset, "review", shown, found, query.terms, theme),
      facets: dataset.cache.get(
        `facets ${JSON.stringify([q, match, business, user, theme?.key, unexplained, context.filter])}`,
        () => facetCounts(dataset, "review", rows),
      ),
      themes: theme ? [standingOf(dataset, theme)] : [],
      ...read,
    };
  },
  table: ({ rows }) => rows.map(withoutOffsets),
});

export const searchTips = defineQuestion({
  name: "tips",
  path: "/api/tips",
  summary: "Search the tips, with the matches' offsets and counts by cuisine, state and year",
  openEnded: true,
  needs: ["tips"],
  filters: UNRATED_FILTERS,
  params: z.object({
    ...searchParams,
    sort: choice(["newest", "oldest"]).default("newest").describe("The order of the results"),
  }),
  example: { q: "parking", limit: 5 },
  run(context, { q, match, business, sort, ...paged }) {
    const { dataset } = context;
    const { query, among, read } = find(dataset, "tip", q, match);
    const rows = selectedTips(dataset, selectionAt(context, business), among);
    const shown = rankedPage(rows, { keys: dataset.column("tip.day"), descending: sort === "newest" }, paged);
    const found = inOrder(dataset.db.select().from(tips).where(isAmong(tips.row, shown)).all(), shown);
    return {
      total: rows.length,
      rows: present(dataset, "tip", shown, found, query.terms),
      facets: facetCounts(dataset, "tip", rows),
      ...read,
    };
  },
  table: ({ rows }) => rows.map(withoutOffsets),
});
