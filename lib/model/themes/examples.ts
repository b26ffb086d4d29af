import type { Dataset } from "@/lib/corpus/dataset";
import { matchesOf } from "@/lib/corpus/matching/matches";
import { evenlyFrom, evenRows, union } from "@/lib/corpus/rows";
import { keepByStream, readStream } from "@/lib/corpus/words/stream";
import { visitTexts } from "@/lib/corpus/words/texts";
import { scramble } from "@/lib/model/words/facts";
import { Passage } from "@/lib/text/reading/passage";
import { HOPELESS, type ThemeMatcher } from "./matcher";
import { POINTS } from "./theme";

const SHOWN = 8;

/** How many reviews are looked through: of all, and of those that match. */
const READ = { all: 3000, matching: 300 };

/** Shorter says too little to judge, and longer too much. */
const CHARACTERS = { least: 15, most: 300 };

interface Scored {
  row: number;
  place: number;
  score: number;
}

function scoredSentences(dataset: Dataset, matcher: ThemeMatcher, rows: Uint32Array) {
  const all: Scored[] = [];
  readStream(dataset, "review", rows, (row, run) =>
    matcher.scoresOf(row, run).forEach((score, place) => score > HOPELESS && all.push({ row, place, score })),
  );
  return all;
}

/** A theme of the reader's changes with every mark, so among more reviews than `from` its page counts a sample. */
const SAMPLE = { from: 250_000, reviews: 32_000, run: 32 };

/** What a theme's own page counts, and the reviews to take its examples from. */
function glanceAt(dataset: Dataset, matcher: ThemeMatcher, sample: typeof SAMPLE) {
  const { reviews } = dataset.report.rows;
  if (!matcher.fit || matcher.theme.builtIn || reviews <= sample.from) {
    const rows = matcher.rows();
    return { rows, count: { matches: rows.length, reviews, sampled: false } };
  }
  const rows = keepByStream(dataset, "review", evenRows(reviews, sample.reviews, sample.run), (run, row) =>
    matcher.scoresOf(row, run).some((score) => score > 0),
  );
  const count = { matches: rows.length, reviews: sample.reviews, sampled: true };
  if (rows.length >= READ.matching) return { rows, count };
  // A sample holds too few of a rare theme, so reviews that use its words make up the number.
  return { rows: union([rows, evenlyFrom(matchesOf(dataset, matcher.lexicon).rows, READ.matching)]), count };
}

/** A theme's count, sentences that it finds, and those nearest to its boundary. None is marked already. */
export function examplesOf(dataset: Dataset, matcher: ThemeMatcher, sample = SAMPLE) {
  const { rows, count } = glanceAt(dataset, matcher, sample);
  const stars = dataset.column("review.stars");
  function withTexts(ranked: Scored[]) {
    const seen = new Set(matcher.theme.marks.map(({ text }) => text));
    const shown: { text: string; stars: number; score: number }[] = [];
    for (const { row, place, score } of ranked.slice(0, 400)) {
      visitTexts(dataset, Uint32Array.of(row), (_, review) => {
        const span = new Passage(review).sentences().at(place);
        const text = span ? review.slice(span.start, span.end).trim() : "";
        if (text.length >= CHARACTERS.least && text.length <= CHARACTERS.most && !seen.has(text))
          shown.push({ text, stars: stars[row], score: score / POINTS });
        seen.add(text);
      });
      if (shown.length === SHOWN) break;
    }
    return shown;
  }
  const shuffled = (all: Scored[]) => all.sort((a, b) => scramble(a.row) - scramble(b.row));
  const matching = shuffled(scoredSentences(dataset, matcher, evenlyFrom(rows, READ.matching)));
  const others = matcher.fit
    ? scoredSentences(dataset, matcher, evenRows(dataset.report.rows.reviews, READ.all))
    : [];
  return {
    ...count,
    found: withTexts(matching.filter(({ score }) => score > 0)),
    unsure: withTexts([...matching, ...others].sort((a, b) => Math.abs(a.score) - Math.abs(b.score))),
  };
}
