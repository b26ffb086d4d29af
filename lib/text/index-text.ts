import { negatedStarts, type NegationRule } from "./negation";
import { fold, isAscii, wordPattern, words } from "./words";

// The FTS5 indexes use SQLite's "ascii" tokenizer, which agrees with ours on plain ASCII. Any other text
// is split and folded here first, so the indexes hold exactly the words that `words` finds.

/** In the review index, a word with such a mark is one whose every use in that review is negated. */
export const NEGATED_MARKS: Record<NegationRule, string> = { clause: "~", adjacent: "~~" };

const NEEDS_SPLITTING = /[~-\uffff]/;
const WORD_HERE = wordPattern((w) => `(?<!${w})${w}+`, "y");

/** What to give FTS5 for a tip or a business's name. */
export const indexText = (text: string) => (NEEDS_SPLITTING.test(text) ? words(text).join(" ") : text);

function markedWords(folded: string, ascii: boolean, rule: NegationRule): string {
  const starts = negatedStarts(folded, ascii, rule);
  if (starts.length === 0) return "";
  const pattern = WORD_HERE(ascii);
  const wordAt = (start: number) => ((pattern.lastIndex = start), pattern.exec(folded)?.[0] ?? "");
  const negated = new Set(starts);
  let marked = "";
  for (const word of new Set(starts.map(wordAt))) {
    let at = folded.indexOf(word);
    while (at >= 0 && (negated.has(at) || wordAt(at) !== word)) at = folded.indexOf(word, at + word.length);
    if (at < 0) marked += ` ${NEGATED_MARKS[rule]}${word}`;
  }
  return marked;
}

/** What to give FTS5 for a review. The marked words at its end let a lexicon ignore negated uses without reading text. */
export function reviewIndexText(text: string): string {
  const plain = !NEEDS_SPLITTING.test(text);
  const folded = plain ? text.toLowerCase() : fold(text);
  const ascii = plain || isAscii(folded);
  const marks = markedWords(folded, ascii, "clause") + markedWords(folded, ascii, "adjacent");
  return (plain ? text : words(text).join(" ")) + marks;
}
