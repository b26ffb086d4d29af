import { termFinder, type Use } from "./find-terms";
import type { NegationRule } from "./negation";
import { Passage } from "./passage";
import { parseTerm } from "./terms";

export const MAX_TERMS = 200;

export const NEGATIONS = ["count", "ignore", "ignore-adjacent"] as const;

/** A review matches when it uses any term and no excluded term. */
export interface Lexicon {
  terms: string[];
  /** Terms that rule out the whole review, negated or not. */
  exclude: string[];
  /** Word forms that do not count as a use. The review can still match through another form. */
  excludeForms: string[];
  negation: (typeof NEGATIONS)[number];
  caseSensitive: boolean;
}

export const lexiconOf = (terms: string[], options: Partial<Lexicon> = {}): Lexicon => ({
  terms,
  exclude: [],
  excludeForms: [],
  negation: "count",
  caseSensitive: false,
  ...options,
});

export const negationRule = ({ negation }: Lexicon): NegationRule | undefined =>
  (({ count: undefined, ignore: "clause", "ignore-adjacent": "adjacent" }) as const)[negation];

export const parseTerms = (terms: string[], caseSensitive: boolean) =>
  terms.map((term) => parseTerm(term, caseSensitive));

/** Equal for lexicons that differ only in the order of their lists. */
export const lexiconKey = ({ terms, exclude, excludeForms, negation, caseSensitive }: Lexicon) =>
  JSON.stringify([terms.toSorted(), exclude.toSorted(), excludeForms.toSorted(), negation, caseSensitive]);

export interface Matcher {
  passage(text: string): Passage;
  /** The uses that count, whether or not an excluded term rules the review out. */
  uses(passage: Passage): Use[];
  isExcluded(passage: Passage): boolean;
}

/** Matches a lexicon against text. Engines must agree with this. */
export function matcherOf(lexicon: Lexicon): Matcher {
  const find = termFinder(parseTerms(lexicon.terms, lexicon.caseSensitive));
  const findExcluded = termFinder(parseTerms(lexicon.exclude, lexicon.caseSensitive));
  const excludedForms = new Set(lexicon.excludeForms);
  const rule = negationRule(lexicon);
  return {
    passage: (text) => new Passage(text, lexicon.caseSensitive),
    uses: (passage) =>
      find(passage).filter(
        ({ form, start }) => !excludedForms.has(form) && !(rule && passage.isNegated(start, rule)),
      ),
    isExcluded: (passage) => lexicon.exclude.length > 0 && findExcluded(passage).length > 0,
  };
}
