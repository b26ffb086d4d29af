import { pack, storable } from "@/lib/study/engines/sqlite/matches";
import { storedSetName } from "@/lib/study/engines/sqlite/review-set";
import { sameSentenceRows } from "@/lib/study/engines/sqlite/same-sentence";
import { searchLexicon } from "@/lib/study/engines/sqlite/search-lexicon";
import { buildVocabulary, vocabularyArrays } from "@/lib/text-index/vocabulary";
import { PRESETS, SECOND_PRESETS, type LexiconPreset } from "@/lib/study/presets";
import type { Derived, DeriveStep } from "./step";

/** The vocabulary, each preset's matches, and the reviews that use each pair of presets in one sentence. */
export const studyStep: DeriveStep = (dataset) => {
  const vocabulary = buildVocabulary(dataset);
  const derived: Required<Derived> = { arrays: vocabularyArrays(vocabulary), documents: {} };
  const match = ({ lexicon }: LexiconPreset) => {
    const matches = pack(searchLexicon(dataset, vocabulary, lexicon, { bounded: false }));
    const { arrays, documents } = storable(lexicon, matches);
    Object.assign(derived.arrays, arrays);
    Object.assign(derived.documents, documents);
    return { lexicon, rows: matches.rows };
  };
  const firsts = Object.values(PRESETS).map(match);
  const seconds = Object.values(SECOND_PRESETS).map(match);
  sameSentenceRows(dataset, firsts, seconds).forEach((lists, i) =>
    lists.forEach((rows, j) => {
      derived.arrays[
        storedSetName({ first: firsts[i].lexicon, second: seconds[j].lexicon, sameSentence: true })
      ] = rows;
    }),
  );
  return derived;
};
