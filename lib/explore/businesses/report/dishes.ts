import type { Dataset } from "@/lib/corpus/dataset";
import { readStream } from "@/lib/corpus/words/stream";
import { visitTexts } from "@/lib/corpus/words/texts";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { quoteAt, type Quote } from "@/lib/explore/words/quote";
import { sentenceToner } from "@/lib/model/themes/sentence-tones";
import { valenceOf } from "@/lib/model/words/sentiment";
import { dishOf, isPartOfName } from "@/lib/taxonomy/dishes";
import { ENDS_SENTENCE, PAUSED } from "@/lib/text/reading/marks";
import { nameWords, Passage } from "@/lib/text/reading/passage";
import { decode } from "@/lib/text/reading/units";
import { isStopWord } from "@/lib/text/stop-words";

const MIN_REVIEWS = 3;

/** Two words are one dish, as "pad thai" is, when this share of the reviews that use the dish's word use both. */
const PAIRED = 0.3;

/** A word is no dish of its own when pairs have this share of its reviews. */
const ABSORBED = 0.5;

/** Nearer to 0 than this, a review's sentences on a dish are neither warm nor cold. */
const CLEAR_TONE = 0.15;

/** Words that stand beside a dish without naming it. */
const FILLERS =
  /^(order|ordered|ordering|place|tasted|tastes|came|got|tried|try|restaurant|shop|selection|list|menu|dish|dishes|itself|little|big|large|small|huge|extra|delicious|tasty|yummy|bland|dry|decent|authentic)$/;

interface Mention {
  row: number;
  /** Its first word's place among its review's words. */
  at: number;
  words: number;
  tone: number;
  sentenceLength: number;
}

interface Named {
  /** How often each spelling is used. */
  forms: Map<string, number>;
  mentions: Mention[];
  /** For a pair, the dishes that its words name alone. */
  parts: string[];
}

const reviewsOf = ({ mentions }: Pick<Named, "mentions">) => new Set(mentions.map(({ row }) => row)).size;

/** The dish that a word names, and whether it can be part of a dish's name. */
function roleOf(word: string) {
  const dish = dishOf(word);
  const describes =
    /^\p{L}+$/u.test(word) && !isStopWord(word) && !FILLERS.test(word) && valenceOf(word) === 0;
  return { word, dish, joins: dish !== undefined || describes };
}

/** Every dish that these reviews name, and every pair of such a word with its neighbour. */
function mentionsIn(dataset: Dataset, rows: Uint32Array) {
  const [vocabulary, tonesOf] = [vocabularyOf(dataset), sentenceToner(dataset)];
  const found = new Map<string, Named>();
  const known = new Map<number, ReturnType<typeof roleOf>>();
  function wordAt(id: number) {
    let role = known.get(id);
    if (!role) known.set(id, (role = roleOf(vocabulary.word(id))));
    return role;
  }
  function add(words: ReturnType<typeof wordAt>[], mention: Mention) {
    const key = words
      .filter(({ joins }) => joins)
      .map(({ word, dish }) => dish ?? word)
      .join(" ");
    const named = found.get(key) ?? {
      forms: new Map<string, number>(),
      mentions: [],
      parts: words.length > 1 ? words.flatMap(({ dish }) => dish ?? []) : [],
    };
    const form = words.map(({ word }) => word).join(" ");
    found.set(key, named);
    named.forms.set(form, (named.forms.get(form) ?? 0) + 1);
    named.mentions.push(mention);
  }
  readStream(dataset, "review", rows, (row, run) => {
    const tones = tonesOf(row, run);
    const { count, ids, marks } = decode(run);
    for (let start = 0, end = 0, place = 0; end < count; end++) {
      if (!(marks[end] & ENDS_SENTENCE)) continue;
      const tone = tones[place++];
      for (let at = start; at <= end; at++) {
        if (!wordAt(ids[at]).joins) continue;
        const [word, next] = [
          wordAt(ids[at]),
          at < end && !(marks[at + 1] & PAUSED) ? wordAt(ids[at + 1]) : undefined,
        ];
        const mention = { row, at, tone, sentenceLength: end - start + 1 };
        if (word.dish) add([word], { ...mention, words: 1 });
        if (next?.joins && word.joins && (word.dish ?? next.dish))
          add([word, next], { ...mention, words: 2 });
        const third =
          word.dish && at + 1 < end && /^'?(and|n)$/.test(next?.word ?? "") ? wordAt(ids[at + 2]) : undefined;
        if (next && third?.dish) add([word, next, third], { ...mention, words: 3 });
      }
      start = end + 1;
    }
  });
  return found;
}

