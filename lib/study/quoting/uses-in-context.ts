import type { Dataset } from "@/lib/corpus/dataset";
import type { Selection } from "@/lib/corpus/filter/selection";
import { isTrained, storedTone } from "@/lib/model/stored";
import { tonesOf } from "@/lib/model/themes/sentences";
import { clusteredRate } from "@/lib/stats/clustered-rate";
import type { Engine } from "@/lib/study/engine";
import type { Subject } from "@/lib/study/subject";
import { marker } from "@/lib/text/lexicon-finders";
import { passagesOf } from "@/lib/text/reading/passage";
import { markerOf } from "./context-line";
import { saidOf } from "./said-of";

export const REVIEWS_READ = 2000;

/** On a scale from -1, as in one-star reviews, to 1, as in five-star ones. */
const WARM_FROM = 0.25;

/** The first use in each of a random draw of matching reviews: what it is said of, and whether its sentence is warm. */
export async function usesInContext(dataset: Dataset, engine: Engine, first: Subject, selection: Selection) {
  const request = { within: { first }, outside: [], selection, seed: 1, limit: REVIEWS_READ, offset: 0 };
  const { total, reviews } = await engine.evidence(request);
  const { passages, lexis } = passagesOf(reviews.map(({ text }) => text));
  const [mark, markWords] = [markerOf(first, lexis), marker(first, lexis)];
  const tone = isTrained(dataset) ? storedTone(dataset) : undefined;
  const uses = passages.flatMap((passage, at) => {
    const [match] = mark(passage);
    if (!match) return [];
    // A theme marks a whole sentence, so look for one of its own words there.
    const use = first.theme
      ? markWords(passage).find(({ start }) => start >= match.start && start < match.end)
      : match;
    const { start, end } = passage.sentenceAround(match.start);
    const [warmth = 0] = tone ? tonesOf(tone, passage.text.slice(start, end)) : [];
    return { review: reviews[at], target: use ? saidOf(passage, use) : "unsaid", warm: warmth >= WARM_FROM };
  });
  return { total, uses, toned: tone !== undefined };
}

export type Use = Awaited<ReturnType<typeof usesInContext>>["uses"][number];

/** The share of uses that pass a test, clustered by business. */
export function rateAmong(uses: Use[], test: (use: Use) => boolean) {
  const cells = new Map([...new Set(uses.map(({ review }) => review.business))].map((row, at) => [row, at]));
  const [trials, hits] = [new Uint32Array(cells.size), new Uint32Array(cells.size)];
  for (const use of uses) {
    const cell = cells.get(use.review.business) ?? 0;
    trials[cell]++;
    hits[cell] += Number(test(use));
  }
  return clusteredRate({ trials, hits, cells: Uint32Array.from(cells.values()) });
}
