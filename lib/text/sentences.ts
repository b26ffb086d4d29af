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
