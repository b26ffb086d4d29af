import type { Dataset } from "@/lib/corpus/dataset";
import { reviewSelector } from "@/lib/corpus/filter/selected";
import type { Selection } from "@/lib/corpus/filter/selection";
import { matchesOf, unpack } from "@/lib/corpus/matching/matches";
import type { Engine } from "@/lib/study/engine";
import type { Lexicon } from "@/lib/text/lexicon";
import { evidence, readings } from "./evidence";
import { tally } from "./tally";

function forms(dataset: Dataset, lexicon: Lexicon, selection: Selection) {
  const selected = reviewSelector(dataset, selection);
  return [...unpack(matchesOf(dataset, lexicon))].flatMap(([form, rows]) => {
    const reviews = selected(rows).length;
    return reviews > 0 ? { form, reviews } : [];
  });
}

/** Answers from the FTS5 index, the word stream and the stored columns. */
export const sqliteEngine = (dataset: Dataset): Engine => ({
  tally: async (...request) => tally(dataset, ...request),
  forms: async (...request) => forms(dataset, ...request),
  evidence: async (request) => evidence(dataset, request),
  readings: async (request) => readings(dataset, request),
});
