import { createHash } from "node:crypto";
import type { Dataset } from "@/lib/corpus/dataset";
import { matchesOf } from "@/lib/corpus/matching/matches";
import { bitsetOf, rowsOfBitset } from "@/lib/corpus/rows";
import { readStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { isTrained, storedThemeName, storedTone } from "@/lib/model/stored";
import { storedTones, TONE_STEPS } from "@/lib/model/tone/stored";
import { LOWEST_POSITIVE } from "@/lib/taxonomy/sides";
import { lexiconOf, type Lexicon } from "@/lib/text/lexicon";
import { usesFinder } from "@/lib/text/lexicon-finders";
import { NEGATED } from "@/lib/text/reading/marks";
import { trimmed, type Passage, type Span } from "@/lib/text/reading/passage";
import { END, FIRST_HALF, FIRST_ID, idAt, type Run } from "@/lib/text/reading/units";
import { isPlain } from "./built-in";
import { scorerOf } from "./fit";
import { visitScores, weighSpellings } from "./sentence-sums";
import { sentenceToner } from "./sentence-tones";
import { sentencesOf, tonesOf } from "./sentences";
import { isOnSide, POINTS, type Fit, type Theme } from "./theme";

/** The score of a sentence that could not match, whatever the threshold. */
export const HOPELESS = -1e9;

/** A review is a near miss when its best sentence is within this of matching. */
const NEAR = 2 * POINTS;

/** Writes the score of each sentence of a review, before its tone is asked, and says how many it has. */
type SubjectScorer = (run: Run, scores: number[]) => number;

function fittedScorer(dataset: Dataset, { side }: Theme, fit: Fit): SubjectScorer {
  const { threshold } = fit;
  const byId = weighSpellings(dataset, fit, new Int32Array(vocabularyOf(dataset).size));
  const silencing = side === null ? NEGATED : 0;
  return ({ units, from, to }, scores) => {
    let count = 0;
    for (let at = from, sum = 0, silenced = false; at < to; at++) {
      const unit = units[at];
      if (unit >= FIRST_ID) {
        const weight = byId[unit < FIRST_HALF ? unit : idAt(units, at++)];
        if (!silenced) sum += weight;
        silenced = false;
      } else if (unit < END) silenced = (unit & silencing) !== 0;
      else {
        scores[count++] = sum - threshold;
        sum = 0;
      }
    }
    return count;
  };
}

function wordsScorer(dataset: Dataset, lexicon: Lexicon): SubjectScorer {
  const finder = usesFinder(lexicon, vocabularyOf(dataset));
  return (run, scores) =>
    finder.inSentences(run).map((used, at) => (scores[at] = used ? POINTS : HOPELESS)).length;
}

/** A theme, ready to be counted in a database or looked for in a text. A sentence matches when its score is above 0. */
export class ThemeMatcher {
  /** Its words, which are all that it has without a fit. */
  readonly lexicon: Lexicon;
  /** Equal for matchers that match the same. */
  readonly key: string;
  private scorer?: (row: number, run: Run, scores: number[]) => number;
  private scoreOf?: ReturnType<typeof scorerOf>;

  constructor(
    private readonly dataset: Dataset,
    readonly theme: Theme,
    readonly fit?: Fit,
  ) {
    this.lexicon = lexiconOf(theme.words, { negation: "ignore" });
    this.key = createHash("sha1")
      .update(JSON.stringify([theme.side, fit ?? theme.words]))
      .digest("base64");
  }

  private makeScorer() {
    const { dataset, theme, fit } = this;
    const ofSubject = fit ? fittedScorer(dataset, theme, fit) : wordsScorer(dataset, this.lexicon);
    const [stored, stars] = [
      isTrained(dataset) ? storedTones(dataset) : undefined,
      dataset.column("review.stars"),
    ];
    // "Food" in an unhappy review is no complaint about it, unless its own sentence is one.
    const ofWords = !stored && theme.builtIn && isPlain(theme.name) ? sentenceToner(dataset) : undefined;
    return (row: number, run: Run, scores: number[]) => {
      const count = ofSubject(run, scores);
      const wordTones = ofWords?.(row, run);
      for (let at = 0; at < count; at++) {
        // Without a model, a sentence has its review's tone.
        const tone = stored
          ? stored.tones[stored.starts[row] + at] / TONE_STEPS
          : stars[row] >= LOWEST_POSITIVE
            ? 1
            : -1;
        if (!isOnSide(theme.side, tone) || !isOnSide(theme.side, wordTones?.[at] ?? tone))
          scores[at] = HOPELESS;
      }
      return count;
    };
  }

  /** The score of each sentence of a review. */
  scoresOf(row: number, run: Run): number[] {
    const scores: number[] = [];
    (this.scorer ??= this.makeScorer())(row, run, scores);
    return scores;
  }

  /** Visits every review that has a sentence which nearly matches, or better, with each such sentence's score. */
  private visitNear(visit: (row: number, score: number) => void) {
    const { dataset, theme, fit } = this;
    if (!fit) {
      return readStream(dataset, "review", matchesOf(dataset, this.lexicon).rows, (row, run) => {
        for (const score of this.scoresOf(row, run)) if (score > -NEAR) visit(row, score);
      });
    }
    const { starts, tones } = storedTones(dataset);
    let row = 1;
    visitScores(dataset, theme, fit, -NEAR, (first, place, score) => {
      const sentence = starts[first] + place;
      while (starts[row + 1] <= sentence) row++;
      if (isOnSide(theme.side, tones[sentence] / TONE_STEPS)) visit(row, score);
    });
  }

  /** Bitsets of the reviews that match, and of those that match or nearly do. */
  scanned() {
    const { dataset } = this;
    return dataset.cache.get(`theme ${this.key}`, () => {
      const [matching, near] = [0, 0].map(() => bitsetOf(new Uint32Array(), dataset.report.rows.reviews));
      this.visitNear((row, score) => {
        matching[row >>> 5] |= Number(score > 0) << (row & 31);
        near[row >>> 5] |= 1 << (row & 31);
      });
      return { matching, near };
    });
  }

  /** A bit for each review that matches. Training has stored a built-in theme's. */
  bitset(): Int32Array {
    const { dataset, theme, fit } = this;
    return theme.builtIn && fit
      ? dataset.cachedArray(storedThemeName(theme.name), Int32Array)
      : this.scanned().matching;
  }

  rows(): Uint32Array {
    return this.dataset.cache.get(`theme rows ${this.key}`, () => ({ rows: rowsOfBitset(this.bitset()) }))
      .rows;
  }

  /** The same scores for any text. */
  scoresIn(passage: Passage, reading = readingOf(this.dataset, passage)): number[] {
    const { theme, fit } = this;
    const scores = fit
      ? reading.sentences.map((this.scoreOf ??= scorerOf(theme, fit)))
      : usesFinder(this.lexicon, passage.lexis)
          .inSentences(passage.run)
          .map((used) => (used ? POINTS : HOPELESS));
    return scores.map((score, at) =>
      !reading.tones || isOnSide(theme.side, reading.tones[at] ?? 0) ? score : HOPELESS,
    );
  }

  /** What to mark in a text: the sentences that match, or without a fit its words in them. */
  spansIn(passage: Passage): Span[] {
    const scores = this.scoresIn(passage);
    const sentences = passage
      .sentences()
      .flatMap((span, at) => (scores[at] > 0 ? trimmed(passage.text, span) : []));
    if (this.fit) return sentences;
    const uses = usesFinder(this.lexicon, passage.lexis).spansIn(passage);
    return uses.filter((use) => sentences.some(({ start, end }) => use.start >= start && use.start < end));
  }
}

/** What every theme needs to know of a text. */
export const readingOf = (dataset: Dataset, passage: Passage) => ({
  sentences: sentencesOf(dataset, passage),
  tones: isTrained(dataset) ? tonesOf(storedTone(dataset), passage.text) : undefined,
});
