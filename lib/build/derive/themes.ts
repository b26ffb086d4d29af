import { ftsExpression, postings } from "@/lib/corpus/words/postings";
import { LOWEST_POSITIVE, SIDES } from "@/lib/explore/words/sides";
import { THEME_BITS, themesOf } from "@/lib/explore/words/themes";
import { NEGATED_MARKS } from "@/lib/text/index-text";
import { isPhrase, parseTerm } from "@/lib/text/terms";
import type { DeriveStep } from "./step";

function affirmed(typed: string) {
  const term = parseTerm(typed);
  const negated = ftsExpression({ ...term, words: [NEGATED_MARKS.clause + term.words[0]] });
  return isPhrase(term) ? ftsExpression(term) : `${ftsExpression(term)} NOT ${negated}`;
}

export const themesStep: DeriveStep = (dataset) => {
  const stars = dataset.column("review.stars");
  const bits = new Uint16Array(stars.length);
  for (const { side, terms, bit } of SIDES.flatMap(themesOf)) {
    const positive = side === "praise";
    for (const term of terms) {
      for (const row of postings(dataset, "review_index", affirmed(term)))
        if (stars[row] >= LOWEST_POSITIVE === positive) bits[row] |= bit;
    }
  }
  return { arrays: { [THEME_BITS]: bits } };
};
