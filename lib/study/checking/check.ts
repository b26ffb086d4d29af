import type { Dataset } from "@/lib/corpus/dataset";
import type { Mark } from "@/lib/model/themes/theme";
import {
  differences,
  intervalOf,
  measuresOf,
  trueCases,
  type Interval,
  type Stratum,
} from "@/lib/stats/corrected-rate";
import type { Grouping } from "@/lib/study/grouping/group-presets";
import type { Subject } from "@/lib/study/subject";
import { BAND_SHARES, sampleToJudge } from "./sample";

/** How many reviews make a check, and how many give a first result. */
export const GOAL = 120;
const LEAST = 30;

const UPCOMING = 5;

const inHundred = ({ estimate, low, high }: Interval) => {
  const [middle, from, to] = [estimate, low, high].map((share) =>
    (100 * share).toFixed(estimate < 0.1 ? 1 : 0),
  );
  return `${middle} in 100 (${from} to ${to})`;
};

function resultOf(strata: (Stratum & { group: number })[], labels: [string, string]) {
  const cases = trueCases(strata);
  const [all, a, b] = [undefined, 0, 1].map((group) => {
    const isIn = (_: unknown, at: number) => strata[at].group === (group ?? strata[at].group);
    return {
      judged: strata.filter(isIn).reduce((sum, { judged }) => sum + judged, 0),
      ...measuresOf(strata.filter(isIn), cases.filter(isIn)),
    };
  });
  const shown = ({ counted, rate, precision, recall }: typeof all) => ({
    counted,
    rate: intervalOf(rate),
    precision: intervalOf(precision),
    recall: intervalOf(recall),
  });
  const gaps = differences(a, b).map((measure) => {
    const [worse, better] = a[measure][0] < b[measure][0] ? labels : labels.toReversed();
    return `${measure === "precision" ? "counts wrongly" : "misses what is there"} more often for ${worse} restaurants than for ${better} ones`;
  });
  return {
    ...shown(all),
    groups: [a, b].map((group, at) => ({ label: labels[at], judged: group.judged, ...shown(group) })),
    warning:
      gaps.length > 0
        ? `It ${gaps.join(", and ")}. A gap between the two may come from its mistakes, so compare the corrected rates.`
        : null,
  };
}

/** Where the check of a count stands, given the reviews that have been judged. */
export function checkCount(
  dataset: Dataset,
  subject: Subject,
  grouping: Grouping,
  seed: number,
  judgements: Mark[],
) {
  const answers = new Map(judgements.map(({ text, yes }) => [text, yes]));
  const strata = sampleToJudge(dataset, subject, grouping, seed)
    .filter(({ sample }) => sample.length > 0)
    .map(({ sample, ...stratum }) => {
      // Only an unbroken run from the start is a random sample.
      const open = sample.findIndex(({ text }) => !answers.has(text));
      const judged = open < 0 ? sample : sample.slice(0, open);
      const turns = sample.map((review, at) => ({ ...review, turn: (at + 0.5) / BAND_SHARES[stratum.band] }));
      const yes = judged.filter(({ text }) => answers.get(text)).length;
      return {
        ...stratum,
        counted: stratum.band === 0,
        judged: judged.length,
        yes,
        waiting: turns.filter(({ text }) => !answers.has(text)),
      };
    });
  const waiting = strata.flatMap((stratum) => stratum.waiting).sort((a, b) => a.turn - b.turn);
  const judged = strata.reduce((sum, stratum) => sum + stratum.judged, 0);
  const goal = Math.min(GOAL, judged + waiting.length);
  const isEnough =
    judged > 0 && judged >= Math.min(LEAST, goal) && strata.every((stratum) => stratum.judged > 0);
  const result = isEnough ? resultOf(strata, grouping.labels) : null;
  const findings = result && [
    `Checked on ${judged} reviews.`,
    result.precision && `Of those that it counts, ${inHundred(result.precision)} say it.`,
    result.recall && `It finds ${inHundred(result.recall)} of those that do.`,
    result.rate &&
      `Corrected for its mistakes, ${inHundred(result.rate)} of all reviews say it; it counts ${(100 * result.counted).toFixed(1)}.`,
    result.warning,
  ];
  const sentence =
    findings?.filter(Boolean).join(" ") ??
    `Judge ${Math.min(LEAST, goal)} reviews for a first result, and ${goal} to finish.`;
  return { judged, goal, next: waiting.slice(0, UPCOMING), result, sentence };
}
