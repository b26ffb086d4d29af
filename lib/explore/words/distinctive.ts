import { logOddsZ } from "@/lib/stats/log-odds";
import type { TermCounts } from "./bags";

/** A term must be used at this many businesses, so that one place's speciality or name never tops a list. */
export const MIN_BUSINESSES = 3;

/** The prior's pseudo-words. A fixed number would drown the few words of a small business. */
const priorFor = (words: number) => Math.min(1000, words / 10);

/**
 * A row for each term that `own` uses. Its z is the least of its log-odds z-scores against `others`, so a high
 * one marks a term that sets `own` apart from each of them. Empty counts among `others` are passed over.
 */
export function termRows(
  list: string[],
  own: TermCounts,
  others: TermCounts[],
  minBusinesses = MIN_BUSINESSES,
) {
  const rivals = others.filter(({ total }) => total > 0);
  return list.flatMap((term, at) => {
    if (own.businesses[at] < minBusinesses) return [];
    const scores = rivals.map((rival) =>
      logOddsZ(own.uses[at], own.total, rival.uses[at], rival.total, priorFor(own.total + rival.total)),
    );
    return {
      term,
      number: at,
      reviews: own.uses[at],
      businesses: own.businesses[at],
      z: scores.length > 0 ? Math.min(...scores) : 0,
    };
  });
}

export type TermRow = ReturnType<typeof termRows>[number];

/** Words that tell a review's story, and alone name nothing to praise or blame. */
const VAGUE = new Set(
  `addition area begin bit boyfriend bring brought comment complaint day decided die end ended fact feel felt find
  first forward found friend girl girlfriend guy half hand hard heard husband idea kind kinda lady last lately
  later left life little look looked looking man matter need needed new note opinion order ordered part people
  person place placed plus point rated rating read reading reason review second side star start started stop
  super tell time today told tried try trying visit visiting wife willing woman year`.split(/\s+/),
);

const stemsOf = (term: string) => term.split(" ").map((word) => word.replace(/s$/, ""));

/**
 * The best `limit` terms with a z of at least `minZ`. A word that is mostly used in one phrase gives way to it
 * ("trap" to "tourist trap"), and a term that shares a word with a better one is left out.
 */
export function standouts(rows: TermRow[], limit: number, minZ: number): TermRow[] {
  const ranked = rows.filter(({ z }) => z >= minZ).sort((a, b) => b.z - a.z);
  const phrases = rows.filter(({ term, z }) => z >= minZ / 2 && term.includes(" "));
  const seen = new Set<string>();
  const kept: TermRow[] = [];
  for (const row of ranked) {
    if (kept.length === limit) break;
    const best =
      phrases.find(({ term, reviews }) => 2 * reviews > row.reviews && term.split(" ").includes(row.term)) ??
      row;
    const stems = stemsOf(best.term);
    if (stems.every((stem) => VAGUE.has(stem)) || stems.some((stem) => seen.has(stem))) continue;
    kept.push(best);
    for (const stem of stems) seen.add(stem);
  }
  return kept;
}
