import type { Lexicon } from "./lexicon";
import type { Lexis } from "./reading/lexis";
import { AFTER_NOT, NEGATED } from "./reading/marks";
import type { Passage, Span } from "./reading/passage";
import { TermFinder } from "./term-finder";
import { parseTerm } from "./terms";

/** The mark that stops a use from counting, or 0. */
export const negationMark = ({ negation }: Lexicon) =>
  ({ count: 0, ignore: NEGATED, "ignore-adjacent": AFTER_NOT })[negation];

export const parseTerms = (terms: string[], caseSensitive: boolean) =>
  terms.map((term) => parseTerm(term, caseSensitive));

/** Finds the uses that count, whether or not an excluded term rules the review out. Engines must agree with this. */
export function usesFinder(lexicon: Lexicon, lexis: Lexis, wanted: (form: string) => boolean = () => true) {
  const { terms, caseSensitive, excludeForms } = lexicon;
  return new TermFinder(parseTerms(terms, caseSensitive), lexis, {
    caseSensitive,
    unless: negationMark(lexicon),
    counts: (form) => wanted(form) && !excludeForms.includes(form),
  });
}

export const excludedFinder = ({ exclude, caseSensitive }: Lexicon, lexis: Lexis) =>
  new TermFinder(parseTerms(exclude, caseSensitive), lexis, { caseSensitive });

/** Makes a function that says where a lexicon's uses stand in any of the passages. With a form, only the uses of that. */
export function marker(lexicon: Lexicon, lexis: Lexis, form?: string): (passage: Passage) => Span[] {
  const [uses, excluded] = [
    usesFinder(lexicon, lexis, (each) => each === (form ?? each)),
    excludedFinder(lexicon, lexis),
  ];
  return (passage) => (excluded.isIn(passage.run) ? [] : uses.spansIn(passage));
}
