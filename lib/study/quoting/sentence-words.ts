import { logOddsZ } from "@/lib/stats/log-odds";
import type { Readings } from "@/lib/study/engine";
import type { Subject } from "@/lib/study/subject";
import { usesFinder } from "@/lib/text/lexicon-finders";
import { FIRST_ID, idAt, SECOND_HALF, sentenceAt, type Run } from "@/lib/text/reading/units";

/** So that one restaurant's name or dish cannot top a list. */
const MIN_BUSINESSES = 3;

/** The sentences of a text whose scores are above 0. */
function matching({ units, from }: Run, scores: number[]): Run[] {
  let next = from;
  return scores.flatMap((score) => {
    const sentence = sentenceAt(units, next);
    next = sentence.to;
    return score > 0 ? sentence : [];
  });
}

function countBeside({ lexis, each }: Readings, lexicon: Subject, ignored: (word: string) => boolean) {
  const finder = usesFinder(lexicon, lexis);
  const words = new Map<number, string | null>();
  function wordOf(id: number) {
    if (!words.has(id)) words.set(id, ignored(lexis.word(id)) ? null : lexis.word(id));
    return words.get(id);
  }
  const counts = new Map<string, { reviews: number; businesses: Set<number> }>();
  let [total, read] = [0, 0];
  each((business, run, row = 0) => {
    const { units } = run;
    const uses: [first: number, last: number][] = [];
    finder.visit(run, (_, first, last) => uses.push([first, last]));
    const beside = new Set<string>();
    for (const { from, to } of lexicon.theme
      ? matching(run, lexicon.theme.scoresOf(row, run))
      : uses.map(([first]) => sentenceAt(units, first))) {
      for (let at = from; at < to; at++) {
        const word = units[at] >= FIRST_ID && units[at] < SECOND_HALF && wordOf(idAt(units, at));
        if (word && !uses.some(([first, last]) => at >= first && at <= last)) beside.add(word);
      }
    }
    for (const word of beside) {
      const entry = counts.get(word) ?? { reviews: 0, businesses: new Set() };
      entry.reviews++;
      entry.businesses.add(business);
      counts.set(word, entry);
    }
    total += beside.size;
    read++;
  });
  return { counts, total, read };
}

/** The words in the same sentence as a lexicon's uses, from the most typical of A to the most typical of B. */
export function distinguishingWords(
  a: Readings,
  b: Readings,
  lexicon: Subject,
  ignored: (word: string) => boolean,
) {
  const [inA, inB] = [a, b].map((reviews) => countBeside(reviews, lexicon, ignored));
  const read = [inA.read, inB.read];
  if (inA.total === 0 || inB.total === 0) return { read, ranked: [] };
  const ranked = [...new Set([...inA.counts.keys(), ...inB.counts.keys()])]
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
  return { read, ranked };
}
