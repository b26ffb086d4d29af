import type { Span } from "./words";

/** A line break, "!" or "?", or a full stop that is not in a number ("4.5") or a title ("St. Louis"). */
export const SENTENCE_END = "[!?\\n\\r…]|(?<!\\b(?:St|Mr|Mrs|Ms|Dr|Mt|Ft|vs))\\.(?![0-9])";

const ENDS = new RegExp(`(?:${SENTENCE_END})+`, "g");

/** Splits `text` into sentences that together cover all of it. */
export function sentences(text: string): Span[] {
  const spans: Span[] = [];
  let start = 0;
  for (const match of text.matchAll(ENDS)) {
    const end = match.index + match[0].length;
    spans.push({ start, end });
    start = end;
  }
  if (start < text.length) spans.push({ start, end: text.length });
  return spans;
}

const END_HERE = new RegExp(SENTENCE_END, "y");

/** The sentence of `sentences` that holds the word starting at `at`, without splitting the rest. */
export function sentenceAround(text: string, at: number): Span {
  let start = at;
  for (; start > 0; start--) {
    const code = text.charCodeAt(start - 1);
    // Letters and spaces, which are nearly all of a text, end no sentence.
    if (code === 32 || (code > 64 && code < 123)) continue;
    END_HERE.lastIndex = start - 1;
    if (END_HERE.test(text)) break;
  }
  ENDS.lastIndex = at;
  const end = ENDS.test(text) ? ENDS.lastIndex : text.length;
  ENDS.lastIndex = 0;
  return { start, end };
}
