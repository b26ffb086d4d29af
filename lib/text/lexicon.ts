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

/** Equal for lexicons that differ only in the order of their lists. */
export const lexiconKey = ({ terms, exclude, excludeForms, negation, caseSensitive }: Lexicon) =>
  JSON.stringify([terms.toSorted(), exclude.toSorted(), excludeForms.toSorted(), negation, caseSensitive]);

/** The terms of a list written with commas or line breaks. */
export const splitTerms = (text: string) =>
  text
    .split(/[,\n]/)
    .map((term) => term.trim())
    .filter(Boolean);
