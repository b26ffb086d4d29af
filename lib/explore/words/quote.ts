import { dateOf } from "@/lib/corpus/columns/days";
import type { Dataset } from "@/lib/corpus/dataset";
import { visitTexts } from "@/lib/corpus/words/texts";
import { rankedPage } from "@/lib/explore/ranked-page";
import { lexiconOf } from "@/lib/text/lexicon";
import { marker } from "@/lib/text/lexicon-finders";
import { passagesOf, type Passage, type Span } from "@/lib/text/reading/passage";

const REACH = 110;

export interface Quote {
  text: string;
  matches: Span[];
  stars: number;
  date: string | null;
}

export function excerpt(passage: Passage, use: Span) {
  const { text } = passage;
  const sentence = passage.sentenceAround(use.start);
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

/** The words around a use in one review, with that review's stars and date. */
export function quoteAt(dataset: Dataset, row: number, passage: Passage, use: Span): Quote {
  const day = dataset.column("review.day")[row];
  return {
    ...excerpt(passage, use),
    stars: dataset.column("review.stars")[row],
    date: day ? dateOf(day) : null,
  };
}

/** The sentences in which the newest of these reviews use any of the terms, not negated. */
export function quotesOf(dataset: Dataset, rows: Uint32Array, terms: string[], count: number): Quote[] {
  const day = dataset.column("review.day");
  const newest = rankedPage(rows, { keys: day, descending: true }, { offset: 0, limit: count });
  const texts: string[] = [];
  visitTexts(dataset, Uint32Array.from(newest), (_, text) => texts.push(text));
  const { passages, lexis } = passagesOf(texts);
  const mark = marker(lexiconOf(terms, { negation: "ignore" }), lexis);
  return passages.flatMap((passage, at) => {
    const [use] = mark(passage);
    return use ? quoteAt(dataset, newest[at], passage, use) : [];
  });
}
