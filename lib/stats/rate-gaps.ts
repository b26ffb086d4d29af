import { widestClearGap, type Estimate } from "./chosen-gap";
import type { ClusteredRate } from "./clustered-rate";

/** Under this many clusters, by their effective number, a group supports no finding. */
export const MIN_CLUSTERS = 5;

/** Nor does a handful of trials, and the higher side of a gap needs more than a handful of hits. */
export const MIN_TRIALS = 50;
export const MIN_HITS = 10;

const supportsFinding = ({ trials, effective }: ClusteredRate) =>
  trials >= MIN_TRIALS && effective >= MIN_CLUSTERS;

const clusterSize = ({ trials, effective }: ClusteredRate) => trials / effective;
const designEffect = ({ trials, independent }: ClusteredRate) => trials / independent;

/**
 * Rates on the arcsine scale, where the variance does not shrink with the rate. A small group's clusters may agree
 * by luck, so each is taken to be at least as clustered as the groups are together.
 */
function estimatesOf<Group extends { rate: ClusteredRate }>(groups: Group[]): (Group & Estimate)[] {
  const excess = (of: (rate: ClusteredRate) => number) =>
    groups.reduce((sum, { rate }) => sum + rate.hits * (of(rate) - 1), 0);
  const correlation = excess(designEffect) / excess(clusterSize) || 0;
  return groups.map((group) => {
    const { rate } = group;
    const inflation = Math.max(designEffect(rate), 1 + Math.min(1, correlation) * (clusterSize(rate) - 1));
    return {
      ...group,
      value: Math.asin(Math.sqrt(rate.rate)),
      standardError: Math.sqrt(inflation / (4 * rate.trials)),
      df: rate.effective - 1,
    };
  });
}

/**
 * The widest gap between two groups that may be named, if it is clear once every pair has had its try.
 * `searches` counts the sets of groups that were looked through, this one included.
 */
export function clearRateGap<Group extends { rate: ClusteredRate }>(
  groups: Group[],
  { named = () => true, searches = 1 }: { named?: (group: Group) => boolean; searches?: number } = {},
) {
  const sound = estimatesOf(groups.filter(({ rate }) => supportsFinding(rate)));
  const gap = widestClearGap(sound.filter(named), { among: sound.length, searches });
  return { compared: sound.length, gap: gap && gap.top.rate.hits >= MIN_HITS ? gap : undefined };
}
