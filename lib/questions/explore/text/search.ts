import { z } from "zod";
import { reviews, tips } from "@/db/schema";
import type { Dataset } from "@/lib/corpus/dataset";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { selectedReviews, selectedTips } from "@/lib/corpus/filter/selected";
import { rankedPage } from "@/lib/explore/ranked-page";
import { inOrder, isAmong, userRowOf } from "@/lib/explore/records";
import { facetCounts } from "@/lib/explore/search/facet-counts";
import { parseSearch, searchNotes } from "@/lib/explore/search/query";
import { markTerms, searchRows } from "@/lib/explore/search/search";
import { LOWEST_POSITIVE, SIDES } from "@/lib/explore/words/sides";
import { THEME_BITS, themesOf } from "@/lib/explore/words/themes";
import { defineQuestion } from "@/lib/questions/define";
import { oneBusiness, selectionAt, UNRATED_FILTERS } from "@/lib/questions/explore/params";
import { UserError } from "@/lib/runtime/errors";
import { choice, paging } from "@/lib/runtime/params";
import { namesOf } from "@/lib/study/grouping/businesses";
import { formatTerm, parseTerm, type Term } from "@/lib/text/terms";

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
  found: Found[],
  businessRows: number[],
  terms: Term[],
) {
  const matches = markTerms(
    found.map(({ text }) => text),
    terms,
  );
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

/** A theme is written with its side, as in "complaint:Long waits". */
function themeNamed(asked: string) {
  const themes = SIDES.flatMap(themesOf).map((theme) => ({ ...theme, key: `${theme.side}:${theme.name}` }));
  const theme = themes.find(({ key }) => key.toLowerCase() === asked.toLowerCase());
  if (theme) return theme;
  const known = themes.map(({ key }) => key).join(", ");
  throw new UserError(`theme: "${asked}" is not one of ${known}.`, { parameter: "theme" });
}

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
      .describe('Only reviews that raise a theme, such as "complaint:Long waits"'),
    sort: choice(Object.keys(SORTS) as (keyof typeof SORTS)[])
      .default("newest")
      .describe("The order of the results"),
  }),
  example: { q: '"real deal" tacos -chain', limit: 5 },
  run(context, { q, match, business, user, theme: asked, sort, ...paged }) {
    const { dataset } = context;
    const theme = asked === undefined ? undefined : themeNamed(asked);
    const { query, among, read } = find(dataset, "review", q, match);
    let rows = selectedReviews(dataset, selectionAt(context, business), among);
    if (user !== undefined) {
      const [authors, author] = [dataset.column("review.user"), userRowOf(dataset, user)];
      rows = rows.filter((row) => authors[row] === author);
    }
    if (theme) {
      const [bits, stars] = [dataset.cachedArray(THEME_BITS, Uint16Array), dataset.column("review.stars")];
      rows = rows.filter(
        (row) => bits[row] & theme.bit && stars[row] >= LOWEST_POSITIVE === (theme.side === "praise"),
      );
    }
    const [column, descending] = SORTS[sort];
    const shown = rankedPage(rows, { keys: dataset.column(`review.${column}`), descending }, paged);
    const found = inOrder(dataset.db.select().from(reviews).where(isAmong(reviews.row, shown)).all(), shown);
    const owners = dataset.column("review.business");
    const marked = [...query.terms, ...(theme?.terms ?? []).map((term) => parseTerm(term))];
    return {
      total: rows.length,
      rows: present(
        dataset,
        found,
        shown.map((row) => owners[row]),
        marked,
      ),
      facets: dataset.cache.get(
        `facets ${JSON.stringify([q, match, business, user, asked, context.filter])}`,
        () => facetCounts(dataset, "review", rows),
      ),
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
    const owners = dataset.column("tip.business");
    return {
      total: rows.length,
      rows: present(
        dataset,
        found,
        shown.map((row) => owners[row]),
        query.terms,
      ),
      facets: facetCounts(dataset, "tip", rows),
      ...read,
    };
  },
  table: ({ rows }) => rows.map(withoutOffsets),
});
