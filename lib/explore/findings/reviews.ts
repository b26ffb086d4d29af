import { widestClearGap } from "@/lib/stats/chosen-gap";
import { LotMeans } from "@/lib/stats/clustered-mean";
import { claim, ENOUGH, noClaim, toldApart } from "./sentence";

/** Columns by review, as the database stores them. */
interface Reviews {
  business: Uint32Array;
  stars: Uint8Array;
  length: Uint16Array;
  useful: Uint16Array;
}

const comparable = (means: LotMeans) =>
  [1, 2, 3, 4, 5].map((stars) => ({ stars, ...means.meanOf(stars) })).filter(({ count }) => count >= ENOUGH);

function lengthFinding(means: LotMeans) {
  const groups = comparable(means);
  if (groups.length < 2) return noClaim("Too few reviews to compare lengths by rating");
  const gap = widestClearGap(groups);
  if (!gap) return noClaim("No rating’s reviews are clearly longer than another’s");
  const [top, bottom] = toldApart(gap.top.value, gap.bottom.value, 0);
  return claim(
    `${gap.top.stars}-star reviews run longer than ${gap.bottom.stars}-star ones, ${top} characters against ${bottom}`,
  );
}

function votesFinding(means: LotMeans) {
  const groups = comparable(means);
  if (groups.length < 2) return noClaim("Too few reviews with known votes to compare by rating");
  const gap = widestClearGap(groups);
  if (!gap) return noClaim("No rating’s reviews clearly get more “useful” votes than another’s");
  const [top, bottom] = toldApart(gap.top.value, gap.bottom.value, 2);
  return claim(
    `${gap.top.stars}-star reviews get more “useful” votes than ${gap.bottom.stars}-star ones, ${top} each against ${bottom}`,
  );
}

/** How length and votes go with stars. With `ofOneBusiness` the claim is about it alone, so each review is a cluster. */
export function starFindings(
  { business, stars, length, useful }: Reviews,
  rows: Uint32Array,
  ofOneBusiness = false,
) {
  const [lengths, votes] = [new LotMeans(6), new LotMeans(6)];
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const cluster = ofOneBusiness ? at : business[row] || at;
    lengths.add(stars[row], cluster, length[row]);
    if (useful[row] > 0) votes.add(stars[row], cluster, useful[row] - 1);
  }
  return { finding: lengthFinding(lengths), votesFinding: votesFinding(votes) };
}
