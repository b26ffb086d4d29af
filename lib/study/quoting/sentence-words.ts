import { logOddsZ } from "@/lib/stats/log-odds";
import type { Review } from "@/lib/study/engine";
import { spansOf } from "@/lib/text/find-terms";
import { matcherOf, type Lexicon } from "@/lib/text/lexicon";
import { sentenceAround } from "@/lib/text/sentences";
import { tokens } from "@/lib/text/words";

/** So that one restaurant's name or dish cannot top a list. */
const MIN_BUSINESSES = 3;

function countBeside(reviews: Review[], lexicon: Lexicon, ignored: (word: string) => boolean) {
  const matcher = matcherOf(lexicon);
  const counts = new Map<string, { reviews: number; businesses: Set<number> }>();
  let total = 0;
  for (const { text, business } of reviews) {
    const passage = matcher.passage(text);
    const uses = spansOf(passage, matcher.uses(passage));
    const beside = new Set<string>();
    for (const { start, end } of uses.map((use) => sentenceAround(text, use.start))) {
      for (const token of tokens(text.slice(start, end))) {
        const at = start + token.start;
        if (!ignored(token.word) && !uses.some((use) => at >= use.start && at < use.end))
          beside.add(token.word);
      }
    }
    for (const word of beside) {
      const entry = counts.get(word) ?? { reviews: 0, businesses: new Set() };
      entry.reviews++;
      entry.businesses.add(business);
      counts.set(word, entry);
    }
    total += beside.size;
  }
  return { counts, total };
}

/** The words in the same sentence as a lexicon's uses, from the most typical of A to the most typical of B. */
export function distinguishingWords(
  a: Review[],
  b: Review[],
  lexicon: Lexicon,
  ignored: (word: string) => boolean,
) {
  const [inA, inB] = [a, b].map((reviews) => countBeside(reviews, lexicon, ignored));
  if (inA.total === 0 || inB.total === 0) return [];
  return [...new Set([...inA.counts.keys(), ...inB.counts.keys()])]
    .flatMap((word) => {
      const [one, other] = [inA.counts.get(word), inB.counts.get(word)];
      const [reviewsA, reviewsB] = [one?.reviews ?? 0, other?.reviews ?? 0];
      const z = logOddsZ(reviewsA, inA.total, reviewsB, inB.total);
      const spread = (z > 0 ? one : other)?.businesses.size ?? 0;
      return spread >= MIN_BUSINESSES && z !== 0
        ? { word, group: z > 0 ? ("a" as const) : ("b" as const), reviewsA, reviewsB, z }
        : [];
    })
    .sort((x, y) => y.z - x.z || x.word.localeCompare(y.word));
}
