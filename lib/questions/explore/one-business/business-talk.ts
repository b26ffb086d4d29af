import { z } from "zod";
import { DATE_FILTERS } from "@/lib/corpus/filter/names";
import { atBusinesses } from "@/lib/corpus/filter/selected";
import { select } from "@/lib/corpus/filter/selection";
import { peersOf } from "@/lib/explore/businesses/peers";
import { reviewsAt, settingOf } from "@/lib/explore/businesses/report/setting";
import { comparedThemes, themeStanding } from "@/lib/explore/businesses/report/themes";
import { noClaim } from "@/lib/explore/findings/sentence";
import { NO_REVIEWS, themesFinding } from "@/lib/explore/findings/themes";
import { countTerms, readBags, termList, termsOf } from "@/lib/explore/words/bags";
import { standouts, termRows } from "@/lib/explore/words/distinctive";
import { exactShares } from "@/lib/explore/words/exact-shares";
import { quotesOf, type Quote } from "@/lib/explore/words/quote";
import { sampleReviews } from "@/lib/explore/words/sample";
import { themeQuotes } from "@/lib/explore/words/theme-quotes";
import { defineQuestion } from "@/lib/questions/define";
import { peerParams } from "@/lib/questions/explore/params";
import { choice, page, paging } from "@/lib/runtime/params";
import { SIDE_STARS, SIDES } from "@/lib/taxonomy/sides";
import { tokensOf } from "@/lib/text/reading/passage";

export const sideParams = {
  ...peerParams,
  side: choice(SIDES)
    .default("complaint")
    .describe("Praise or complaints. Words, unlike themes, take the side from the stars"),
};

/** Fewer reviews than this are an anecdote. */
const MIN_REVIEWS = 3;

const withFirstQuote = ({ quotes, ...row }: { quotes: Quote[] }) => ({ ...row, quote: quotes.at(0)?.text });

export const businessThemes = defineQuestion({
  name: "business-themes",
  summary:
    "How often a business's reviews raise each theme of praise or complaint, beside a typical peer's, with quotes",
  needs: ["businesses", "reviews"],
  filters: DATE_FILTERS,
  params: z.object({ ...sideParams, ...paging() }),
  run({ dataset, filter }, { side, limit, offset, ...asked }) {
    const setting = settingOf(dataset, filter, asked);
    const themes = comparedThemes(setting, side).sort(
      ({ figures: a }, { figures: b }) =>
        Number(b.standsOut) - Number(a.standsOut) ||
        (a.standsOut ? b.excess - a.excess : b.reviews - a.reviews),
    );
    const { total, rows } = page(themes, { limit, offset });
    return {
      finding:
        setting.own.length === 0
          ? noClaim(NO_REVIEWS)
          : themesFinding(
              side,
              themes.map(({ figures }) => figures),
              setting.theirs.length > 0,
            ),
      peers: setting.peers,
      reviews: setting.own.length,
      peerReviews: setting.theirs.length,
      ...themeStanding(dataset),
      total,
      rows: rows.map(({ figures, found, matcher }) => ({
        ...figures,
        quotes: themeQuotes(dataset, found, matcher, 2),
      })),
    };
  },
  table: ({ rows }) => rows.map(withFirstQuote),
});

/** How many of a business's reviews are read on each side. */
const OWN_REVIEWS = 500;
const MOST_TERMS = 30;
const MIN_Z = 2;

export const businessWords = defineQuestion({
  name: "business-words",
  summary: "The words of a business's praise or complaints that its peers' reviews use less, with quotes",
  needs: ["businesses", "reviews"],
  filters: DATE_FILTERS,
  params: z.object({ ...sideParams, ...paging(8, MOST_TERMS) }),
  run({ dataset, filter }, { side, limit, offset, ...asked }) {
    const { business, rows: peerRows, peers } = peersOf(dataset, asked);
    const all = reviewsAt(dataset, filter, [business.row]);
    const stars = dataset.column("review.stars");
    const [bags, opposite] = [true, false].map((same) => {
      const rows = all.filter((row) => SIDE_STARS[side].includes(stars[row]) === same);
      const sample = () => readBags(dataset, sampleReviews(dataset, rows, OWN_REVIEWS));
      return dataset.cache.get(
        `bags ${JSON.stringify([asked.id, filter, same === (side === "praise")])}`,
        sample,
      );
    });
    const onSide = select(dataset, { ...filter, stars: SIDE_STARS[side] });
    const [ours, ofPeers] = [[business.row], peerRows].map((members) => atBusinesses(onSide, members));
    const theirs = termsOf(dataset, ofPeers);
    const list = termList(dataset);
    const named = new Set(tokensOf(`${business.name ?? ""} ${business.city ?? ""}`).map(({ word }) => word));
    const candidates = termRows(
      list,
      countTerms(dataset, bags),
      [theirs, countTerms(dataset, opposite)],
      1,
    ).filter(
      ({ term, reviews }) => reviews >= MIN_REVIEWS && !term.split(" ").some((word) => named.has(word)),
    );
    const { total, rows: ranked } = page(standouts(candidates, MOST_TERMS, MIN_Z), { limit, offset });
    const exact = exactShares(dataset, ranked, ours, ofPeers);
    return {
      peers,
      reviewsRead: exact.reviews,
      peerReviewsRead: exact.otherReviews,
      reviewsSampled: bags.rows.length,
      total,
      rows: exact.rows.map(({ term, reviews, share, otherShare, z }, place) => {
        const { number } = ranked[place];
        const using = bags.rows.filter((_, at) =>
          bags.terms.subarray(bags.starts[at], bags.starts[at + 1]).includes(number),
        );
        return {
          term,
          reviews,
          share,
          peerShare: otherShare,
          z,
          quotes: quotesOf(dataset, using, [term], 1),
        };
      }),
    };
  },
  table: ({ rows }) => rows.map(withFirstQuote),
});
