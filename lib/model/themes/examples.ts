import type { Dataset } from "@/lib/corpus/dataset";
import { allRows, evenlyFrom } from "@/lib/corpus/rows";
import { readStream } from "@/lib/corpus/words/stream";
import { readTexts } from "@/lib/corpus/words/texts";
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

/** Sentences that a theme finds, as they come, and those nearest to its boundary. None is marked already. */
export function examplesOf(dataset: Dataset, matcher: ThemeMatcher) {
  const stars = dataset.column("review.stars");
  function withTexts(ranked: Scored[]) {
    const seen = new Set(matcher.theme.marks.map(({ text }) => text));
    const shown: { text: string; stars: number; score: number }[] = [];
    for (const { row, place, score } of ranked.slice(0, 400)) {
      readTexts(dataset, Uint32Array.of(row), (_, review) => {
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
  const matching = shuffled(scoredSentences(dataset, matcher, evenlyFrom(matcher.rows(), READ.matching)));
  const others = matcher.fit
    ? scoredSentences(dataset, matcher, evenlyFrom(allRows(dataset.report.rows.reviews), READ.all))
    : [];
  return {
    found: withTexts(matching.filter(({ score }) => score > 0)),
    unsure: withTexts([...matching, ...others].sort((a, b) => Math.abs(a.score) - Math.abs(b.score))),
  };
}
