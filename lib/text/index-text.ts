import { isNegated } from "./negation";
import { tokens, words } from "./words";

// The FTS5 indexes use SQLite's "ascii" tokenizer, which agrees with ours on plain ASCII. Any other text
// is split and folded here first, so the indexes hold exactly the words that `words` finds.

/** Marks a word in the review index whose every use in that review is negated. */
export const NEGATED_MARK = "~";

const NEEDS_SPLITTING = /[~-\uffff]/;

/** What to give FTS5 for a tip or a business's name. */
export const indexText = (text: string) => (NEEDS_SPLITTING.test(text) ? words(text).join(" ") : text);

/** What to give FTS5 for a review. The marked words let a lexicon ignore negated uses without reading text. */
export function reviewIndexText(text: string): string {
  const all = tokens(text);
  const negated = all.map((_, at) => isNegated(text, all, at));
  let marked = "";
  all.forEach(({ word }, at) => {
    if (negated[at] && all.every((other, i) => negated[i] || other.word !== word))
      marked += ` ${NEGATED_MARK}${word}`;
  });
  return indexText(text) + marked;
}
