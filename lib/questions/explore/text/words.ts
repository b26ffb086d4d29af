import { z } from "zod";
import { facet } from "@/lib/corpus/columns/facets";
import { BUSINESS_FILTERS, DATE_FILTERS } from "@/lib/corpus/filter/names";
import { atBusinesses } from "@/lib/corpus/filter/selected";
import { select } from "@/lib/corpus/filter/selection";
import { distinctiveFinding, frequentFinding } from "@/lib/explore/findings/words";
import { termList, termsOf } from "@/lib/explore/words/bags";
import { standouts, termRows } from "@/lib/explore/words/distinctive";
import { exactShares } from "@/lib/explore/words/exact-shares";
import { defineQuestion } from "@/lib/questions/define";
import { UNRATED_FILTERS } from "@/lib/questions/explore/params";
import { UserError } from "@/lib/runtime/errors";
import { choice, page, paging } from "@/lib/runtime/params";
import { SIDE_STARS, SIDES, TONE_STARS } from "@/lib/taxonomy/sides";

export const reviewWords = defineQuestion({
  name: "words",
  summary: "The most frequent or most distinctive words and two-word phrases of positive or negative reviews",
  needs: ["reviews"],
  filters: UNRATED_FILTERS,
  params: z.object({
    tone: choice(["positive", "negative"]).default("positive").describe("4 and 5 stars, or 1 and 2"),
    unit: choice(["words", "phrases"]).default("words").describe("Single words, or phrases of two"),
    rank: choice(["distinctive", "frequent"])
      .default("distinctive")
      .describe("By log-odds against the other tone, or by the number of reviews"),
    ...paging(),
  }),
  example: { tone: "negative", unit: "phrases" },
  run({ dataset, filter }, { tone, unit, rank, ...paged }) {
    const sides = [tone, tone === "positive" ? "negative" : "positive"] as const;
    const [ours, theirs] = sides.map((side) => select(dataset, { ...filter, stars: TONE_STARS[side] }));
    const [own, other] = [ours, theirs].map((selection, at) =>
      dataset.cache.get(`words ${JSON.stringify([sides[at], filter])}`, () => termsOf(dataset, selection)),
    );
    const tried = termRows(termList(dataset), own, [other]).filter(
      ({ term }) => term.includes(" ") === (unit === "phrases"),
    );
    const ranked = tried
      .filter(({ z }) => rank === "frequent" || z > 0)
      .sort((a, b) => (rank === "frequent" ? b.reviews - a.reviews : b.z - a.z));
    const { rows, reviews, otherReviews } = exactShares(dataset, page(ranked, paged).rows, ours, theirs);
    if (rank === "frequent") rows.sort((a, b) => b.reviews - a.reviews);
    const subject = `${tone} reviews`;
    return {
      finding:
        rank === "frequent"
          ? frequentFinding(subject, rows)
          : distinctiveFinding(subject, rows, tried, own, other),
      total: ranked.length,
      rows,
      reviewsRead: reviews,
      otherReviewsRead: otherReviews,
      reviewsSampled: own.reviews,
    };
  },
});

/** The least z for the list. The headline asks for more. */
const MIN_Z = 2.5;
const MOST_TERMS = 50;

export const cuisineWords = defineQuestion({
  name: "cuisine-words",
  summary: "What one cuisine is praised or blamed for, more than other cuisines are",
  needs: ["reviews", "businesses"],
  filters: [...BUSINESS_FILTERS.filter((name) => name !== "cuisine" && name !== "region"), ...DATE_FILTERS],
  params: z.object({
    of: z.string().max(200).describe("The cuisine"),
    side: choice(SIDES).default("praise").describe("praise reads 4 and 5 stars, complaint 1 to 3"),
    ...paging(15, MOST_TERMS),
  }),
  example: { of: "Mexican", side: "complaint" },
  run({ dataset, filter }, { of, side, ...paged }) {
    const cuisines = facet(dataset, "cuisine");
    const [cuisine, members] = [...cuisines].find(([name]) => name.toLowerCase() === of.toLowerCase()) ?? [];
    if (!cuisine || !members)
      throw new UserError(`of: no restaurant here has the cuisine "${of}".`, { parameter: "of" });
    const [same, opposite] = [side, side === "praise" ? "complaint" : "praise"] as const;
    const selection = select(dataset, { ...filter, stars: SIDE_STARS[same] });
    const rivals = select(dataset, { ...filter, cuisine: [...cuisines.keys()], stars: SIDE_STARS[same] });
    for (const row of members) rivals.businesses[row] = 0;
    const ours = atBusinesses(selection, members);
    const own = termsOf(dataset, ours);
    const ownOpposite = termsOf(
      dataset,
      atBusinesses(select(dataset, { ...filter, stars: SIDE_STARS[opposite] }), members),
    );
    const other = termsOf(dataset, rivals);
    const ranked = termRows(termList(dataset), own, [other, ownOpposite]);
    const shown = page(standouts(ranked, MOST_TERMS, MIN_Z), paged);
    const { rows, reviews } = exactShares(dataset, shown.rows, ours, rivals);
    const subject = `${side === "praise" ? "good reviews of" : "complaints about"} ${cuisine} restaurants`;
    return {
      cuisine,
      finding: distinctiveFinding(subject, rows, ranked, own, other),
      total: shown.total,
      rows,
      reviewsRead: reviews,
      reviewsSampled: own.reviews,
    };
  },
});
