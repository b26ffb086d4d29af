import type { Dataset } from "@/lib/corpus/dataset";
import type { Selection } from "@/lib/corpus/filter/selection";
import { LOTS } from "@/lib/stats/clustered-mean";

export const WEEK_HOURS = 7 * 24;

/** Every check-in visit in local time, in the order of the businesses' rows. */
export interface Visits {
  /** Business `row` has the visits from `starts[row]` up to `starts[row + 1]`. */
  "visits.starts": Uint32Array;
  /** 0 where the source gives only a weekly grid. */
  "visits.day": Uint16Array;
  /** Weekday × 24 + hour, Monday first; WEEK_HOURS where the time zone is unknown. */
  "visits.slot": Uint8Array;
}

const visitsOf = (dataset: Dataset) => ({
  starts: dataset.cachedArray("visits.starts", Uint32Array),
  day: dataset.cachedArray("visits.day", Uint16Array),
  slot: dataset.cachedArray("visits.slot", Uint8Array),
});

export function visitsByDay(dataset: Dataset, { businesses, firstDay, lastDay }: Selection) {
  const { starts, day } = visitsOf(dataset);
  const counts = new Uint32Array(2 ** 16);
  for (let row = 0; row < businesses.length; row++) {
    if (businesses[row] === 0) continue;
    for (let at = starts[row], end = starts[row + 1]; at < end; at++)
      if (day[at] >= firstDay && day[at] <= lastDay) counts[day[at]]++;
  }
  return counts;
}

/** The selected visits at slot × LOTS + lot. A lot holds whole businesses or, with `ofOneBusiness`, whole days. */
export function visitsBySlot(
  dataset: Dataset,
  { businesses, firstDay, lastDay }: Selection,
  ofOneBusiness: boolean,
) {
  const { starts, day, slot } = visitsOf(dataset);
  const lots = new Uint32Array((WEEK_HOURS + 1) * LOTS);
  for (let row = 0; row < businesses.length; row++) {
    if (businesses[row] === 0) continue;
    for (let at = starts[row], end = starts[row + 1]; at < end; at++) {
      if (day[at] < firstDay || day[at] > lastDay) continue;
      const cluster = ofOneBusiness ? day[at] || at : row;
      lots[slot[at] * LOTS + (cluster & (LOTS - 1))]++;
    }
  }
  return lots;
}

/** Some businesses' `hours`, from `hoursByBusiness`, at hour × LOTS + lot. */
export function hoursByLot(hours: Uint32Array, members: Uint32Array) {
  const lots = new Uint32Array(24 * LOTS);
  for (const row of members)
    for (let hour = 0; hour < 24; hour++) lots[hour * LOTS + (row & (LOTS - 1))] += hours[row * 24 + hour];
  return lots;
}

/** The selected visits of each business by local hour, at row × 24 + hour, and their totals. */
export function hoursByBusiness(dataset: Dataset, { businesses, firstDay, lastDay }: Selection) {
  const { starts, day, slot } = visitsOf(dataset);
  const hours = new Uint32Array(businesses.length * 24);
  const totals = new Uint32Array(businesses.length);
  for (let row = 0; row < businesses.length; row++) {
    if (businesses[row] === 0) continue;
    let total = 0;
    for (let at = starts[row], end = starts[row + 1]; at < end; at++) {
      if (day[at] < firstDay || day[at] > lastDay || slot[at] === WEEK_HOURS) continue;
      hours[row * 24 + (slot[at] % 24)]++;
      total++;
    }
    totals[row] = total;
  }
  return { hours, totals };
}
