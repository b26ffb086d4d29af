import { differ, survives } from "@/lib/stats/chosen-gap";
import { clusteredMean } from "@/lib/stats/clustered-mean";
import { fisher } from "@/lib/stats/two-by-two";
import type { Side } from "@/lib/taxonomy/sides";
import { claim, noClaim } from "./sentence";

/** Fewer reviews than this are an anecdote. */
const MIN_RAISING = 5;

/** Among thousands of reviews a tiny gap is significant, yet no reason to put a rare theme first. */
const MIN_SHARE = 0.01;

/** Reviews, and those of them that raise a theme: the business's, and each of its peers'. */
interface Raising<Count> {
  reviews: Count;
  raising: Count;
}

/** Whether a business raises a theme more than its peers, when the theme was the pick of `tries`. */
export function againstPeers(own: Raising<number>, peers: Raising<Uint32Array>, tries: number) {
  const theirs = clusteredMean(peers.reviews, peers.raising);
  const peerReviews = peers.raising.reduce((sum, raising) => sum + raising, 0);
  const { pOneSided: p } = fisher([
    [own.raising, own.reviews - own.raising],
    [peerReviews, theirs.count - peerReviews],
  ]);
  const pooled = (own.raising + peerReviews) / (own.reviews + theirs.count);
  const ours = {
    value: own.raising / own.reviews,
    standardError: Math.sqrt((pooled * (1 - pooled)) / own.reviews),
    df: own.reviews - 1,
  };
  // Fisher's test is exact for small counts, and the other allows for peers that differ among themselves.
  const standsOut =
    own.raising >= Math.max(MIN_RAISING, MIN_SHARE * own.reviews) &&
    survives(p, tries) &&
    differ(ours, theirs, tries);
  return { peerReviews, p, standsOut };
}

export function themesFinding(side: Side, rows: { theme: string; standsOut: boolean }[]) {
  const names = rows.filter(({ standsOut }) => standsOut).map(({ theme }) => theme.toLowerCase());
  return names.length > 0
    ? claim(`${side === "praise" ? "Keep" : "Fix first"}: ${names.slice(0, 3).join("; ")}`)
    : noClaim(`No ${side} is clearly more common here than at its peers`);
}
