import { evenlyFrom } from "@/lib/corpus/rows";
import { widestClearGap } from "@/lib/stats/chosen-gap";
import { LotMeans } from "@/lib/stats/clustered-mean";
import { claim, ENOUGH, noClaim, toldApart } from "./sentence";

/** A gap that this many reviews cannot show is too small for a headline, and millions would slow the page. */
const MOST_TESTED = 300_000;

/** Columns by review, as the database stores them. */
interface Reviews {
  business: Uint32Array;
  stars: Uint8Array;
  length: Uint16Array;
  useful: Uint16Array;
}

/** The chart's rows, from 1 star to 5. */
type Drawn = { meanLength: number | null; useful: number | null }[];

const MEASURES = {
  meanLength: {
    digits: 0,
    few: "Too few reviews to compare lengths by rating",
    unclear: "No rating’s reviews are clearly longer than another’s",
    more: "run longer",
    unit: "characters",
  },
  useful: {
    digits: 2,
    few: "Too few reviews with known votes to compare by rating",
    unclear: "No rating’s reviews clearly get more “useful” votes than another’s",
    more: "get more “useful” votes",
    unit: "each",
  },
};

function findingOf(measure: keyof typeof MEASURES, means: LotMeans, drawn: Drawn) {
  const { digits, few, unclear, more, unit } = MEASURES[measure];
  const groups = drawn
    .map((row, at) => ({ stars: at + 1, drawn: row[measure] ?? 0, ...means.meanOf(at + 1) }))
    .filter(({ count }) => count >= ENOUGH);
  if (groups.length < 2) return noClaim(few);
  const gap = widestClearGap(groups);
  if (!gap || gap.top.drawn <= gap.bottom.drawn) return noClaim(unclear);
  const { top, bottom } = gap;
  const [one, other] = toldApart(top.drawn, bottom.drawn, digits);
  return claim(
    `${top.stars}-star reviews ${more} than ${bottom.stars}-star ones, ${one} ${unit} against ${other}`,
  );
}

/** How length and votes go with stars. With `ofOneBusiness` the claim is about it alone, so each review is a cluster. */
export function starFindings(
  { business, stars, length, useful }: Reviews,
  rows: Uint32Array,
  drawn: Drawn,
  ofOneBusiness = false,
) {
  const tested = evenlyFrom(rows, MOST_TESTED);
  const [lengths, votes] = [new LotMeans(6), new LotMeans(6)];
  for (let at = 0; at < tested.length; at++) {
    const row = tested[at];
    const cluster = ofOneBusiness ? at : business[row] || at;
    lengths.add(stars[row], cluster, length[row]);
    if (useful[row] > 0) votes.add(stars[row], cluster, useful[row] - 1);
  }
  return {
    finding: findingOf("meanLength", lengths, drawn),
    votesFinding: findingOf("useful", votes, drawn),
  };
}
