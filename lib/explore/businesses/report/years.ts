import { dateOf, dayOf } from "@/lib/corpus/columns/days";
import type { Dataset } from "@/lib/corpus/dataset";

const MAX_YEARS = 25;

/** The same day so many years earlier. The 29th of February becomes the 28th. */
function yearsBefore(day: number, years: number) {
  const [year, rest] = [Number(dateOf(day).slice(0, 4)), dateOf(day).slice(4)];
  return dayOf(`${year - years}${rest === "-02-29" && years % 4 ? "-02-28" : rest}`);
}

/** Reviews in spans of twelve months, newest first, counted back from the newest review. */
export function yearsOf(dataset: Dataset, rows: Uint32Array) {
  const day = dataset.column("review.day");
  const dated = rows.filter((row) => day[row] > 0);
  const last = dated.reduce((most, row) => Math.max(most, day[row]), 0);
  const first = dated.reduce((least, row) => Math.min(least, day[row]), last);
  const days = Uint16Array.from(dated, (row) => day[row]);
  const years: { from: string; to: string; rows: Uint32Array }[] = [];
  while (last > 0 && years.length < MAX_YEARS && yearsBefore(last, years.length) >= first) {
    const [from, to] = [yearsBefore(last, years.length + 1) + 1, yearsBefore(last, years.length)];
    years.push({
      from: dateOf(from),
      to: dateOf(to),
      rows: dated.filter((_, at) => days[at] >= from && days[at] <= to),
    });
  }
  return years;
}
