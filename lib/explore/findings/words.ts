import type { TermCounts } from "@/lib/explore/words/bags";
import type { TermRow } from "@/lib/explore/words/distinctive";
import { listed } from "@/lib/runtime/wording";
import { differ, type Estimate } from "@/lib/stats/chosen-gap";
import { effectiveNumber } from "@/lib/stats/clustered-rate";
import { claim, ENOUGH, noClaim } from "./sentence";

/** A headline names terms only from this many of the first rows, which every word chart draws. */
const DRAWN = 10;
const NAMED = 3;

/** A row of the chart. Its shares count every review, not only the sample. */
interface Shown {
  term: string;
  reviews: number;
  share: number;
  otherShare: number | null;
}

const quotedTerms = (rows: Shown[]) => listed(rows.slice(0, NAMED).map(({ term }) => `“${term}”`));

function shareOf(counts: TermCounts, term: number, pooled: number): Estimate {
  const { reviews, squaredSizes } = counts;
  const value = counts.uses[term] / reviews;
  const df = effectiveNumber(reviews, squaredSizes) - 1;
  if (df <= 0) return { value, standardError: Infinity, df: 1 };
  // The sum over businesses of (uses − share × reviews)², multiplied out.
  const squares = counts.squaredUses[term] - 2 * value * counts.sizedUses[term] + value ** 2 * squaredSizes;
  const clustered = (squares / reviews ** 2) * (1 + 1 / df);
  // A side that never uses the term shows no spread, yet is no surer than independent reviews would be.
  return { value, standardError: Math.sqrt(Math.max(clustered, (pooled * (1 - pooled)) / reviews)), df };
}

/** Those of the rows that `own` clearly uses more than `other`, when they were the pick of the `tried` terms. */
function clearTerms(rows: Shown[], tried: TermRow[], own: TermCounts, other: TermCounts) {
  return rows.slice(0, DRAWN).filter(({ term, reviews, share, otherShare }) => {
    const number = tried.find((row) => row.term === term)?.number;
    if (number === undefined || reviews < ENOUGH || otherShare === null || share <= otherShare) return false;
    const pooled = (own.uses[number] + other.uses[number]) / (own.reviews + other.reviews);
    const [ours, theirs] = [shareOf(own, number, pooled), shareOf(other, number, pooled)];
    return ours.value > theirs.value && differ(ours, theirs, tried.length);
  });
}

/** `subject` names the reviews, as in "negative reviews". */
export function distinctiveFinding(
  subject: string,
  rows: Shown[],
  tried: TermRow[],
  own: TermCounts,
  other: TermCounts,
) {
  const clear = clearTerms(rows, tried, own, other);
  return clear.length > 0
    ? claim(`${subject[0].toUpperCase()}${subject.slice(1)} stand out for ${quotedTerms(clear)}`)
    : noClaim(`We can’t tell what sets ${subject} apart: these terms could be chance`);
}

/** A count of the data, which compares nothing. */
export function frequentFinding(subject: string, rows: Shown[]) {
  const common = rows.filter(({ reviews }) => reviews >= ENOUGH);
  return noClaim(
    common.length > 0
      ? `Most used in ${subject}: ${quotedTerms(common)}`
      : `No term is in ${ENOUGH} or more ${subject}`,
  );
}
