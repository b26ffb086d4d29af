import { differ, widestClearGap } from "@/lib/stats/chosen-gap";
import type { LotMeans } from "@/lib/stats/clustered-mean";
import { claim, ENOUGH, noClaim, toldApart } from "./sentence";

/** Group 0 of `reviews` is the elite users' review counts, and group 1 the others'. */
export function eliteFinding(reviews: LotMeans) {
  const [elite, rest] = [reviews.meanOf(0), reviews.meanOf(1)];
  if (Math.min(elite.count, rest.count) < ENOUGH)
    return noClaim("Too few users to compare the elite with the rest");
  if (!differ(elite, rest))
    return noClaim("Elite users have not clearly written more or fewer reviews than the rest");
  const [one, other] = toldApart(elite.value, rest.value, 1);
  return claim(`Elite users have written ${one} reviews each, against ${other} for the rest`);
}

/** `found` has, for each class, a 1 for each of its reviews that the model put there and a 0 for each other. */
export function recallFinding(names: string[], found: LotMeans) {
  const groups = names
    .map((name, at) => ({ name, ...found.meanOf(at) }))
    .filter(({ count }) => count >= ENOUGH);
  if (groups.length < 2) return noClaim("Too few held-out reviews to compare the classes");
  const gap = widestClearGap(groups);
  if (!gap) return noClaim("The model finds no class clearly more often than another");
  const [top, bottom] = toldApart(100 * gap.top.value, 100 * gap.bottom.value, 0);
  return claim(
    `The model finds ${top} in 100 reviews of “${gap.top.name}”, but ${bottom} in 100 of “${gap.bottom.name}”`,
  );
}
