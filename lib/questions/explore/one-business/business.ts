import { z } from "zod";
import { columnOf } from "@/lib/corpus/columns/derived-columns";
import { DATE_FILTERS } from "@/lib/corpus/filter/names";
import { atBusinesses } from "@/lib/corpus/filter/selected";
import { select } from "@/lib/corpus/filter/selection";
import { countBy, sumAt } from "@/lib/corpus/rows";
import { HALF_STARS } from "@/lib/explore/businesses/business-groups";
import { labelsOf, MIN_PEER_REVIEWS, peersOf } from "@/lib/explore/businesses/peers";
import { businessRecords } from "@/lib/explore/businesses/records";
import { settingOf } from "@/lib/explore/businesses/report/setting";
import { ratingFinding } from "@/lib/explore/findings/themes";
import { meanOf } from "@/lib/explore/groups";
import { rankedPage } from "@/lib/explore/ranked-page";
import { groupSelected } from "@/lib/explore/review-groups";
import { defineQuestion } from "@/lib/questions/define";
import { businessRankings, peerParams, sorting } from "@/lib/questions/explore/params";
import { MAX_ROWS, page, paging } from "@/lib/runtime/params";
import { typical } from "@/lib/stats/clustered-mean";

export const business = defineQuestion({
  name: "business",
  summary: "One business, who its peers are, and how its rating stands among theirs",
  needs: ["businesses"],
  filters: [],
  params: z.object(peerParams),
  run({ dataset }, asked) {
    const { business: found, rows, peers } = peersOf(dataset, asked);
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
  filters: DATE_FILTERS,
  params: z.object({ ...peerParams, ...sorting(["reviewCount", "stars", "name", "reviews"]), ...paging() }),
  run({ dataset, filter }, { sort, order, limit, offset, ...asked }) {
    const { peerRows, theirs, peers, byPeer } = settingOf(dataset, filter, asked);
    const stars = dataset.column("review.stars");
    const sums = byPeer(theirs, stars);
    const reviews = countBy(theirs, dataset.column("review.business"), dataset.report.rows.businesses + 1);
    const ranking = { ...businessRankings(dataset), reviews: { keys: reviews } }[sort];
    const shown = rankedPage(peerRows, { ...ranking, descending: order === "desc" }, { limit, offset });
    const places = new Map(Array.from(peerRows, (row, at) => [row, at]));
    const rows = businessRecords(dataset, shown).map((record, at) => ({
      ...record,
      reviews: reviews[shown[at]],
      meanStars: meanOf(sums[places.get(shown[at]) ?? 0], reviews[shown[at]]),
    }));
    return { peers, total: peerRows.length, rows };
  },
});

export const businessStanding = defineQuestion({
  name: "business-standing",
  summary: "The mean stars of a business's reviews beside each peer's",
  needs: ["businesses", "reviews"],
  filters: DATE_FILTERS,
  params: z.object(peerParams),
  run({ dataset, filter }, asked) {
    const { own, theirs, peers, peerSizes: reviews, byPeer } = settingOf(dataset, filter, asked);
    const stars = dataset.column("review.stars");
    const sums = byPeer(theirs, stars);
    const means = Array.from(sums).flatMap((sum, at) =>
      reviews[at] >= MIN_PEER_REVIEWS ? sum / reviews[at] : [],
    );
    return {
      finding: ratingFinding(
        Array.from(own, (row) => stars[row]),
        { reviews, sums },
      ),
      peers,
      reviews: own.length,
      meanStars: meanOf(sumAt(own, stars), own.length),
      typicalStars: peers.reviewed > 0 ? typical(reviews, sums).value : null,
      rows: HALF_STARS.map(Number).map((step) => ({
        stars: step,
        peers: means.filter((mean) => Math.round(mean * 2) / 2 === step).length,
      })),
    };
  },
});

export const businessRatings = defineQuestion({
  name: "business-ratings",
  summary: "The mean stars of a business's reviews in each year, beside its peers'",
  needs: ["businesses", "reviews"],
  filters: DATE_FILTERS,
  params: z.object({ ...peerParams, ...paging(MAX_ROWS) }),
  run({ dataset, filter }, { limit, offset, ...asked }) {
    const { business, rows, peers } = peersOf(dataset, asked);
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
    return { peers, ...page(years, { limit, offset }) };
  },
});
