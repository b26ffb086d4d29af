import { spansOf } from "@/lib/text/find-terms";
import { matcherOf, type Lexicon } from "@/lib/text/lexicon";
import { sentenceAround } from "@/lib/text/sentences";
import type { Span } from "@/lib/text/words";

const CONTEXT = 110;

/** Some text on each side of the keyword, cut between words. */
function contextOf(text: string, keyword: Span, reach: number): Span {
  const [from, to] = [keyword.start - reach, keyword.end + reach];
  const [firstSpace, lastSpace] = [text.indexOf(" ", from), text.lastIndexOf(" ", to)];
  return {
    start: from <= 0 ? 0 : firstSpace >= 0 && firstSpace < keyword.start ? firstSpace + 1 : from,
    end: to >= text.length ? text.length : lastSpace >= keyword.end ? lastSpace : to,
  };
}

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
    const context = contextOf(text, focus, CONTEXT);
    const inSight = secondMatches.some(({ start, end }) => start >= context.start && end <= context.end);
    const secondContext =
      secondMatches.length > 0 && !inSight ? contextOf(text, secondMatches[0], CONTEXT / 2) : null;
    return { keyword: focus, context, secondContext, matches, secondMatches };
  };
}
