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

  /** For each peer, the sum of a value over its reviews. */
  function byPeer(valueOf: (row: number) => number) {
    const sums = new Uint32Array(dataset.report.rows.businesses + 1);
    for (let at = 0; at < theirs.length; at++) sums[owner[theirs[at]]] += valueOf(theirs[at]);
    return peerRows.map((row) => sums[row]);
  }
  const peerSizes = byPeer(() => 1);
  const reviewed = peerSizes.filter(Boolean).length;
  return { dataset, business, own, theirs, peerRows, peerSizes, byPeer, peers: { ...peers, reviewed } };
}

export type Setting = ReturnType<typeof settingOf>;
