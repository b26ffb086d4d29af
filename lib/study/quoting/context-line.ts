import type { Subject } from "@/lib/study/subject";
import { marker } from "@/lib/text/lexicon-finders";
import type { Lexis } from "@/lib/text/reading/lexis";
import { passagesOf, type Span } from "@/lib/text/reading/passage";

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

export const markerOf = (subject: Subject, lexis: Lexis, form?: string) =>
  subject.theme?.spansIn.bind(subject.theme) ?? marker(subject, lexis, form);

/** Marks both lexicons in each review, and cuts a keyword-in-context line from it. */
export function contextLines(texts: string[], first: Subject, second: Subject | undefined, form?: string) {
  const { passages, lexis } = passagesOf(texts);
  const [ofFirst, ofSecond] = [markerOf(first, lexis, form), second && markerOf(second, lexis)];
  return passages.map((passage) => {
    const { text } = passage;
    const [matches, secondMatches] = [ofFirst(passage), ofSecond?.(passage) ?? []];
    const sharesSentence = (use: Span) => {
      const { start, end } = passage.sentenceAround(use.start);
      return secondMatches.some((other) => other.start >= start && other.start < end);
    };
    const focus = matches.find(sharesSentence) ?? matches[0] ?? secondMatches[0] ?? { start: 0, end: 0 };
    const context = contextOf(text, focus, CONTEXT);
    const inSight = secondMatches.some(({ start, end }) => start >= context.start && end <= context.end);
    const secondContext =
      secondMatches.length > 0 && !inSight ? contextOf(text, secondMatches[0], CONTEXT / 2) : null;
    const sentence = passage.sentenceAround(focus.start);
    return { keyword: focus, sentence, context, secondContext, matches, secondMatches };
  });
}
