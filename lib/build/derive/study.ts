import type { Derived } from "@/lib/corpus/dataset";
import { pack, storable } from "@/lib/corpus/matching/matches";
import { sameSentenceTable } from "@/lib/corpus/matching/same-sentence";
import { searchLexicon } from "@/lib/corpus/matching/search-lexicon";
import { PRESETS, SECOND_PRESETS, type LexiconPreset } from "@/lib/study/presets";
import { storedSetName } from "@/lib/study/sqlite/review-set";
import type { DeriveStep } from "./step";

/** Each preset's matches, and the reviews that use each pair of presets in one sentence. */
export const studyStep: DeriveStep = (dataset) => {
  const derived: Required<Derived> = { arrays: {}, documents: {} };
  const match = ({ lexicon }: LexiconPreset) => {
    const matches = pack(searchLexicon(dataset, lexicon, { bounded: false }));
    const { arrays, documents } = storable(lexicon, matches);
    Object.assign(derived.arrays, arrays);
    Object.assign(derived.documents, documents);
    return { lexicon, rows: matches.rows };
  };
  const firsts = Object.values(PRESETS).map(match);
  const seconds = Object.values(SECOND_PRESETS).map(match);
  sameSentenceTable(dataset, firsts, seconds).forEach((lists, i) =>
    lists.forEach((rows, j) => {
      derived.arrays[
        storedSetName({ first: firsts[i].lexicon, second: seconds[j].lexicon, sameSentence: true })
      ] = rows;
    }),
  );
  return derived;
};
