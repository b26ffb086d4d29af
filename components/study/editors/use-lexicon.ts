"use client";

import { OPENING_SECOND, useStudy, type StudyParams } from "@/components/study/use-study";
import { PRESETS, SECOND_PRESETS, type LexiconPreset } from "@/lib/study/presets";
import { lexiconOf, splitTerms, type Lexicon } from "@/lib/text/lexicon";

export const SIDES = {
  first: {
    presets: PRESETS as Record<string, LexiconPreset | undefined>,
    fallback: "default",
    names: {
      theme: "theme",
      preset: "preset",
      terms: "terms",
      exclude: "exclude",
      excludeForms: "excludeForms",
      negation: "negation",
      caseSensitive: "caseSensitive",
    },
  },
  second: {
    presets: SECOND_PRESETS as Record<string, LexiconPreset | undefined>,
    fallback: OPENING_SECOND,
    names: {
      theme: "secondTheme",
      preset: "second",
      terms: "secondTerms",
      exclude: "secondExclude",
      excludeForms: "secondExcludeForms",
      negation: "secondNegation",
      caseSensitive: "secondCaseSensitive",
    },
  },
} as const;

export type Side = keyof typeof SIDES;

/** One lexicon as its editor shows it: the preset's values wherever the reader has set none. */
export function useLexicon(side: Side) {
  const { state, set, words } = useStudy();
  const { presets, fallback, names } = SIDES[side];
  const presetName = state[names.terms] === null ? (state[names.preset] ?? fallback) : null;
  const preset = presetName === null ? undefined : presets[presetName];
  const base = preset?.lexicon ?? lexiconOf([]);
  const shown = {
    terms: state[names.terms] ?? base.terms.join(", "),
    exclude: state[names.exclude] ?? base.exclude.join(", "),
    excludeForms: state[names.excludeForms],
    negation: (state[names.negation] ?? base.negation) as Lexicon["negation"],
    caseSensitive: state[names.caseSensitive] ?? base.caseSensitive,
  };
  const theme = state[names.theme];
  const cleared = Object.fromEntries(Object.values(names).map((key) => [key, null]));
  const second: StudyParams =
    theme === null
      ? { ...shown, terms: [shown.terms], exclude: shown.exclude ? [shown.exclude] : [] }
      : { theme };
  return {
    ...shown,
    theme,
    /** The parameters that ask about this lexicon by itself, as a question's first. */
    alone: side === "first" ? words : second,
    chooseTheme: (chosen: string | null) => set({ ...cleared, [names.theme]: chosen }),
    presetName,
    preset,
    choosePreset: (name: string) => set({ ...cleared, [names.preset]: name }),
    /** Editing a preset's terms keeps the options on show. With no terms left, the page's own return. */
    setTerms: (terms: string) =>
      set(
        splitTerms(terms).length === 0
          ? cleared
          : {
              [names.preset]: null,
              [names.terms]: terms,
              [names.exclude]: shown.exclude || null,
              [names.negation]: shown.negation === "ignore" ? null : shown.negation,
              [names.caseSensitive]: shown.caseSensitive || null,
            },
      ),
    setOption: (
      option: "exclude" | "excludeForms" | "negation" | "caseSensitive",
      value: string | string[] | boolean,
    ) => set({ [names[option]]: value }),
  };
}
