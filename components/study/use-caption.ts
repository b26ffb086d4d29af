"use client";

import { useThemes } from "@/components/themes/use-themes";
import { describeLexicon } from "@/lib/study/wording/methods";
import { useLexicon, type Side } from "./editors/use-lexicon";

const typedList = (typed: string) => (typed ? [typed] : []);

function useDescription(side: Side) {
  const { theme, ...shown } = useLexicon(side);
  const { find } = useThemes();
  if (theme === null)
    return describeLexicon({ ...shown, terms: typedList(shown.terms), exclude: typedList(shown.exclude) });
  const found = find(theme);
  const standing = found?.learnt === false ? "counted by its words" : "a model's estimate";
  return `any sentence of the theme “${found?.name ?? theme}” (${found?.side ? `as ${found.side}; ` : ""}${standing})`;
}

/** A saved image has no editor beside it, so its caption says what "the words" are. */
export function useCaption() {
  const [first, second] = [useDescription("first"), useDescription("second")];
  return { first: `The words: ${first}.`, both: `The first words: ${first}. The second: ${second}.` };
}
