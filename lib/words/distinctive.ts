import { logOddsZ } from "@/lib/stats/log-odds";
import { meanOf } from "@/lib/explore/groups";
import type { TermCounts } from "./bags";

/** A term must be used at this many businesses, so that one place's speciality or name never tops a list. */
export const MIN_BUSINESSES = 3;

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
    const scores = rivals.map((rival) => logOddsZ(own.uses[at], own.total, rival.uses[at], rival.total));
    return {
      term,
      reviews: own.uses[at],
      businesses: own.businesses[at],
      share: own.uses[at] / own.reviews,
      otherShare: meanOf(others[0].uses[at], others[0].reviews),
      z: scores.length > 0 ? Math.min(...scores) : 0,
    };
  });
}

export type TermRow = ReturnType<typeof termRows>[number];

/** The best `limit` terms with a z of at least `minZ`, leaving out any that shares a word with a better one. */
export function standouts(rows: TermRow[], limit: number, minZ: number): TermRow[] {
  const seen = new Set<string>();
  const stem = (word: string) => word.replace(/e?s$/, "");
  const kept: TermRow[] = [];
  for (const row of rows.filter(({ z }) => z >= minZ).sort((a, b) => b.z - a.z)) {
    if (kept.length === limit) break;
    const stems = row.term.split(" ").map(stem);
    if (!stems.some((word) => seen.has(word))) kept.push(row);
    for (const word of stems) seen.add(word);
  }
  return kept;
}
