import { differ, survives } from "@/lib/stats/chosen-gap";
import { typical } from "@/lib/stats/clustered-mean";
import { roundedDf, t95, Z_95 } from "@/lib/stats/distributions";
import { fisher } from "@/lib/stats/two-by-two";
import type { Side } from "@/lib/taxonomy/sides";
import { claim, noClaim } from "./sentence";

export const NO_REVIEWS = "There are no reviews of it to read";

/** Fewer reviews than this are an anecdote. */
export const MIN_RAISING = 5;

/** A share is shrunk as if this many more reviews had raised the theme as often as a typical peer's do. */
const SHRINKING = 20;

/** Among thousands of reviews a tiny gap is significant, yet no reason to act. The shrunk share must be this far above. */
const MIN_GAP = { points: 0.02, times: 1.2 };

/** With fewer peers than this, they are the very places to compare with, and no sample of their kind. */
const MANY_PEERS = 5;

/** Reviews, and those of them that raise a theme. */
export interface Raising<Count = number> {
  reviews: Count;
  raising: Count;
}

const table = (a: Raising, b: Raising) =>
  fisher([
    [a.raising, a.reviews - a.raising],
    [b.raising, b.reviews - b.raising],
  ]);

/** How often a typical peer's reviews raise a theme, as a count out of as many reviews as that figure is worth. */
function typicalPeer({ reviews, raising }: Raising<Uint32Array>) {
  const { value: share, standardError, df, noise } = typical(reviews, raising);
  const many = reviews.filter(Boolean).length >= MANY_PEERS;
  const variance = many ? ((standardError * t95(roundedDf(df))) / Z_95) ** 2 : 0;
  const worth = Math.round(Math.min(1 / noise, variance > 0 ? (share * (1 - share)) / variance : Infinity));
  return { share, reviews: worth, raising: Math.round(share * worth) };
}

/** Whether a business raises a theme more than a typical peer, when the theme was the pick of `tries`. */
export function againstPeers(own: Raising, peers: Raising<Uint32Array>, tries: number) {
  if (!peers.reviews.some(Boolean))
    return { typicalShare: null, shrunkShare: own.raising / own.reviews, p: 1, standsOut: false };
  const peer = typicalPeer(peers);
  const p = table(own, peer).pOneSided;
  const shrunkShare = (own.raising + SHRINKING * peer.share) / (own.reviews + SHRINKING);
  const matters = shrunkShare >= Math.max(peer.share + MIN_GAP.points, peer.share * MIN_GAP.times);
  return {
    typicalShare: peer.share,
    shrunkShare,
    p,
    standsOut: own.raising >= MIN_RAISING && matters && survives(p, tries),
  };
}

/** Each period needs this many reviews to be compared. */
export const MIN_IN_PERIOD = 10;

export type Direction = "rising" | "falling" | "unclear" | "cannot-tell";

export function againstPast(recent: Raising, before: Raising, tries: number): Direction {
  if (Math.min(recent.reviews, before.reviews) < MIN_IN_PERIOD) return "cannot-tell";
  if (recent.raising + before.raising < MIN_RAISING || !survives(table(recent, before).p, tries))
    return "unclear";
  return recent.raising / recent.reviews > before.raising / before.reviews ? "rising" : "falling";
}

const namesOf = (rows: { theme: string }[]) =>
  rows
    .slice(0, 3)
    .map(({ theme }) => theme.toLowerCase())
    .join("; ");

export function themesFinding(
  side: Side,
  rows: { theme: string; reviews: number; standsOut: boolean }[],
  hasPeers = true,
) {
  const above = rows.filter(({ standsOut }) => standsOut);
  const [commonest] = rows
    .filter(({ reviews }) => reviews >= MIN_RAISING)
    .sort((a, b) => b.reviews - a.reviews);
  const most =
    commonest && !above.slice(0, 3).includes(commonest)
      ? `Most often raised: ${namesOf([commonest])}`
      : undefined;
  const compared =
    above.length > 0
      ? `More ${side === "praise" ? "praise" : "complaints"} than its peers get: ${namesOf(above)}`
      : hasPeers
        ? `No ${side} is clearly more common here than at its peers`
        : "It has no peers to compare with";
  return (above.length > 0 ? claim : noClaim)([compared, most].filter(Boolean).join(". "));
}

export function changeFinding(rows: { theme: string; direction: Direction }[]) {
  const [up, down] = ["rising", "falling"].map((way) =>
    namesOf(rows.filter(({ direction }) => direction === way)),
  );
  if (up || down)
    return claim(
      [up && `Raised more than a year before: ${up}`, down && `Raised less: ${down}`]
        .filter(Boolean)
        .join(". "),
    );
  return noClaim(
    rows.some(({ direction }) => direction === "unclear")
      ? "Nothing has clearly changed from the year before"
      : "There are too few reviews to compare one year with the next",
  );
}

/** The rating is compared beside every theme, so its test takes a small part of the room for chance. */
const RATING_TRIES = 5;
const MIN_STAR_GAP = 0.2;

/** `stars` are the business's reviews', and `peers` has each peer's number of reviews and sum of stars. */
export function ratingFinding(stars: number[], peers: { reviews: Uint32Array; sums: Uint32Array }) {
  if (stars.length < MIN_IN_PERIOD || !peers.reviews.some(Boolean))
    return noClaim("There are too few reviews to set its rating beside its peers'");
  const value = stars.reduce((sum, each) => sum + each) / stars.length;
  // A few reviews may agree by luck, and stars seldom vary by less than one.
  const variance = Math.max(
    1,
    stars.reduce((sum, each) => sum + (each - value) ** 2, 0) / (stars.length - 1),
  );
  const peer = typical(peers.reviews, peers.sums);
  const theirs = { ...peer, standardError: Math.max(peer.standardError, Math.sqrt(variance * peer.noise)) };
  const ours = { value, standardError: Math.sqrt(variance / stars.length), df: stars.length - 1 };
  const figures = `${value.toFixed(1)} stars against ${peer.value.toFixed(1)}`;
  return Math.abs(value - peer.value) >= MIN_STAR_GAP && differ(ours, theirs, RATING_TRIES)
    ? claim(`Rated ${value > peer.value ? "above" : "below"} a typical peer: ${figures}`)
    : noClaim(`Not clearly rated above or below a typical peer: ${figures}`);
}
