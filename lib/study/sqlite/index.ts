import type { Dataset } from "@/lib/corpus/dataset";
import { selectedBitset } from "@/lib/corpus/filter/selected";
import { selectsEverything, type Selection } from "@/lib/corpus/filter/selection";
import { matchesOf, unpack } from "@/lib/corpus/matching/matches";
import { countInBitset } from "@/lib/corpus/rows";
import type { Engine } from "@/lib/study/engine";
import type { Lexicon } from "@/lib/text/lexicon";
import { evidence, readings } from "./evidence";
import { tally } from "./tally";

function forms(dataset: Dataset, lexicon: Lexicon, selection: Selection) {
  const selected = selectsEverything(selection) ? undefined : selectedBitset(dataset, selection);
  return [...unpack(matchesOf(dataset, lexicon))].flatMap(([form, rows]) => {
    const reviews = selected ? countInBitset(rows, selected) : rows.length;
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
