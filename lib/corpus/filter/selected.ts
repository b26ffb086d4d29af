import { createHash } from "node:crypto";
import { columnOf } from "@/lib/corpus/columns/derived-columns";
import type { Dataset } from "@/lib/corpus/dataset";
import { allRows, rowsInBitset, rowsOfBitset, rowsWhere } from "@/lib/corpus/rows";
import { narrowsReviews, selectsEverything, type Selection } from "./selection";

function everyBit(reviews: number) {
  const bits = new Int32Array((reviews >>> 5) + 1).fill(-1);
  bits[reviews >>> 5] = -1 >>> (31 - (reviews & 31));
  bits[0] &= ~1;
  return bits;
}

function flip(bits: Int32Array, rows: Uint32Array, from: number, to: number) {
  for (let at = from; at < to; at++) bits[rows[at] >>> 5] ^= 1 << (rows[at] & 31);
}

/** It visits the reviews of the chosen businesses, or of the others if those are fewer. */
function bitsAtBusinesses(dataset: Dataset, chosen: Uint8Array): Int32Array {
  const { reviews } = dataset.report.rows;
  if (!chosen.includes(0)) return everyBit(reviews);
  const [sizes, rows] = [columnOf(dataset, "business.reviews"), columnOf(dataset, "business.reviewRows")];
  let count = 0;
  for (let business = 0; business < sizes.length; business++) count += chosen[business] * sizes[business];
  const visited = Number(2 * count < reviews);
  const bits = visited ? new Int32Array((reviews >>> 5) + 1) : everyBit(reviews);
  for (let business = 0, from = 0; business < sizes.length; from += sizes[business++])
    if (chosen[business] === visited) flip(bits, rows, from, from + sizes[business]);
  return bits;
}

function narrow(bits: Int32Array, stars: Uint8Array, day: Uint16Array, selection: Selection) {
  const { stars: chosenStars, firstDay, lastDay } = selection;
  for (let word = 0; word < bits.length; word++) {
    let kept = 0;
    for (let left = bits[word]; left !== 0; left &= left - 1) {
      const row = 32 * word + 31 - Math.clz32(left & -left);
      // No branch on the outcome, which the processor cannot predict.
      const inDates = ~((day[row] - firstDay) | (lastDay - day[row])) >>> 31;
      kept |= (chosenStars[stars[row]] & inDates) << (row & 31);
    }
    bits[word] = kept;
  }
}

/** A bit for each selected review. The views of one page all start from the same. */
export function selectedBitset(dataset: Dataset, selection: Selection): Int32Array {
  const { businesses, stars, firstDay, lastDay } = selection;
  const key = `selected ${createHash("sha1").update(businesses).update(stars).digest("base64")} ${firstDay} ${lastDay}`;
  return dataset.cache.get(key, () => {
    const bits = bitsAtBusinesses(dataset, businesses);
    if (narrowsReviews(selection))
      narrow(bits, dataset.column("review.stars"), dataset.column("review.day"), selection);
    return { bits };
  }).bits;
}

/** The rows of the selected reviews, ascending; with `among`, only of those, in their order. */
export function selectedReviews(dataset: Dataset, selection: Selection, among?: Uint32Array): Uint32Array {
  if (selectsEverything(selection)) return among ?? allRows(dataset.report.rows.reviews);
  const bits = selectedBitset(dataset, selection);
  return among ? rowsInBitset(among, bits) : rowsOfBitset(bits);
}

export function selectedTips(dataset: Dataset, selection: Selection, among?: Uint32Array): Uint32Array {
  const business = dataset.column("tip.business");
  const day = dataset.column("tip.day");
  const { businesses, firstDay, lastDay } = selection;
  const test = (row: number) =>
    businesses[business[row]] === 1 && day[row] >= firstDay && day[row] <= lastDay;
  return among ? among.filter(test) : rowsWhere(business.length - 1, test);
}

/** The selection, narrowed to some businesses. */
export function atBusinesses(selection: Selection, rows: Iterable<number>): Selection {
  const businesses = new Uint8Array(selection.businesses.length);
  for (const row of rows) businesses[row] = selection.businesses[row];
  return { ...selection, businesses };
}
