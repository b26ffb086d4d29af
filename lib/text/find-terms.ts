import type { Passage } from "./passage";
import { foldTerm, formatTerm, isPhrase, type Term } from "./terms";
import { fold, wordPattern, type Span } from "./words";

/** One use of a term. Its form is the whole word that matched, or for a phrase the phrase itself. */
export interface Use extends Span {
  form: string;
}

// A term's words hold only word characters, so they need no escaping.
function patternOf({ words, openStart, openEnd }: Term, w: string) {
  const before = openStart ? "" : w === "\\w" ? "\\b" : `(?<!${w})`;
  return `${before}${words.join(`(?:(?!${w})[^])+`)}${openEnd ? `${w}*` : `(?!${w})`}`;
}

const REST_BEFORE = wordPattern((w) => `(?<=(${w}*))`, "y");

/** Compiles terms into a function that finds their uses, in order, as offsets into the passage's `plain`. */
export function termFinder(terms: Term[]): (passage: Passage) => Use[] {
  const single = terms.filter((term) => !isPhrase(term));
  const anyWord = wordPattern((w) => single.map((term) => patternOf(term, w)).join("|") || "(?!)", "g");
  const phrases = terms.filter(isPhrase).map((term) => ({
    form: formatTerm(foldTerm(term)),
    firstWord: term.words[0].length,
    pattern: wordPattern((w) => patternOf(term, w), "g"),
  }));

  return ({ plain, ascii, keepsCase }) => {
    const uses: Use[] = [];
    const word = anyWord(ascii);
    const before = REST_BEFORE(ascii);
    word.lastIndex = 0;
    for (let match = word.exec(plain); match; match = word.exec(plain)) {
      before.lastIndex = match.index;
      const start = match.index - (before.exec(plain)?.[1].length ?? 0);
      const form = plain.slice(start, word.lastIndex);
      uses.push({ start, end: word.lastIndex, form: keepsCase ? fold(form) : form });
    }
    for (const { form, firstWord, pattern } of phrases) {
      const phrase = pattern(ascii);
      phrase.lastIndex = 0;
      for (let match = phrase.exec(plain); match; match = phrase.exec(plain)) {
        uses.push({ start: match.index, end: phrase.lastIndex, form });
        phrase.lastIndex = match.index + firstWord;
      }
    }
    return phrases.length > 0 ? uses.sort((a, b) => a.start - b.start) : uses;
  };
}

/** Uses as spans of the passage's own text, with overlapping ones joined, ready to be marked. */
export function spansOf(passage: Passage, uses: Span[]): Span[] {
  const spans: Span[] = [];
  for (const use of uses) {
    const span = passage.inText(use);
    const last = spans.at(-1);
    if (last && span.start < last.end) last.end = Math.max(last.end, span.end);
    else spans.push(span);
  }
  return spans;
}
