import type { Lexicon } from "@/lib/text/lexicon";
import { parseTerms } from "@/lib/text/lexicon-finders";
import { isPhrase } from "@/lib/text/terms";
import type { Form } from "./engine";

/** A form that brings in far more reviews than the word that the reader typed. */
export interface Surprise extends Form {
  term: string;
  typed: string;
  typedReviews: number;
}

const LARGE_SHARE = 0.25;

/** "cheaper" for "cheap" is no surprise. */
const isInflection = (form: string, word: string) =>
  ["s", "es", "d", "ed", "ing", "er", "est"].some((ending) => form === word + ending);

/**
 * Finds forms that hold a quarter of the matches and outnumber the typed word. A stem that is no word
 * itself (`eleg*`) was meant to find others, so it surprises nobody.
 */
export function surprises(lexicon: Lexicon, forms: Form[], matches: number): Surprise[] {
  const reviewsOf = new Map(forms.map(({ form, reviews }) => [form, reviews]));
  const terms = parseTerms(lexicon.terms, false);
  return forms
    .filter(
      ({ form, reviews }) =>
        reviews >= LARGE_SHARE * matches && !terms.some(({ words }) => words.join(" ") === form),
    )
    .flatMap(({ form, reviews }) => {
      const at = terms.findIndex((term) => {
        const [word] = term.words;
        const covers = term.openStart
          ? term.openEnd
            ? form.includes(word)
            : form.endsWith(word)
          : term.openEnd && form.startsWith(word);
        const own = reviewsOf.get(word) ?? 0;
        return !isPhrase(term) && covers && !isInflection(form, word) && own < reviews && own * 100 > reviews;
      });
      if (at < 0) return [];
      const [typed] = terms[at].words;
      return { form, reviews, term: lexicon.terms[at], typed, typedReviews: reviewsOf.get(typed) ?? 0 };
    });
}
