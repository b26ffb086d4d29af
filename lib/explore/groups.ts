import { LAST_DAY, monthsByDay } from "@/lib/corpus/columns/days";

/** Groups of a 16-bit value. `of` gives a value's place in `keys` plus one, or 0 when it is in no group. */
export interface Grouping {
  keys: string[];
  of: Uint16Array;
}

/** Bands that start at each of `starts`; the last has no end. */
export function bands(starts: number[]): Grouping {
  const of = new Uint16Array(2 ** 16);
  starts.forEach((start, at) => of.fill(at + 1, start));
  const keys = starts.map((start, at) => {
    const end = starts[at + 1] - 1;
    return at === starts.length - 1 ? `${start}+` : end === start ? String(start) : `${start}–${end}`;
  });
  return { keys, of };
}

export const STARS: Grouping = { keys: ["1", "2", "3", "4", "5"], of: Uint16Array.of(0, 1, 2, 3, 4, 5) };

const calendars: Partial<Record<"year" | "month", Grouping>> = {};

/** Groups days by year ("2019") or month ("2019-06"). */
export function calendar(unit: "year" | "month"): Grouping {
  if (calendars[unit]) return calendars[unit];
  const span = unit === "year" ? 12 : 1;
  const of = monthsByDay().map((month) => month && 1 + Math.floor((month - 1970 * 12) / span));
  const keys = Array.from({ length: of[LAST_DAY] }, (_, at) =>
    unit === "year"
      ? String(1970 + at)
      : `${1970 + Math.floor(at / 12)}-${String((at % 12) + 1).padStart(2, "0")}`,
  );
  return (calendars[unit] = { keys, of });
}

/** Drops the empty groups at both ends. Those between stay, so that a chart's axis is even. */
export const trimmed = <Row>(rows: Row[], isFilled: (row: Row) => boolean) =>
  rows.slice(Math.max(0, rows.findIndex(isFilled)), rows.findLastIndex(isFilled) + 1);

/** From a count for each value to a count for each group. */
export function regroup(counts: ArrayLike<number>, { keys, of }: Grouping) {
  const sums = new Float64Array(keys.length + 1);
  for (let value = 0; value < counts.length; value++) sums[of[value]] += counts[value];
  return trimmed(
    keys.map((key, at) => ({ key, count: sums[at + 1] })),
    ({ count }) => count > 0,
  );
}

export const meanOf = (sum: number, count: number) => (count > 0 ? sum / count : null);
