import { createHash } from "node:crypto";
import type { Dataset } from "@/lib/corpus/dataset";
import { selectedReviews } from "@/lib/corpus/filter/selected";
import type { Selection } from "@/lib/corpus/filter/selection";
import { matchesOf } from "@/lib/corpus/matching/matches";
import { sameSentenceRows } from "@/lib/corpus/matching/same-sentence";
import { intersect } from "@/lib/corpus/rows";
import { setKey, type ReviewSet } from "@/lib/study/tally";

export const storedSetName = (set: ReviewSet) => `set ${setKey(set)}`;

/** The set's reviews, ascending, or undefined for all of them. Some outside the selection may be left out. */
export function rowsInSet(dataset: Dataset, set: ReviewSet, selection: Selection): Uint32Array | undefined {
  const { first, second, sameSentence } = set;
  if (!first || !second) {
    const only = first ?? second;
    return only && matchesOf(dataset, only).rows;
  }
  const name = storedSetName(set);
  const { stored } = dataset.cache.get(name, () => ({ stored: dataset.array(name, Uint32Array) }));
  if (stored) return stored;
  const { rows } = dataset.cache.get(`both ${setKey({ first, second })}`, () => ({
    rows: intersect(matchesOf(dataset, first).rows, matchesOf(dataset, second).rows),
  }));
  if (!sameSentence) return rows;
  // This reads the stream, so it looks at the selected reviews alone.
  const candidates = selectedReviews(dataset, selection, rows);
  const key = `${name} ${createHash("sha256").update(candidates).digest("base64")}`;
  return dataset.cache.get(key, () => ({ rows: sameSentenceRows(dataset, first, second, candidates) })).rows;
}
