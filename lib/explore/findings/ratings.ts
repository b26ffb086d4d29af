import { attributeLabel, valueLabel } from "@/lib/explore/businesses/attribute-label";
import { differ, survives, widestClearGap, type Estimate } from "@/lib/stats/chosen-gap";
import { fisher } from "@/lib/stats/two-by-two";
import { claim, ENOUGH, noClaim, toldApart } from "./sentence";

/** The charts draw this many values of one attribute, and this many gaps from each end of their order. */
export const DRAWN_VALUES = 12;
export const DRAWN_AT_EACH_END = 8;

export const drawnGaps = <Row>(rows: Row[]) =>
  rows.filter((_, at) => at < DRAWN_AT_EACH_END || at >= rows.length - DRAWN_AT_EACH_END);

/** The mean rating of some businesses, and the variance of that mean. */
interface Rating {
  count: number;
  mean: number;
  variance: number;
}

const estimateOf = ({ count, mean, variance }: Rating): Estimate => ({
  value: mean,
  standardError: Math.sqrt(variance),
  df: count - 1,
});

export function attributeRatingFinding(attribute: string, values: (Rating & { value: string })[]) {
  const groups = values
    .slice(0, DRAWN_VALUES)
    .filter(({ count }) => count >= ENOUGH)
    .map((rating) => ({ ...estimateOf(rating), name: valueLabel(attribute, rating.value) }));
  const label = attributeLabel(attribute);
  if (groups.length < 2) return noClaim(`${label}: too few businesses to compare ratings`);
  const gap = widestClearGap(groups);
  if (!gap) return noClaim(`${label}: no clear difference in ratings`);
  const [top, bottom] = toldApart(gap.top.value, gap.bottom.value, 2);
  return claim(
    `${label}: “${gap.top.name}” is rated higher than “${gap.bottom.name}”, ${top} stars against ${bottom}`,
  );
}

/** The attributes come in the chart's order. */
export function attributeGapFinding(
  attributes: { attribute: string; gap: number; yes: Rating; no: Rating }[],
) {
  const isEnough = ({ yes, no }: (typeof attributes)[number]) => Math.min(yes.count, no.count) >= ENOUGH;
  const tries = attributes.filter(isEnough).length;
  if (tries === 0) return noClaim("Too few businesses to compare ratings");
  const widest = drawnGaps(attributes)
    .filter((each) => isEnough(each) && differ(estimateOf(each.yes), estimateOf(each.no), tries))
    .sort((a, b) => Math.abs(b.gap) - Math.abs(a.gap))
    .at(0);
  if (!widest) return noClaim("No attribute clearly goes with higher or lower ratings");
  const { attribute, gap } = widest;
  return claim(
    `Businesses marked “${attributeLabel(attribute)}” are rated ${Math.abs(gap).toFixed(2)} stars ${gap > 0 ? "higher" : "lower"}`,
  );
}

/** The bands of review count come smallest first, each with its businesses and those of them that have 5 stars. */
export function sizeFinding(bands: { size: string; businesses: number; perfect: number }[]) {
  const large = bands.filter(({ businesses }) => businesses >= ENOUGH);
  if (large.length < 2) return noClaim("Too few businesses to compare ratings by review count");
  const ends = [large[0], large[large.length - 1]];
  const [few, many] = ends;
  const { p } = fisher([
    [few.perfect, few.businesses - few.perfect],
    [many.perfect, many.businesses - many.perfect],
  ]);
  const [fewName, manyName] = ends.map(({ size }) => size.replace("–", " to ").replace("+", " or more"));
  if (!survives(p))
    return noClaim(
      `5 stars are not clearly more or less common with ${fewName} reviews than with ${manyName}`,
    );
  const [one, other] = toldApart(
    (100 * few.perfect) / few.businesses,
    (100 * many.perfect) / many.businesses,
    0,
  );
  return claim(
    `${one}% of businesses with ${fewName} reviews have 5 stars, against ${other}% with ${manyName}`,
  );
}
