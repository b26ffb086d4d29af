import { differ, widestClearGap } from "@/lib/stats/chosen-gap";
import { LotMeans } from "@/lib/stats/clustered-mean";
import { claim, ENOUGH, noClaim, toldApart } from "./sentence";

/** Columns by user: 1 in `elite` for the elite and 2 for the rest, and less than 0 in `reviews` when unknown. */
export function eliteFinding(elite: ArrayLike<number>, reviews: ArrayLike<number>) {
  const [counts, logs] = [new LotMeans(3), new LotMeans(3)];
  for (let user = 1; user < elite.length; user++) {
    if (reviews[user] < 0) continue;
    counts.add(elite[user], user, reviews[user]);
    logs.add(elite[user], user, Math.log1p(reviews[user]));
  }
  const [ours, theirs] = [counts.meanOf(1), counts.meanOf(2)];
  if (Math.min(ours.count, theirs.count) < ENOUGH)
    return noClaim("Too few users to compare the elite with the rest");
  // A few users write thousands, and a t test of such counts takes their absence from a small group for a gap.
  const [ourLogs, theirLogs] = [logs.meanOf(1), logs.meanOf(2)];
  const more = ours.value > theirs.value;
  if (!differ(ourLogs, theirLogs) || more !== ourLogs.value > theirLogs.value)
    return noClaim("Elite users have not clearly written more or fewer reviews than the rest");
  const [one, other] = toldApart(ours.value, theirs.value, 0);
  return claim(
    `Elite users have written ${more ? "more" : "fewer"} reviews than the rest, ${one} each against ${other}`,
  );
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
