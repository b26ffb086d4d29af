import { dateOf } from "@/lib/corpus/columns/days";
import type { Dataset } from "@/lib/corpus/dataset";
import { readTexts } from "@/lib/corpus/words/texts";
import { rankedPage } from "@/lib/explore/ranked-page";
import { spansOf } from "@/lib/text/find-terms";
import { lexiconOf, matcherOf } from "@/lib/text/lexicon";
import { sentenceAround } from "@/lib/text/sentences";
import type { Span } from "@/lib/text/words";

const REACH = 110;

export interface Quote {
  text: string;
  matches: Span[];
  stars: number;
  date: string | null;
}

function excerpt(text: string, use: Span) {
  const sentence = sentenceAround(text, use.start);
  const [from, to] = [Math.max(sentence.start, use.start - REACH), Math.min(sentence.end, use.end + REACH)];
  const [before, after] = [text.slice(from, use.start), text.slice(use.end, to)];
  const opening = from > sentence.start ? before.replace(/^\S*\s/, "…") : before.trimStart();
  const closing = to < sentence.end ? after.replace(/\s\S*$/, "…") : after.trimEnd();
  const marked = text.slice(use.start, use.end);
  return {
    text: opening + marked + closing,
    matches: [{ start: opening.length, end: opening.length + marked.length }],
  };
}

/** The sentences in which the newest of these reviews use any of the terms, not negated. */
export function quotesOf(dataset: Dataset, rows: Uint32Array, terms: string[], count: number): Quote[] {
  const [day, stars] = [dataset.column("review.day"), dataset.column("review.stars")];
  const newest = rankedPage(rows, { keys: day, descending: true }, { offset: 0, limit: 3 * count });
  const matcher = matcherOf(lexiconOf(terms, { negation: "ignore" }));
  const quotes: Quote[] = [];
  readTexts(dataset, Uint32Array.from(newest), (row, text) => {
    if (quotes.length === count) return;
    const passage = matcher.passage(text);
    const [use] = spansOf(passage, matcher.uses(passage));
    if (use)
      quotes.push({ ...excerpt(text, use), stars: stars[row], date: day[row] ? dateOf(day[row]) : null });
  });
  return quotes;
}
