import type { Finding } from "@/lib/runtime/wording";
import type { OddsRatio } from "@/lib/stats/clustered-odds";
import type { ClusteredRate } from "@/lib/stats/clustered-rate";
import { clearRateGap } from "@/lib/stats/rate-gaps";
import { isClear } from "@/lib/study/testing/finding";
import { countsOutOf } from "./amounts";
import { say, saying, type Name } from "./naming";

export interface Parties {
  groups: [string, string];
  first: Name;
  second: Name;
}

/** A's share and B's. */
type Shares = [number, number];

export interface PlainEvidence {
  /** Why the data cannot answer, if it cannot. */
  obstacle?: string;
  sameSentence: boolean;
  synthetic: boolean;
  /** Of the second subject, among reviews that use the first and among the rest. */
  using: Shares;
  others: Shares;
  /** At the chosen scope, adjusted for stars, price and length. */
  ratio: OddsRatio | null;
  unadjusted: OddsRatio | null;
  otherReviews: OddsRatio | null;
  contrast: OddsRatio | null;
}

const CANNOT_TELL = "We can’t tell.";

const leans = (odds: OddsRatio | null) => (odds && isClear(odds) ? Math.sign(odds.logOdds) : 0);

/** "Asian restaurants are called “cheap” more often". */
export const saidMore = (group: string, names: Name[], words = names[0].words) =>
  names.every(({ epithet }) => epithet)
    ? `${group} restaurants are called ${words} more often`
    : `Reviews of ${group} restaurants ${names[0].verb} ${words} more often`;

/** What the reviews without the first subject add. Only a gap that is itself clear is followed up like this. */
function inOtherReviews(
  { ratio, otherReviews, contrast }: PlainEvidence,
  { first }: Parties,
  against: string,
) {
  const rest = `In reviews that do not ${say(first)}, it is ${against}`;
  if (leans(contrast) !== 0)
    return `${rest}: a ${leans(contrast) === leans(ratio) ? "smaller" : "larger"} gap.`;
  return leans(otherReviews) === leans(ratio)
    ? `${rest}, so the gap is there without it too.`
    : `${rest}. We can’t tell whether ${saying(first)} makes the difference.`;
}

const countsOf = ({ sameSentence, using, others }: PlainEvidence) =>
  countsOutOf(sameSentence ? using : [...using, ...others]);

function verdictParts(evidence: PlainEvidence, parties: Parties): [headline: string, ...detail: string[]] {
  const { obstacle, sameSentence, ratio, unadjusted } = evidence;
  const { groups, first, second } = parties;
  if (obstacle !== undefined) return [CANNOT_TELL, `That is because ${obstacle}.`];
  const { outOf, counts } = countsOf(evidence);
  const also = `${say(second)}${sameSentence ? " in the same sentence" : ""}`;
  const seen = `Of ${outOf} reviews that ${say(first)}, about ${counts[0]} also ${also} at ${groups[0]} restaurants, and ${counts[1]} at ${groups[1]} ones.`;
  if (leans(ratio) === 0) {
    const explained = !sameSentence && leans(unadjusted) !== 0;
    const cause = explained ? "could come from stars, price and review length" : "could be chance";
    return [
      CANNOT_TELL,
      seen,
      counts[0] === counts[1] ? "A small gap could hide in that." : `That gap ${cause}.`,
    ];
  }
  const higher = saidMore(groups[leans(ratio) > 0 ? 0 : 1], [second]);
  const hidden = Math.sign(counts[0] - counts[1]) !== leans(ratio);
  return [
    hidden ? `${higher}, once stars, price and review length are allowed for.` : `${higher}.`,
    seen,
    ...(sameSentence ? [] : [inOtherReviews(evidence, parties, `${counts[2]} against ${counts[3]}`)]),
  ];
}

/** The test's answer, for quoting: a few words, and then counts out of 100. */
export function plainVerdict(evidence: PlainEvidence, parties: Parties) {
  const clear = evidence.obstacle === undefined && leans(evidence.ratio) !== 0;
  const [headline, ...detail] = verdictParts(evidence, parties);
  if (evidence.synthetic)
    detail.push(`These reviews are synthetic: ${clear ? "the effect" : "any effect in them"} was planted.`);
  const { base, counts } = countsOf(evidence);
  const sentence = [headline, ...detail].join(" ");
  return { clear, sentence, headline, detail: detail.join(" "), counts: counts.slice(0, 2), outOf: base };
}

/** Whether the groups differ in how often they use the first subject at all. */
export function usageFinding(rates: readonly ClusteredRate[], { groups: [a, b], first }: Parties): Finding {
  const { gap, compared } = clearRateGap(rates.map((rate) => ({ rate })));
  const { outOf, counts } = countsOutOf(rates.map(({ rate }) => rate));
  const seen = `About ${counts[0]} in ${outOf} reviews of ${a} restaurants ${say(first)}, and ${counts[1]} in ${outOf} of ${b} ones.`;
  if (compared < 2) return { clear: false, sentence: "There are too few reviews or restaurants to compare." };
  const doubt = gap || counts[0] === counts[1] ? "" : " That gap could be chance.";
  return { clear: gap !== undefined, sentence: `${seen}${doubt}` };
}

/** Whether the gap in the second subject is any different where reviewers use the first. */
export function contrastFinding(evidence: PlainEvidence, { first, second }: Parties): Finding {
  const { obstacle, contrast, otherReviews } = evidence;
  if (obstacle !== undefined || !contrast)
    return { clear: false, sentence: `Too few reviews to tell whether ${saying(first)} changes the gap` };
  if (leans(contrast) !== 0) {
    const without = otherReviews?.logOdds ?? 0;
    const wider = Math.abs(without + contrast.logOdds) > Math.abs(without);
    return {
      clear: true,
      sentence: `The gap in ${second.words} is ${wider ? "wider" : "narrower"} in reviews that ${say(first)}`,
    };
  }
  // An interval this narrow rules out a gap half as large again, so "about the same" is more than a failure to see.
  const sentence =
    contrast.high < 1.5 && contrast.low > 1 / 2
      ? `The gap in ${second.words} is about the same with ${first.words} as without`
      : `We can’t tell whether ${saying(first)} changes the gap in ${second.words}`;
  return { clear: false, sentence };
}
