import { createHash } from "node:crypto";
import type { Dataset } from "@/lib/corpus/dataset";
import { selectedReviews } from "@/lib/corpus/filter/selected";
import type { Selection } from "@/lib/corpus/filter/selection";
import { matchesOf } from "@/lib/corpus/matching/matches";
import { sameSentenceRows } from "@/lib/corpus/matching/same-sentence";
import { intersect } from "@/lib/corpus/rows";
import { keepByStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import type { Subject } from "@/lib/study/subject";
import { setKey, type ReviewSet } from "@/lib/study/tally";
import { usesFinder } from "@/lib/text/lexicon-finders";
import type { Run } from "@/lib/text/reading/units";

export const storedSetName = (set: ReviewSet) => `set ${setKey(set)}`;

const rowsOf = (dataset: Dataset, subject: Subject) =>
  subject.theme?.rows() ?? matchesOf(dataset, subject).rows;

function inOneSentence(dataset: Dataset, first: Subject, second: Subject, rows: Uint32Array) {
  if (!first.theme && !second.theme) return sameSentenceRows(dataset, first, second, rows);
  const [one, other] = [first, second].map((subject): ((run: Run, row: number) => boolean[]) => {
    const { theme } = subject;
    if (theme) return (run, row) => theme.scoresOf(row, run).map((score) => score > 0);
    const finder = usesFinder(subject, vocabularyOf(dataset));
    return (run) => finder.inSentences(run);
  });
  return keepByStream(dataset, "review", rows, (run, row) => {
    const others = other(run, row);
    return one(run, row).some((used, sentence) => used && others[sentence]);
  });
}

/** The set's reviews, ascending, or undefined for all of them. Some outside the selection may be left out. */
export function rowsInSet(dataset: Dataset, set: ReviewSet, selection: Selection): Uint32Array | undefined {
  const { first, second, sameSentence } = set;
  if (!first || !second) {
    const only = first ?? second;
    return only && rowsOf(dataset, only);
  }
  const name = storedSetName(set);
  const { stored } = dataset.cache.get(name, () => ({ stored: dataset.array(name, Uint32Array) }));
  if (stored) return stored;
  const { rows } = dataset.cache.get(`both ${setKey({ first, second })}`, () => ({
    rows: intersect(rowsOf(dataset, first), rowsOf(dataset, second)),
  }));
  if (!sameSentence) return rows;
  // This reads the stream, so it looks at the selected reviews alone.
  const candidates = selectedReviews(dataset, selection, rows);
  const key = `${name} ${createHash("sha256").update(candidates).digest("base64")}`;
  return dataset.cache.get(key, () => ({ rows: inOneSentence(dataset, first, second, candidates) })).rows;
}
