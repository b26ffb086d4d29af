import type { Derived } from "@/lib/corpus/dataset";
import { pack, storable } from "@/lib/corpus/matching/matches";
import { sameSentenceRows } from "@/lib/corpus/matching/same-sentence";
import { searchLexicon } from "@/lib/corpus/matching/search-lexicon";
import { buildVocabulary, vocabularyArrays } from "@/lib/corpus/words/vocabulary";
import { PRESETS, SECOND_PRESETS, type LexiconPreset } from "@/lib/study/presets";
import { storedSetName } from "@/lib/study/sqlite/review-set";
import type { DeriveStep } from "./step";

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
