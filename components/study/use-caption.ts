"use client";

import { describeLexicon } from "@/lib/study/methods";
import { useLexicon } from "./editors/use-lexicon";

const typedList = (typed: string) => (typed ? [typed] : []);

const described = (shown: ReturnType<typeof useLexicon>) =>
  describeLexicon({ ...shown, terms: typedList(shown.terms), exclude: typedList(shown.exclude) });

/** A saved image has no editor beside it, so its caption says what "the words" are. */
export function useCaption() {
  const [first, second] = [described(useLexicon("first")), described(useLexicon("second"))];
  return { first: `The words: ${first}.`, both: `The first words: ${first}. The second: ${second}.` };
}
