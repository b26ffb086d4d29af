import { dateOf } from "@/lib/corpus/columns/days";
import type { Dataset } from "@/lib/corpus/dataset";
import { readTexts } from "@/lib/corpus/words/texts";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { rankedPage } from "@/lib/explore/ranked-page";
import { scorerOf, seedsOf } from "@/lib/model/themes/fit";
import type { ThemeMatcher } from "@/lib/model/themes/matcher";
import { visitSentences, type Sentence } from "@/lib/model/themes/sentences";
import { isOnSide, POINTS } from "@/lib/model/themes/theme";
import { storedTones, TONE_STEPS } from "@/lib/model/tone/stored";
import { Passage } from "@/lib/text/reading/passage";
import { excerpt, quotesOf, type Quote } from "./quote";

/** The quotes come from this many of the newest reviews that raise the theme. */
const NEWEST = 40;

/** After one of these, a sentence's tone may belong to its other half. */
const CONTRASTS = ["but", "though", "although", "however", "yet", "while", "except", "if"];

/** The sentences that say a theme most plainly, each with its weightiest word marked. */
export function themeQuotes(
  dataset: Dataset,
  rows: Uint32Array,
  { theme, fit }: ThemeMatcher,
  count: number,
): Quote[] {
  if (!fit) return quotesOf(dataset, rows, theme.words, count);
  const [day, stars, stored] = [
    dataset.column("review.day"),
    dataset.column("review.stars"),
    storedTones(dataset),
  ];
  const newest = Uint32Array.from(
    rankedPage(rows, { keys: day, descending: true }, { offset: 0, limit: NEWEST }),
  );
  const { scoreOf, own, contrasts } = dataset.once(`quoting ${theme.name}`, () => ({
    scoreOf: scorerOf(theme, fit),
    own: new Set(seedsOf(dataset, theme.words).flatMap((words) => (words.length === 1 ? words : []))),
    contrasts: new Set(CONTRASTS.map((word) => vocabularyOf(dataset).numberOf(word))),
  }));
  const best = new Map<number, { place: number; sentence: Sentence; merit: number }>();
  visitSentences(dataset, newest.sort(), (sentence, row, place) => {
    const [score, tone] = [scoreOf(sentence) / POINTS, stored.tones[stored.starts[row] + place] / TONE_STEPS];
    if (score <= 0 || !isOnSide(theme.side, tone)) return;
    const merit =
      Math.min(score, 4) / 4 +
      2 * Math.min(0.7, Math.abs(tone)) +
      Number(sentence.some((word) => own.has(word))) -
      Number(sentence.some((word) => contrasts.has(word))) -
      Math.max(0, sentence.length - 15) / 25;
    if (merit > (best.get(row)?.merit ?? -Infinity)) best.set(row, { place, sentence, merit });
  });
  const chosen = [...best].sort(([, a], [, b]) => b.merit - a.merit).slice(0, count);
  const texts: string[] = [];
  readTexts(
    dataset,
    Uint32Array.from(chosen, ([row]) => row),
    (_, text) => texts.push(text),
  );
  return chosen.flatMap(([row, { place, sentence }], at) => {
    const passage = new Passage(texts[at]);
    const start = passage.sentences().at(place)?.start ?? Infinity;
    const weights = sentence.map((word) => scoreOf([word]));
    const word = passage.tokens
      .filter((token) => token.start >= start)
      .at(weights.indexOf(Math.max(...weights)));
    return word
      ? { ...excerpt(passage, word), stars: stars[row], date: day[row] ? dateOf(day[row]) : null }
      : [];
  });
}
