import type { Dataset } from "@/lib/corpus/dataset";
import { hasRow, keep, rowsInBitset, sumAt } from "@/lib/corpus/rows";
import { againstPast, againstPeers } from "@/lib/explore/findings/themes";
import { meanOf } from "@/lib/explore/groups";
import { BUILT_IN } from "@/lib/model/themes/built-in";
import { matcherOf } from "@/lib/model/themes/library";
import type { ThemeMatcher } from "@/lib/model/themes/matcher";
import { ESTIMATE_NOTE, fallbackNote } from "@/lib/model/themes/standing";
import { SIDE_STARS, type Side } from "@/lib/taxonomy/sides";
import type { Setting } from "./setting";
import { yearsOf } from "./years";

const matchersOf = (dataset: Dataset, side: Side) =>
  BUILT_IN.filter((theme) => theme.side === side).map((theme) => matcherOf(dataset, theme));

export const labelOf = ({ theme }: ThemeMatcher) => theme.builtIn?.label ?? theme.name;

/** How far to trust the themes' counts. */
export function themeStanding(dataset: Dataset) {
  const learnt = matchersOf(dataset, "complaint").some(({ fit }) => fit);
  return { learnt, note: learnt ? ESTIMATE_NOTE : fallbackNote(dataset) };
}

/** Those of the reviews that raise no theme of complaint. */
export function withoutComplaint(dataset: Dataset, rows: Uint32Array) {
  const bitsets = matchersOf(dataset, "complaint").map((matcher) => matcher.bitset());
  return keep(rows, (row) => !bitsets.some((raising) => hasRow(raising, row)));
}

const NO_YEAR = new Uint32Array();

/** Each theme of one side that these reviews raise, with its count in each year and its last two years compared. */
export function raisedThemes(dataset: Dataset, own: Uint32Array, side: Side) {
  const matchers = matchersOf(dataset, side);
  const years = yearsOf(dataset, own);
  return matchers.flatMap((matcher) => {
    const bitset = matcher.bitset();
    const among = (rows: Uint32Array) => rowsInBitset(rows, bitset);
    const found = among(own);
    if (found.length === 0) return [];
    const [recent, before] = [0, 1]
      .map((at) => years[at]?.rows ?? NO_YEAR)
      .map((rows) => ({ reviews: rows.length, raising: among(rows).length }));
    const direction = againstPast(recent, before, matchers.length);
    return {
      matcher,
      found,
      tries: matchers.length,
      byYear: years.map(({ rows }) => among(rows).length),
      trend: { recent, before, direction },
    };
  });
}

/** The same beside a typical peer, with the stars that go with each theme. */
export function comparedThemes({ dataset, own, theirs, peerSizes, byPeer }: Setting, side: Side) {
  const stars = dataset.column("review.stars");
  const allStars = sumAt(own, stars);
  return raisedThemes(dataset, own, side).map(({ matcher, found, tries, trend }) => {
    const bitset = matcher.bitset();
    const raising = byPeer(rowsInBitset(theirs, bitset));
    const peerReviews = raising.reduce((sum, each) => sum + each, 0);
    const compared = againstPeers(
      { reviews: own.length, raising: found.length },
      { reviews: peerSizes, raising },
      tries,
    );
    const starSum = sumAt(found, stars);
    const onSide = keep(found, (row) => SIDE_STARS[side].includes(stars[row]));
    const figures = {
      theme: labelOf(matcher),
      reviews: found.length,
      share: found.length / own.length,
      peerReviews,
      peerShare: meanOf(peerReviews, theirs.length),
      excess: found.length - own.length * (compared.typicalShare ?? 0),
      ...compared,
      /** Of those, the ones whose stars agree: 1 to 3 for a complaint. */
      reviewsOnSide: onSide.length,
      meanStars: starSum / found.length,
      otherStars: meanOf(allStars - starSum, own.length - found.length),
    };
    return { matcher, found, onSide, trend, figures };
  });
}

export type ComparedTheme = ReturnType<typeof comparedThemes>[number];
