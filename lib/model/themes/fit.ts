import type { Dataset } from "@/lib/corpus/dataset";
import { searchLexicon } from "@/lib/corpus/matching/search-lexicon";
import { evenlyFrom, evenRows, union } from "@/lib/corpus/rows";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import type { Tone } from "@/lib/model/tone/tone";
import type { Vectors } from "@/lib/model/vectors/vectors";
import { seededRandom, shuffle } from "@/lib/stats/random";
import { lexiconOf } from "@/lib/text/lexicon";
import { Passage } from "@/lib/text/reading/passage";
import { isPhrase, parseTerm, patternsOf } from "@/lib/text/terms";
import { ThemeLearner } from "./learner";
import { sentencesOf, tonesOf, visitSentences, type Sentence } from "./sentences";
import { isOnSide, type Fit, type Theme } from "./theme";

/** What themes are learnt from. */
export interface Groundwork {
  dataset: Dataset;
  vectors: Vectors;
  tone: Tone;
}

/** How many reviews give the sentences that use the seeds, and how many those that do not. */
const SEEDED_REVIEWS = 700;
const OTHER_REVIEWS = 600;

/** Each step shows one sentence with a seed, which is often hidden, and several without, since most sentences are not about it. */
const WEAK = { steps: 1000, hidden: 0.4, others: 8, rates: { direction: 0.03, own: 0, threshold: 0 } };

/** Added to the threshold afterwards, for precision. */
const MARGIN = 0.3;

const MARKS = { passes: 10, rates: { direction: 0.15, own: 0.3, threshold: 0.03 } };

/** The words of a sentence that a theme may count. */
const countedWords = (sentence: Sentence, { side }: Pick<Theme, "side">) =>
  side === null ? sentence.filter((word) => word > 0) : sentence.map(Math.abs);

/** Each seed term as words' numbers: a phrase as its words in a row, and any other as each word that it stands for. */
export function seedsOf(dataset: Dataset, terms: string[]): number[][] {
  const vocabulary = vocabularyOf(dataset);
  return terms
    .map((term) => parseTerm(term))
    .flatMap((term) =>
      isPhrase(term)
        ? [term.words.map((word) => vocabulary.numberOf(word))]
        : vocabulary.expand(patternsOf(term)[0]).map((word) => [word]),
    )
    .filter((words) => !words.includes(0));
}

/** The seeds that are one word, and no phrase. */
export const singlesOf = (seeds: number[][]) => seeds.flatMap((words) => (words.length === 1 ? words : []));

/** Sentences that use a seed, and others that use none. */
function weakExamples(dataset: Dataset, theme: Theme, terms: string[], seeds: number[][]) {
  const firsts = new Set(seeds.map(([first]) => first));
  const isSeeded = (words: number[]) =>
    words.some(
      (word, at) =>
        firsts.has(word) && seeds.some((seed) => seed.every((part, step) => words[at + step] === part)),
    );
  const seeded = dataset.cache.get(`seeded ${JSON.stringify(terms)}`, () => ({
    rows: evenlyFrom(
      union([...searchLexicon(dataset, lexiconOf(terms), { bounded: !theme.builtIn }).values()]),
      SEEDED_REVIEWS,
    ),
  }));
  const others = dataset.once("some sentences", () => {
    const all: Sentence[] = [];
    visitSentences(dataset, evenRows(dataset.report.rows.reviews, OTHER_REVIEWS), (sentence) =>
      all.push(sentence),
    );
    return all;
  });
  const yes: number[][] = [];
  visitSentences(
    dataset,
    seeded.rows,
    (sentence) => isSeeded(countedWords(sentence, theme)) && yes.push(countedWords(sentence, theme)),
  );
  return {
    yes,
    no: others.map((sentence) => countedWords(sentence, theme)).filter((words) => !isSeeded(words)),
  };
}

/** The marks that say something of the subject. One in the wrong tone would not have matched anyway. */
function markedExamples({ dataset, tone }: Groundwork, theme: Theme) {
  return theme.marks.flatMap(({ text, yes }) => {
    if (!yes && !tonesOf(tone, text).some((each) => isOnSide(theme.side, each))) return [];
    return { yes, words: countedWords(sentencesOf(dataset, new Passage(text)).flat(), theme) };
  });
}

/** Fits a theme to its seeds' sentences and then to its marks. Undefined when none of its words has a vector. */
export function fitTheme(groundwork: Groundwork, theme: Theme): Fit | undefined {
  const { dataset, vectors } = groundwork;
  const terms = [...theme.words, ...(theme.builtIn?.hints ?? [])];
  const seeds = seedsOf(dataset, terms);
  if (!seeds.flat().some((word) => vectors.has(word))) return undefined;
  const singles = singlesOf(seeds);
  const isSeed = new Set(singles);
  // Else "tacos" would come to mean "cheap", and the count would differ by cuisine for no other reason.
  const mayUseDishes = theme.builtIn
    ? theme.aspect === "food"
    : theme.side !== null || singles.some((word) => vectors.isDish(word));
  const rivals = new Set(singlesOf(seedsOf(dataset, theme.builtIn?.rivals ?? [])));
  const counts = (word: number) =>
    isSeed.has(word) || (!rivals.has(word) && (mayUseDishes || !vectors.isDish(word)));
  const learner = new ThemeLearner(
    vectors,
    singles.some((word) => vectors.has(word)) ? singles : seeds.flat(),
    counts,
  );

  const random = seededRandom(1);
  const { yes, no } = weakExamples(dataset, theme, terms, seeds);
  for (let step = 0; step < WEAK.steps && yes.length > 0 && no.length > 0; step++) {
    // With its seeds hidden, a sentence teaches what else is said of the subject.
    const [words, hides] = [yes[Math.floor(random() * yes.length)], random() < WEAK.hidden];
    learner.learn(hides ? words.filter((word) => !isSeed.has(word)) : words, true, WEAK.rates);
    for (let other = 0; other < WEAK.others; other++)
      learner.learn(no[Math.floor(random() * no.length)], false, WEAK.rates);
  }
  learner.threshold += MARGIN;
  learner.shrink(theme.builtIn?.reach ?? 1);
  learner.insistOn(singles);
  learner.oppose(seedsOf(dataset, theme.builtIn?.opposites ?? []).flat());
  for (const phrase of seeds) learner.insistOnAll(phrase.filter((word) => vectors.has(word)));

  const marked = markedExamples(groundwork, theme);
  for (let pass = 0; pass < MARKS.passes; pass++)
    for (const { words, yes } of shuffle(marked, random)) learner.learn(words, yes, MARKS.rates);
  return learner.fold();
}

/** Makes a function that gives a sentence's score, which is above 0 when it is about the theme's subject. */
export function scorerOf(theme: Pick<Theme, "side">, { words, weights, threshold }: Fit) {
  const weightOf = new Map(words.map((word, at) => [word, weights[at]]));
  return (sentence: Sentence) =>
    countedWords(sentence, theme).reduce((sum, word) => sum + (weightOf.get(word) ?? 0), -threshold);
}
