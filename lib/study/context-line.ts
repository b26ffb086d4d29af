import { spansOf } from "@/lib/text/find-terms";
import { sentenceAround } from "@/lib/text/sentences";
import type { Span } from "@/lib/text/words";
import { matcherOf, type Lexicon } from "./lexicon";

const CONTEXT = 110;

const oneLine = (text: string) => text.replace(/\s+/g, " ");

/** Makes a function that marks both lexicons in a review and cuts a keyword-in-context line from it. */
export function contextLines(first: Lexicon, second: Lexicon | undefined, form?: string) {
  const [ofFirst, ofSecond] = [first, second].map((lexicon) => {
    const matcher = lexicon && matcherOf(lexicon);
    return (text: string, only?: string): Span[] => {
      if (!matcher) return [];
      const passage = matcher.passage(text);
      if (matcher.isExcluded(passage)) return [];
      return spansOf(
        passage,
        matcher.uses(passage).filter((use) => only === undefined || use.form === only),
      );
    };
  });

  return (text: string) => {
    const [matches, secondMatches] = [ofFirst(text, form), ofSecond(text)];
    const sharesSentence = (use: Span) => {
      const { start, end } = sentenceAround(text, use.start);
      return secondMatches.some((other) => other.start >= start && other.start < end);
    };
    const focus = matches.find(sharesSentence) ?? matches[0] ?? secondMatches[0] ?? { start: 0, end: 0 };
    const [from, to] = [Math.max(0, focus.start - CONTEXT), focus.end + CONTEXT];
    const [before, after] = [text.slice(from, focus.start), text.slice(focus.end, to)];
    return {
      before: oneLine(from > 0 ? before.replace(/^\S*\s/, "…") : before),
      keyword: oneLine(text.slice(focus.start, focus.end)),
      after: oneLine(to < text.length ? after.replace(/\s\S*$/, "…") : after),
      keywordStart: focus.start,
      matches,
      secondMatches,
    };
  };
}
