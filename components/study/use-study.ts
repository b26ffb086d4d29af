"use client";

import { parseAsBoolean, parseAsString, useQueryStates } from "nuqs";
import type { Asked } from "@/components/query/use-answer";
import { parseAsValues } from "@/components/query/use-filter";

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

const STUDY = { ...FIRST, ...SECOND, ...GROUPS };

export type StudyParams = Asked<"authenticity-test">;

/** The reader's lexicons and groups. */
export function useStudy() {
  const [state, setState] = useQueryStates(STUDY);
  const only = (parsers: object) =>
    Object.fromEntries(Object.entries(state).filter(([name]) => name in parsers)) as StudyParams;
  return {
    state,
    set: (changes: Partial<Record<keyof typeof STUDY, string | string[] | boolean | null>>) =>
      void setState(changes as Partial<typeof state>),
    /** The first lexicon's parameters, and all of the test's. */
    first: only(FIRST),
    all: only(STUDY),
  };
}
