"use client";

import { useThemes } from "@/components/themes/use-themes";
import { listed } from "@/lib/runtime/wording";
import { capitalised } from "@/lib/study/wording/amounts";
import { describeLexicon, describeVenues } from "@/lib/study/wording/methods";
import { nameOfPreset, nameOfTerms, nameOfTheme } from "@/lib/study/wording/naming";
import { splitTerms } from "@/lib/text/lexicon";
import { useLexicon, type Side } from "./editors/use-lexicon";
import { useStudy } from "./use-study";

const typedList = (typed: string) => (typed ? [typed] : []);

function useSide(side: Side) {
  const { theme, preset, ...shown } = useLexicon(side);
  const { find } = useThemes();
  if (theme === null) {
    const name = preset ? nameOfPreset(preset) : nameOfTerms(splitTerms(shown.terms));
    const lexicon = { ...shown, terms: typedList(shown.terms), exclude: typedList(shown.exclude) };
    return {
      name,
      terms: preset ? splitTerms(shown.terms) : [],
      ignoresNegated: shown.negation !== "count",
      meaning: describeLexicon(lexicon),
    };
  }
  const found = find(theme);
  const standing = found?.learnt === false ? "counted by its words" : "a model's estimate";
  const meaning = `any sentence of that theme (${found?.side ? `as ${found.side}; ` : ""}${standing})`;
  return { name: nameOfTheme(found?.name ?? theme), terms: [], ignoresNegated: undefined, meaning };
}

type Described = ReturnType<typeof useSide>;

const TERMS_NAMED = 3;

/** A ready list goes by one of its words, and a reader who quotes a figure should know of the others. */
function standsFor({ name, terms }: Described) {
  const others = terms
    .map((term) => `“${term.replaceAll("*", "")}”`)
    .filter((term) => !name.words.includes(term));
  const more = others.length > TERMS_NAMED ? [`${others.length - TERMS_NAMED} more`] : [];
  return others.length > 0 && `${name.words} includes ${listed([...others.slice(0, TERMS_NAMED), ...more])}.`;
}

/** What the pages call the reader's words, and the choices that stand behind their numbers. */
export function useWording() {
  const [first, second] = [useSide("first"), useSide("second")];
  const { venues } = useStudy();
  const captionOf = (...sides: Described[]) =>
    [...sides.map(({ name, meaning }) => `${name.words} means ${meaning}.`), ...describeVenues(venues)].join(
      " ",
    );

  function choicesOf(...sides: Described[]) {
    const lists = sides.filter(({ ignoresNegated }) => ignoresNegated !== undefined);
    const ignoring = lists.filter(({ ignoresNegated }) => ignoresNegated);
    const which =
      ignoring.length < lists.length && ignoring.length > 0 ? ` of ${ignoring[0].name.words}` : "";
    const leftOut = [venues.withoutMixed && "venues of many cuisines", venues.withoutChains && "chains"];
    const kinds = leftOut.filter((kind) => kind !== false);
    return [
      ...sides.map(standsFor),
      kinds.length > 0 ? `${capitalised(listed(kinds))} are left out.` : "Every kind of venue counts.",
      lists.length > 0 && `Negated uses${which} (“not …”) ${ignoring.length > 0 ? "are ignored" : "count"}.`,
    ]
      .filter(Boolean)
      .join(" ");
  }

  return {
    names: { first: first.name, second: second.name },
    /** A saved image has no editor beside it, so its caption defines the words. */
    caption: { first: captionOf(first), both: captionOf(first, second), venues: captionOf() },
    choices: { first: choicesOf(first), both: choicesOf(first, second) },
  };
}
