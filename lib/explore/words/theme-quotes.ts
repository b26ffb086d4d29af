import type { Dataset } from "@/lib/corpus/dataset";
import { visitTexts } from "@/lib/corpus/words/texts";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { rankedPage } from "@/lib/explore/ranked-page";
import { storedTone } from "@/lib/model/stored";
import { scorerOf, seedsOf, singlesOf } from "@/lib/model/themes/fit";
import type { ThemeMatcher } from "@/lib/model/themes/matcher";
import { visitSentences, type Sentence } from "@/lib/model/themes/sentences";
import { isOnSide, POINTS } from "@/lib/model/themes/theme";
import { storedTones, TONE_STEPS } from "@/lib/model/tone/stored";
import { wordTones } from "@/lib/model/tone/tone";
import { scan } from "@/lib/model/words/scan";
import { valenceOf } from "@/lib/model/words/sentiment";
import { ENDS_SENTENCE, PAUSED } from "@/lib/text/reading/marks";
import { Passage } from "@/lib/text/reading/passage";
import { quoteAt, type Quote } from "./quote";
import { unlearntQuotes } from "./unlearnt-quotes";

/** The quotes come from this many of the newest reviews that raise the theme. */
const NEWEST = 40;

/** After one of these, a sentence's tone may belong to its other half. */
const CONTRASTS = ["but", "though", "although", "however", "yet", "while", "except", "if"];

/** A quote's tone must be this clear: in its sentence, and in the words of its clause around the theme's own. */
const CLEAR = { sentence: 0.3, nearby: 0.25 };
const NEARBY_WORDS = 4;

/** More than one seed word scores. */
const AMPLE = 2.5 * POINTS;

/** How many sentences are read closely for each quote that is wanted. */
const TRIED = 4;

const newestOf = (dataset: Dataset, rows: Uint32Array) =>
  Uint32Array.from(
    rankedPage(rows, { keys: dataset.column("review.day"), descending: true }, { offset: 0, limit: NEWEST }),
  ).sort();

/** What the words around a token add to its sentence's tone. */
function toneAround(dataset: Dataset, { text, tokens }: Passage, centre: number) {
  let [from, to] = [centre, centre];
  const goesOn = (at: number) =>
    tokens[at] && at > 0 && !(tokens[at].marks & PAUSED || tokens[at - 1].marks & ENDS_SENTENCE);
  while (centre - from < NEARBY_WORDS && goesOn(from)) from--;
  while (to - centre < NEARBY_WORDS && goesOn(to + 1)) to++;
  const scanned = scan(text);
  return wordTones(storedTone(dataset), scanned).reduce(
    (sum, tone, at) => (scanned.sources[at] >= from && scanned.sources[at] <= to ? sum + tone : sum),
    0,
  );
}

/** The sentences that say a theme most plainly, each with its weightiest word marked. There may be none, unless not `strict`. */
export function themeQuotes(
  dataset: Dataset,
  rows: Uint32Array,
  matcher: ThemeMatcher,
  count: number,
  strict = true,
): Quote[] {
  const { theme, fit } = matcher;
  if (!fit) return unlearntQuotes(dataset, newestOf(dataset, rows), matcher, count, strict);
  const stored = storedTones(dataset);
  const { scoreOf, own, seeds, contrasts } = dataset.once(`quoting ${theme.name}`, () => ({
    scoreOf: scorerOf(theme, fit),
    own: new Set(singlesOf(seedsOf(dataset, theme.words))),
    seeds: new Set(fit.words.filter((_, at) => fit.weights[at] > fit.threshold)),
    contrasts: new Set(CONTRASTS.map((word) => vocabularyOf(dataset).numberOf(word))),
  }));
  const lean = theme.side === "complaint" ? -1 : 1;
  const best = new Map<number, { place: number; sentence: Sentence; merit: number }>();
  visitSentences(dataset, newestOf(dataset, rows), (sentence, row, place) => {
    const [score, tone] = [scoreOf(sentence) / POINTS, stored.tones[stored.starts[row] + place] / TONE_STEPS];
    if (score <= 0 || !isOnSide(theme.side, tone)) return;
    if (strict && (lean * tone < CLEAR.sentence || !sentence.some((word) => seeds.has(Math.abs(word)))))
      return;
    const merit =
      Math.min(score, 4) / 4 +
      2 * Math.min(0.7, Math.abs(tone)) +
      Number(sentence.some((word) => own.has(word))) -
      Number(sentence.some((word) => contrasts.has(word))) -
      Math.max(0, sentence.length - 15) / 25;
    if (merit > (best.get(row)?.merit ?? -Infinity)) best.set(row, { place, sentence, merit });
  });
  const chosen = [...best].sort(([, a], [, b]) => b.merit - a.merit).slice(0, TRIED * count);
  const quotes: Quote[] = [];
  visitTexts(
    dataset,
    Uint32Array.from(chosen, ([row]) => row),
    (row, text) => {
      const found = best.get(row);
      if (!found || quotes.length === count) return;
      const passage = new Passage(text);
      const start = passage.sentences().at(found.place)?.start ?? Infinity;
      const weights = found.sentence.map((word) => scoreOf([word]));
      const first = passage.tokens.findIndex((token) => token.start >= start);
      const centre = first + weights.indexOf(Math.max(...weights));
      if (
        first < 0 ||
        !passage.tokens[centre] ||
        (strict && lean * toneAround(dataset, passage, centre) < CLEAR.nearby)
      )
        return;
      // "We ordered our food" is no complaint about it, however gloomy such sentences tend to be.
      const isOpinion = passage.tokens
        .slice(first, first + weights.length)
        .some(({ word }) => valenceOf(word) !== 0);
      if (strict && theme.builtIn?.reach === 1 && !isOpinion && scoreOf(found.sentence) < AMPLE) return;
      quotes.push(quoteAt(dataset, row, passage, passage.tokens[centre]));
    },
  );
  return quotes;
}
