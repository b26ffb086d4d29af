import type { Dataset } from "@/lib/dataset/dataset";
import { setKey, type ReviewSet } from "@/lib/study/tally";
import { TooWide } from "@/lib/study/too-wide";
import { matchesOf } from "./matches";
import { intersect } from "./rows";
import { sameSentenceRows } from "./same-sentence";
import { MAX_TEXT_READS } from "./texts";

export const storedSetName = (set: ReviewSet) => `set ${setKey(set)}`;

/** Checking two lexicons and their sentences costs about twice what checking one does. */
const MAX_SENTENCE_READS = MAX_TEXT_READS / 2;

/** The set's reviews, ascending, or undefined for all of them. */
export function rowsInSet(dataset: Dataset, set: ReviewSet): Uint32Array | undefined {
  const { first, second, sameSentence } = set;
  if (!first || !second) {
    const only = first ?? second;
    return only && matchesOf(dataset, only).rows;
  }
  const compute = () => {
    const stored = dataset.array(storedSetName(set), Uint32Array);
    if (stored) return stored;
    const rows = intersect(matchesOf(dataset, first).rows, matchesOf(dataset, second).rows);
    if (!sameSentence) return rows;
    if (rows.length > MAX_SENTENCE_READS) {
      const [needed, limit] = [rows.length, MAX_SENTENCE_READS].map((count) => count.toLocaleString("en-US"));
      throw new TooWide(
        `The same-sentence check means reading ${needed} reviews, over the limit of ${limit}. Use rarer terms.`,
        {
          parameter: "scope",
        },
      );
    }
    return sameSentenceRows(dataset, [{ lexicon: first, rows }], [{ lexicon: second, rows }])[0][0];
  };
  return dataset.cache.get(storedSetName(set), () => ({ rows: compute() })).rows;
}
