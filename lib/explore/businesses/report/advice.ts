import type { Dataset } from "@/lib/corpus/dataset";
import { intersect, subtract } from "@/lib/corpus/rows";
import { MIN_RAISING } from "@/lib/explore/findings/themes";
import type { Quote } from "@/lib/explore/words/quote";
import { themeQuotes } from "@/lib/explore/words/theme-quotes";
import { isPlain } from "@/lib/model/themes/built-in";
import type { Side } from "@/lib/taxonomy/sides";
import type { ComparedTheme } from "./themes";

const MOST = 3;

/** Rarer than this, a theme is no priority, however many reviews there are. */
const MIN_SHARE = 0.02;

/** A complaint is worth fixing when its reviews are this much lower than the others, or low in any case. */
const HARM = { gap: 0.3, stars: 3.5 };

/** A gap in stars is shrunk as if this many more reviews had shown none. */
const SHRINKING = 3;

/** "Bad food" tells an owner less than "Bland food", and is commoner everywhere. */
const PLAIN_WORTH = 0.5;

/** A grumble in a happy review is often misread, so some reviews' stars must agree. */
const MIN_ON_SIDE = 3;

/** Praise that a typical peer gets much more of is no strength. */
const LEAST_OF_TYPICAL = 0.75;

/** What a review beyond a typical peer's share, or beyond last year's, counts for beside any other. */
const UNUSUAL_WORTH = 2;

/** A theme is left out when earlier ones akin to it have this share of its reviews. */
const OVERLAP = 0.6;

const isWide = ({ figures }: ComparedTheme) => isPlain(figures.theme);

/** Whether one is the wide theme that takes in the other. */
const areAkin = (a: ComparedTheme, b: ComparedTheme) =>
  a.matcher.theme.aspect === b.matcher.theme.aspect && isWide(a) !== isWide(b);

function starsAtStake({ reviews, meanStars, otherStars, standsOut }: ComparedTheme["figures"]) {
  const gap = otherStars === null ? 1 : ((otherStars - meanStars) * reviews) / (reviews + SHRINKING);
  if (standsOut) return Math.max(1, gap);
  return gap >= HARM.gap || meanStars <= HARM.stars ? Math.max(HARM.gap, gap) : 0;
}

function weightOf(theme: ComparedTheme, side: Side) {
  const { reviews, reviewsOnSide, shrunkShare, typicalShare, standsOut } = theme.figures;
  if (reviewsOnSide < (isWide(theme) ? MIN_RAISING : MIN_ON_SIDE) && !standsOut) return 0;
  if (side === "praise" && shrunkShare < LEAST_OF_TYPICAL * (typicalShare ?? 0)) return 0;
  const { recent, before, direction } = theme.trend;
  const change = recent.raising / recent.reviews - before.raising / before.reviews;
  const beyondPeers = standsOut ? shrunkShare - (typicalShare ?? 0) : 0;
  const share = shrunkShare + UNUSUAL_WORTH * (beyondPeers + (direction === "rising" ? change : 0));
  const fading = direction === "falling" ? 0.5 : 1;
  return (
    share *
    fading *
    (isWide(theme) ? (PLAIN_WORTH * reviewsOnSide) / reviews : 1) *
    (side === "complaint" ? starsAtStake(theme.figures) : 1)
  );
}

/** The themes most worth acting on: common, tied to low stars, and above its peers or its past. Each adds reviews of its own. */
export function priorities(themes: ComparedTheme[], side: Side) {
  const open = themes
    .filter(({ figures }) => figures.share >= MIN_SHARE)
    .map((theme) => ({ theme, weight: weightOf(theme, side), left: theme.found }));
  const chosen: ComparedTheme[] = [];
  const worth = ({ theme, weight, left }: (typeof open)[number]) => {
    // A narrow theme that stands out is news, even inside a wide one.
    const fresh = theme.figures.standsOut && !isWide(theme) ? theme.found : left;
    const share = fresh.length / theme.found.length;
    return !chosen.includes(theme) && fresh.length >= MIN_RAISING && share > 1 - OVERLAP ? weight * share : 0;
  };
  while (chosen.length < MOST) {
    const [best] = open.filter((each) => worth(each) > 0).sort((a, b) => worth(b) - worth(a));
    if (!best) break;
    chosen.push(best.theme);
    for (const each of open)
      if (areAkin(each.theme, best.theme)) each.left = subtract(each.left, best.theme.found);
  }
  return chosen.map((theme) => ({ ...theme, parts: isWide(theme) ? partsOf(theme, themes) : [] }));
}

/** What a wide theme's reviews go on to say. */
function partsOf(wide: ComparedTheme, themes: ComparedTheme[]) {
  return themes
    .filter((theme) => areAkin(theme, wide))
    .map(({ figures, found }) => ({ theme: figures.theme, reviews: intersect(found, wide.found).length }))
    .filter(({ reviews }) => reviews > 1)
    .sort((a, b) => b.reviews - a.reviews)
    .slice(0, MOST);
}

const QUOTES = 2;

/** Gives each theme its clearest sentences that no earlier one has shown, from reviews whose stars agree if it can. */
export function quoter(dataset: Dataset) {
  const shown = new Set<string>();
  return ({ matcher, found, onSide }: ComparedTheme): Quote[] => {
    const quotes: Quote[] = [];
    for (const [rows, strict] of [
      [onSide, true],
      [found, true],
      [onSide, false],
      [found, false],
    ] as const) {
      if (quotes.length >= (strict ? QUOTES : 1)) break;
      for (const quote of themeQuotes(dataset, rows, matcher, QUOTES + 2, strict)) {
        const sameReview = quotes.some(
          ({ date, stars }) => date !== null && date === quote.date && stars === quote.stars,
        );
        if (quotes.length === QUOTES || shown.has(quote.text) || sameReview) continue;
        quotes.push(quote);
        shown.add(quote.text);
      }
    }
    return quotes;
  };
}
