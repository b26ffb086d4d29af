"use client";

import { parseAsBoolean, parseAsString, useQueryStates } from "nuqs";
import type { Asked } from "@/components/query/use-answer";
import { parseAsValues } from "@/components/query/use-filter";
import { PRESETS, SECOND_PRESETS, type LexiconPreset } from "@/lib/study/presets";

// The URL holds the analysis under the API's own names. Values go to the API unchecked, which explains a bad one.

const FIRST = {
  theme: parseAsString,
  preset: parseAsString,
  terms: parseAsString,
  exclude: parseAsString,
  excludeForms: parseAsValues,
  negation: parseAsString,
  caseSensitive: parseAsBoolean,
};

const SECOND = {
  secondTheme: parseAsString,
  second: parseAsString,
  secondTerms: parseAsString,
  secondExclude: parseAsString,
  secondExcludeForms: parseAsValues,
  secondNegation: parseAsString,
  secondCaseSensitive: parseAsBoolean,
  scope: parseAsString,
};

const GROUPS = { groups: parseAsString, a: parseAsValues, b: parseAsValues };

const VENUES = {
  withoutMixed: parseAsBoolean.withDefault(true),
  withoutChains: parseAsBoolean.withDefault(false),
};

const STUDY = { ...FIRST, ...SECOND, ...GROUPS, ...VENUES };

export type StudyParams = Asked<"authenticity-test">;

/** The API opens on a published list, in which "simple" is as often praise and hides part of the gap in "cheap". */
export const OPENING_SECOND = "cost";

/** The pages ignore negated uses, except in a published list, which means what its authors counted. */
const negationOf = (presets: Record<string, LexiconPreset | undefined>, name: string | null) =>
  presets[name ?? ""]?.published ? null : "ignore";

/** The reader's lexicons, groups and venues, with the pages' own choices wherever the reader has made none. */
export function useStudy() {
  const [state, setState] = useQueryStates(STUDY);
  const { theme, secondTheme } = state;
  const second = state.second ?? (state.secondTerms === null && secondTheme === null ? OPENING_SECOND : null);
  const asked = {
    ...state,
    second,
    negation: state.negation ?? (theme === null ? negationOf(PRESETS, state.preset) : null),
    secondNegation:
      state.secondNegation ?? (secondTheme === null ? negationOf(SECOND_PRESETS, second) : null),
  };
  const only = (parsers: object) =>
    Object.fromEntries(Object.entries(asked).filter(([name]) => name in parsers)) as StudyParams;
  const { withoutMixed, withoutChains } = state;
  return {
    state: asked,
    set: (changes: Partial<Record<keyof typeof STUDY, string | string[] | boolean | null>>) =>
      void setState(changes as Partial<typeof state>),
    /** The parameters of the first lexicon, by itself and at the chosen venues, and all of the test's. */
    words: only(FIRST),
    first: only({ ...FIRST, ...VENUES }),
    venues: { withoutMixed, withoutChains },
    groups: only(GROUPS) as Pick<StudyParams, keyof typeof GROUPS>,
    all: only(STUDY),
  };
}
