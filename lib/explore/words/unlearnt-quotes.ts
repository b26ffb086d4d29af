import type { Dataset } from "@/lib/corpus/dataset";
import { readStream } from "@/lib/corpus/words/stream";
import { visitTexts } from "@/lib/corpus/words/texts";
import type { ThemeMatcher } from "@/lib/model/themes/matcher";
import { sentenceToner } from "@/lib/model/themes/sentence-tones";
import { marker } from "@/lib/text/lexicon-finders";
import { Passage } from "@/lib/text/reading/passage";
import { quoteAt, type Quote } from "./quote";

/** A sentence of so many characters is read at a glance, and its tone is likely that of its subject. */
const SHORT = 90;

/** For a theme that is only its words: the matching sentences whose tone is most on its side. */
export function unlearntQuotes(
  dataset: Dataset,
  rows: Uint32Array,
  matcher: ThemeMatcher,
  count: number,
  strict: boolean,
): Quote[] {
  const [tonesOf, lean] = [sentenceToner(dataset), matcher.theme.side === "complaint" ? -1 : 1];
  const leanings = new Map<number, number[]>();
  readStream(dataset, "review", rows, (row, run) => {
    const scores = matcher.scoresOf(row, run);
    leanings.set(
      row,
      tonesOf(row, run).map((tone, at) => (scores[at] > 0 ? lean * tone : -Infinity)),
    );
  });
  const found: { quote: Quote; merit: number }[] = [];
  visitTexts(dataset, rows, (row, text) => {
    const passage = new Passage(text);
    const sentences = passage.sentences();
    const uses = marker(
      matcher.lexicon,
      passage.lexis,
    )(passage).flatMap((use) => {
      const at = sentences.findIndex(({ end }) => use.start < end);
      const leaning = leanings.get(row)?.[at] ?? -Infinity;
      if (!(leaning > (strict ? 0 : -1))) return [];
      return {
        use,
        merit:
          Math.min(0.7, leaning) - Math.max(0, sentences[at].end - sentences[at].start - SHORT) / (3 * SHORT),
      };
    });
    const [best] = uses.sort((a, b) => b.merit - a.merit);
    if (best) found.push({ quote: quoteAt(dataset, row, passage, best.use), merit: best.merit });
  });
  return found
    .sort((a, b) => b.merit - a.merit || (b.quote.date ?? "").localeCompare(a.quote.date ?? ""))
    .slice(0, count)
    .map(({ quote }) => quote);
}
