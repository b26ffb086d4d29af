import { createHash } from "node:crypto";
import type { Dataset } from "@/lib/corpus/dataset";
import { allRows, rowsWhere } from "@/lib/corpus/rows";
import { selectsEverything, type Selection } from "./selection";

/** Makes a function that gives the rows of the selected reviews, ascending; with `among`, only of those. */
export function reviewSelector(dataset: Dataset, selection: Selection): (among?: Uint32Array) => Uint32Array {
  if (selectsEverything(selection)) return (among) => among ?? allRows(dataset.report.rows.reviews);
  const columns = [
    dataset.column("review.business"),
    dataset.column("review.stars"),
    dataset.column("review.day"),
  ] as const;
  const all = () => {
    const { businesses, stars, firstDay, lastDay } = selection;
    const key = `selected ${createHash("sha1").update(businesses).update(stars).digest("base64")} ${firstDay} ${lastDay}`;
    // The views of one page all start from the same filter.
    return dataset.cache.get(key, () => ({ rows: scan(...columns, selection).slice() })).rows;
  };
  return (among) => (among ? scan(...columns, selection, among) : all());
}

function scan(
  business: Uint32Array,
  stars: Uint8Array,
  day: Uint16Array,
  selection: Selection,
  among?: Uint32Array,
) {
  const { businesses, stars: chosenStars, firstDay, lastDay } = selection;
  const count = among ? among.length : business.length - 1;
  const rows = new Uint32Array(count);
  let found = 0;
  for (let at = 0; at < count; at++) {
    const row = among ? among[at] : at + 1;
    // No branch on the outcome, which the processor cannot predict.
    const inDates = ~((day[row] - firstDay) | (lastDay - day[row])) >>> 31;
    rows[found] = row;
    found += businesses[business[row]] & chosenStars[stars[row]] & inDates;
  }
  return rows.subarray(0, found);
}

export const selectedReviews = (dataset: Dataset, selection: Selection, among?: Uint32Array) =>
  reviewSelector(dataset, selection)(among);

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
