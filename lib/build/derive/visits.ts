import { fromBlob } from "@/lib/corpus/dataset";
import { WEEK_HOURS, type Visits } from "@/lib/explore/visits";
import { offsetsIn, timeZoneOf, type Place } from "@/lib/taxonomy/time-zone";
import type { DeriveStep } from "./step";

interface Checkins extends Place {
  business: number;
  clock: "utc" | "pacific";
  times: Buffer | null;
  grid: Buffer | null;
}

/** 1 January 1970 was a Thursday. */
const FIRST_HOUR = 3 * 24;

/** A weekly grid has no dates, so it moves by the offset of July, which holds for most of the year. */
const SUMMER = Date.UTC(2017, 6, 1) / 1000;

const HOURS_BEHIND_UTC = { utc: 0, pacific: 7 };

export const visitsStep: DeriveStep = ({ sqlite, report }) => {
  const starts = new Uint32Array(report.rows.businesses + 2);
  const day = new Uint16Array(report.visits);
  const slot = new Uint8Array(report.visits);
  const counts = sqlite.prepare<[], [number, number]>("SELECT business, visits FROM checkins").raw();
  for (const [business, visits] of counts.iterate()) starts[business + 1] += visits;
  for (let row = 1; row < starts.length; row++) starts[row] += starts[row - 1];

  const next = starts.slice();
  const zones = new Map<string, ReturnType<typeof offsetsIn>>();
  const offsetsOf = (place: Place) => {
    const zone = timeZoneOf(place);
    if (zone && !zones.has(zone)) zones.set(zone, offsetsIn(zone));
    return zone === undefined ? undefined : zones.get(zone);
  };
  const all = sqlite.prepare<[], Checkins>(
    `SELECT business, clock, times, grid, latitude, longitude, state
       FROM checkins LEFT JOIN businesses ON businesses.row = business`,
  );
  for (const { business, clock, times, grid, ...place } of all.iterate()) {
    const offset = offsetsOf(place);
    for (const time of times ? fromBlob(times, Uint32Array) : []) {
      const hour = Math.floor((time + (offset?.(time) ?? 0)) / 3600);
      day[next[business]] = Math.max(0, hour / 24);
      slot[next[business]++] = offset ? (hour + FIRST_HOUR) % WEEK_HOURS : WEEK_HOURS;
    }
    if (!grid) continue;
    const shift = offset && Math.floor(offset(SUMMER) / 3600) + HOURS_BEHIND_UTC[clock] + WEEK_HOURS;
    fromBlob(grid, Uint32Array).forEach((visits, hour) => {
      const local = shift === undefined ? WEEK_HOURS : (hour + shift) % WEEK_HOURS;
      slot.fill(local, next[business], (next[business] += visits));
    });
  }
  return { arrays: { "visits.starts": starts, "visits.day": day, "visits.slot": slot } satisfies Visits };
};
