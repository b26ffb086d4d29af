import type { Dataset } from "@/lib/dataset/dataset";
import { selectsEverything, type Selection } from "@/lib/filter/selection";

/** The rows of the selected reviews, ascending; with `among`, only of those. */
export function selectedReviews(dataset: Dataset, selection: Selection, among?: Uint32Array): Uint32Array {
  if (among && selectsEverything(selection)) return among;
  const business = dataset.column("review.business");
  const stars = dataset.column("review.stars");
  const day = dataset.column("review.day");
  const { businesses, stars: chosenStars, firstDay, lastDay } = selection;
  const count = among ? among.length : business.length - 1;
  const rows = new Uint32Array(count);
  if (selectsEverything(selection)) {
    for (let at = 0; at < count; at++) rows[at] = at + 1;
    return rows;
  }
  let found = 0;
  for (let at = 0; at < count; at++) {
    const row = among ? among[at] : at + 1;
    if (
      businesses[business[row]] === 1 &&
      chosenStars[stars[row]] === 1 &&
      day[row] >= firstDay &&
      day[row] <= lastDay
    )
      rows[found++] = row;
  }
  return rows.subarray(0, found);
}

export function selectedTips(dataset: Dataset, selection: Selection, among?: Uint32Array): Uint32Array {
  const business = dataset.column("tip.business");
  const day = dataset.column("tip.day");
  const { businesses, firstDay, lastDay } = selection;
  const test = (row: number) =>
    businesses[business[row]] === 1 && day[row] >= firstDay && day[row] <= lastDay;
  return among ? among.filter(test) : rowsWhere(business.length - 1, test);
}

/** The rows from 1 to `count` that pass a test. */
export function rowsWhere(count: number, test: (row: number) => boolean): Uint32Array {
  const rows = new Uint32Array(count);
  let found = 0;
  for (let row = 1; row <= count; row++) if (test(row)) rows[found++] = row;
  return rows.subarray(0, found);
}

/** The selection, narrowed to some businesses. */
export function atBusinesses(selection: Selection, rows: Iterable<number>): Selection {
  const businesses = new Uint8Array(selection.businesses.length);
  for (const row of rows) businesses[row] = selection.businesses[row];
  return { ...selection, businesses };
}

/** How many of `rows` have each value of a column. */
export function countBy(rows: Uint32Array, column: ArrayLike<number>, size: number): Uint32Array {
  const counts = new Uint32Array(size);
  for (let at = 0; at < rows.length; at++) counts[column[rows[at]]]++;
  return counts;
}

export function sumAt(rows: Uint32Array, column: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < rows.length; at++) sum += column[rows[at]];
  return sum;
}
