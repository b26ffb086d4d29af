import { z } from "zod";
import { DATE_FILTERS } from "@/lib/corpus/filter/names";
import { evenlyFrom, keep } from "@/lib/corpus/rows";
import { businessWithId } from "@/lib/explore/businesses/records";
import { priorities, quoter } from "@/lib/explore/businesses/report/advice";
import { dishesIn, dishQuotes } from "@/lib/explore/businesses/report/dishes";
import { reviewsAt, settingOf } from "@/lib/explore/businesses/report/setting";
import {
  comparedThemes,
  labelOf,
  raisedThemes,
  themeStanding,
  withoutComplaint,
} from "@/lib/explore/businesses/report/themes";
import { yearsOf } from "@/lib/explore/businesses/report/years";
import { changeFinding, type Direction } from "@/lib/explore/findings/themes";
import { isTrained } from "@/lib/model/stored";
import { defineQuestion } from "@/lib/questions/define";
import { businessId, peerParams } from "@/lib/questions/explore/params";
import { page, paging } from "@/lib/runtime/params";
import { SIDES, TONE_STARS } from "@/lib/taxonomy/sides";
import { sideParams } from "./business-talk";

export const businessAdvice = defineQuestion({
  name: "business-advice",
  summary:
    "At most three things for a business to fix and three to keep, and its unhappy reviews that match no theme",
  needs: ["businesses", "reviews"],
  filters: DATE_FILTERS,
  params: z.object(peerParams),
  run({ dataset, filter }, asked) {
    const setting = settingOf(dataset, filter, asked);
    const [stars, length] = [dataset.column("review.stars"), dataset.column("review.length")];
    const quotesOf = quoter(dataset);
    const rows = SIDES.toReversed().flatMap((side) =>
      priorities(comparedThemes(setting, side), side).map((theme) => ({
        side,
        ...theme.figures,
        trend: theme.trend,
        parts: theme.parts,
        quotes: quotesOf(theme),
      })),
    );
    const unhappy = keep(setting.own, (row) => TONE_STARS.negative.includes(stars[row]));
    const unexplained = withoutComplaint(dataset, unhappy);
    const years = yearsOf(dataset, reviewsAt(dataset, {}, [setting.business.row]));
    return {
      peers: setting.peers,
      reviews: setting.own.length,
      /** Whatever the dates asked for: the first days of its last twelve months, and of the years before. */
      yearStarts: years.map(({ from }) => from),
      lastDate: yearsOf(dataset, setting.own).at(0)?.to ?? null,
      unhappy: {
        reviews: unhappy.length,
        withoutTheme: unexplained.length,
        withoutText: keep(unexplained, (row) => length[row] === 0).length,
      },
      ...themeStanding(dataset),
      rows,
    };
  },
  table: ({ rows }) =>
    rows.map(({ trend, parts, quotes, ...row }) => ({
      ...row,
      trend: trend.direction,
      parts: parts.map(({ theme }) => theme).join("; "),
      quote: quotes.at(0)?.text,
    })),
});

const hasChanged = (direction: Direction) => direction === "rising" || direction === "falling";

export const businessTrends = defineQuestion({
  name: "business-trends",
  summary:
    "A business's themes in the last twelve months of its reviews against the twelve before, and in each year",
  needs: ["businesses", "reviews"],
  filters: DATE_FILTERS,
  params: z.object({ id: businessId, side: sideParams.side }),
  run({ dataset, filter }, { id, side }) {
    const own = reviewsAt(dataset, filter, [businessWithId(dataset, id).row]);
    const rows = raisedThemes(dataset, own, side)
      .map(({ matcher, found, byYear, trend: { recent, before, direction } }) => ({
        ...{ theme: labelOf(matcher), reviews: found.length },
        ...{ recent: recent.raising, before: before.raising, direction, byYear },
      }))
      .sort(
        (a, b) =>
          Number(hasChanged(b.direction)) - Number(hasChanged(a.direction)) ||
          b.recent + b.before - a.recent - a.before,
      );
    return {
      finding: changeFinding(rows),
      years: yearsOf(dataset, own).map(({ from, to, rows }) => ({ from, to, reviews: rows.length })),
      rows,
    };
  },
  table: ({ rows, years }) =>
    rows.flatMap(({ theme, byYear, direction }) =>
      years.map((year, at) => ({
        theme,
        ...year,
        raising: byYear[at],
        direction: at === 0 ? direction : null,
      })),
    ),
});

/** More than any one place has, but a product may. */
const MAX_READ = 10_000;

export const businessDishes = defineQuestion({
  name: "business-dishes",
  summary: "The dishes and drinks that a business's reviewers name, with the tone of those sentences",
  needs: ["businesses", "reviews"],
  filters: DATE_FILTERS,
  params: z.object({ id: businessId, ...paging(10, 100) }),
  run({ dataset, filter }, { id, ...paged }) {
    const business = businessWithId(dataset, id);
    const read = evenlyFrom(reviewsAt(dataset, filter, [business.row]), MAX_READ);
    const { total, rows } = page(dishesIn(dataset, read, business.name ?? ""), paged);
    return {
      reviewsRead: read.length,
      learnt: isTrained(dataset),
      total,
      rows: rows.map(({ mentions, ...dish }) => ({ ...dish, quotes: dishQuotes(dataset, mentions) })),
    };
  },
  table: ({ rows }) =>
    rows.map(({ quotes, terms, ...row }) => ({
      ...row,
      terms: terms.join("; "),
      warmQuote: quotes.warm?.text,
      coldQuote: quotes.cold?.text,
    })),
});
