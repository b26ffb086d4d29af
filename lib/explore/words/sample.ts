import type { Dataset } from "@/lib/corpus/dataset";
import { seededRandom } from "@/lib/stats/random";

const SEED = 2022;

/**
 * A seeded random sample of at most `size` of these reviews, with at most `perBusiness` from any one business,
 * ascending.
 */
export function sampleReviews(
  dataset: Dataset,
  rows: Uint32Array,
  size: number,
  perBusiness = size,
): Uint32Array {
  const business = dataset.column("review.business");
  const random = seededRandom(SEED);
  const taken = new Uint32Array(dataset.report.rows.businesses + 1);
  const left = rows.slice();
  const sample: number[] = [];
  for (let at = 0; at < left.length && sample.length < size; at++) {
    const drawn = at + Math.floor(random() * (left.length - at));
    const row = left[drawn];
    left[drawn] = left[at];
    if (business[row] === 0 || taken[business[row]]++ < perBusiness) sample.push(row);
  }
  return Uint32Array.from(sample).sort();
}
