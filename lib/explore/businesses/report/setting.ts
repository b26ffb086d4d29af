import type { Dataset } from "@/lib/corpus/dataset";
import type { Filter } from "@/lib/corpus/filter/filter";
import { atBusinesses, selectedReviews } from "@/lib/corpus/filter/selected";
import { select } from "@/lib/corpus/filter/selection";
import { peersOf, type PeerChoice } from "@/lib/explore/businesses/peers";

/** The reviews of some businesses, within the dates asked for. */
export const reviewsAt = (dataset: Dataset, filter: Filter, businesses: Iterable<number>) =>
  selectedReviews(dataset, atBusinesses(select(dataset, filter), businesses));

/** A business's reviews and its peers', within the dates asked for. */
export function settingOf(dataset: Dataset, filter: Filter, choice: PeerChoice) {
  const { business, rows: peerRows, peers } = peersOf(dataset, choice);
  const [own, theirs] = [[business.row], peerRows].map((members) => reviewsAt(dataset, filter, members));
  const owner = dataset.column("review.business");

  const placeOf = new Uint32Array(dataset.report.rows.businesses + 1);
  peerRows.forEach((row, place) => (placeOf[row] = place));

  /** For each peer, the sum of a column over those of these reviews that are its own, or else their number. */
  function byPeer(rows: Uint32Array, column?: Uint8Array) {
    const sums = new Uint32Array(peerRows.length);
    for (let at = 0; at < rows.length; at++) sums[placeOf[owner[rows[at]]]] += column ? column[rows[at]] : 1;
    return sums;
  }
  const peerSizes = byPeer(theirs);
  const reviewed = peerSizes.filter(Boolean).length;
  return { dataset, business, own, theirs, peerRows, peerSizes, byPeer, peers: { ...peers, reviewed } };
}

export type Setting = ReturnType<typeof settingOf>;