function quoteOf(dataset: Dataset, { row, at, words }: Mention): Quote[] {
  const quotes: Quote[] = [];
  visitTexts(dataset, Uint32Array.of(row), (_, text) => {
    const passage = new Passage(text);
    const [first, last] = [passage.tokens.at(at), passage.tokens.at(at + words - 1)];
    if (first && last) quotes.push(quoteAt(dataset, row, passage, { start: first.start, end: last.end }));
  });
  return quotes;
}

/** The warmest and the coldest sentence, where there is one. A long sentence's tone may be of something else. */
export function dishQuotes(dataset: Dataset, mentions: Mention[]) {
  const stars = dataset.column("review.stars");
  const [warm, cold] = [1, -1].map((lean) => {
    const merit = ({ tone, sentenceLength, row }: Mention) =>
      Math.min(0.8, lean * tone) + (lean * stars[row]) / 20 - Math.max(0, sentenceLength - 14) / 40;
    const [best] = mentions
      .filter(({ tone }) => lean * tone > 2 * CLEAR_TONE)
      .sort((a, b) => merit(b) - merit(a));
    return best ? (quoteOf(dataset, best).at(0) ?? null) : null;
  });
  return { warm, cold };
}

/** The dishes that these reviews name, most named first, with the tone of those sentences. */
export function dishesIn(dataset: Dataset, rows: Uint32Array, businessName: string) {
  const found = mentionsIn(dataset, rows);
  const counts = new Map([...found].map(([key, named]) => [key, reviewsOf(named)]));
  const countOf = (key: string) => counts.get(key) ?? 0;
  const ownName = ` ${nameWords(businessName)
    .filter((word) => word !== "and")
    .map((word) => dishOf(word) ?? word)
    .join(" ")} `;
  const pairs = [...found].filter(([key, { parts }]) =>
    parts.some((part) => countOf(key) >= Math.max(MIN_REVIEWS, PAIRED * countOf(part))),
  );
  const inPairs = (dish: string) =>
    pairs.flatMap(([, { parts, mentions }]) => (parts.includes(dish) ? mentions : []));
  const absorbed = (dish: string) => reviewsOf({ mentions: inPairs(dish) }) >= ABSORBED * countOf(dish);
  const singles = [...found].filter(
    ([key, { parts }]) =>
      parts.length === 0 && countOf(key) >= MIN_REVIEWS && !isPartOfName(key) && !absorbed(key),
  );
  return [...pairs.filter(([key]) => !ownName.includes(` ${key} `)), ...singles]
    .map(([, { forms, mentions }]) => {
      const byReview = new Map<number, number[]>();
      for (const { row, tone } of mentions) byReview.set(row, [...(byReview.get(row) ?? []), tone]);
      const tones = [...byReview.values()].map(
        (each) => each.reduce((sum, tone) => sum + tone) / each.length,
      );
      const terms = [...forms].sort(([, a], [, b]) => b - a).map(([form]) => form);
      return {
        dish: terms[0],
        terms,
        reviews: tones.length,
        warm: tones.filter((tone) => tone > CLEAR_TONE).length,
        cold: tones.filter((tone) => tone < -CLEAR_TONE).length,
        tone: tones.reduce((sum, tone) => sum + tone) / tones.length,
        mentions,
      };
    })
    .sort((a, b) => b.reviews - a.reviews || a.dish.localeCompare(b.dish));
}
