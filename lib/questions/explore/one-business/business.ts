import { z } from "zod";
import { columnOf } from "@/lib/corpus/columns/derived-columns";
import { DATE_FILTERS } from "@/lib/corpus/filter/names";
import { atBusinesses } from "@/lib/corpus/filter/selected";
import { select } from "@/lib/corpus/filter/selection";
import { HALF_STARS } from "@/lib/explore/businesses/business-groups";
import { meanOf } from "@/lib/explore/groups";
import { labelsOf, peersOf } from "@/lib/explore/businesses/peers";
import { rankedPage } from "@/lib/explore/ranked-page";
import { businessRecords } from "@/lib/explore/businesses/records";
import { groupSelected } from "@/lib/explore/review-groups";
import { defineQuestion } from "@/lib/questions/define";
import { businessRankings, peerParams, sorting } from "@/lib/questions/explore/params";
import { MAX_ROWS, page, paging } from "@/lib/runtime/params";

export const business = defineQuestion({
  name: "business",
  summary: "One business, who its peers are, and how its rating stands among theirs",
  needs: ["businesses"],
  filters: [],
  params: z.object(peerParams),
  run({ dataset }, { id, peers: kind }) {
    const { business: found, rows, peers } = peersOf(dataset, id, kind);
    const { row, ...details } = found;
    const stars = columnOf(dataset, "business.stars");
    const ratings = [...rows].map((peer) => stars[peer]).filter(Boolean);
    const reviews = columnOf(dataset, "business.reviews")[row];
    const count = (test: (rating: number) => boolean) => ratings.filter(test).length;
    return {
      business: {
        ...details,
        ...labelsOf(dataset, row),
        reviews,
        meanStars: meanOf(columnOf(dataset, "business.starSum")[row], reviews),
      },
      peers,
      standing:
        stars[row] > 0 && ratings.length > 0
          ? {
              higher: count((rating) => rating > stars[row]),
              equal: count((rating) => rating === stars[row]),
              lower: count((rating) => rating < stars[row]),
              meanStars: ratings.reduce((sum, rating) => sum + rating) / ratings.length,
            }
          : null,
      rows: HALF_STARS.map(Number).map((step) => ({
        stars: step,
        peers: count((rating) => Math.round(rating * 2) / 2 === step),
      })),
    };
  },
});

export const businessPeers = defineQuestion({
  name: "business-peers",
  summary: "A business's peers: the others of its cuisine or category in its city",
  needs: ["businesses"],
  filters: [],
  params: z.object({ ...peerParams, ...sorting(["reviewCount", "stars", "name"]), ...paging() }),
  run({ dataset }, { id, peers: kind, sort, order, ...paged }) {
    const { rows, peers } = peersOf(dataset, id, kind);
    const shown = rankedPage(
      rows,
      { ...businessRankings(dataset)[sort], descending: order === "desc" },
      paged,
    );
    return { peers, total: rows.length, rows: businessRecords(dataset, shown) };
  },
});

export const businessRatings = defineQuestion({
  name: "business-ratings",
  summary: "The mean stars of a business's reviews in each year, beside its peers'",
  needs: ["businesses", "reviews"],
  filters: DATE_FILTERS,
  params: z.object({ ...peerParams, ...paging(MAX_ROWS) }),
  run({ dataset, filter }, { id, peers: kind, ...paged }) {
    const { business, rows, peers } = peersOf(dataset, id, kind);
    const selection = select(dataset, filter);
    const [own, theirs] = [[business.row], rows].map(
      (members) => groupSelected(dataset, atBusinesses(selection, members), "year").groups,
    );
    const years = own.map(({ key, reviews, meanStars }) => {
      const peer = theirs.find((year) => year.key === key);
      return {
        year: key,
        reviews,
        meanStars,
        peerReviews: peer?.reviews ?? 0,
        peerMeanStars: peer?.meanStars ?? null,
      };
    });
    return { peers, ...page(years, paged) };
  },
});
