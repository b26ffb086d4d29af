import { secondsOf, weekdayOf } from "@/lib/formats/values/dates";
import { unlisted } from "@/lib/formats/values/lists";
import { isBlank, isObject } from "@/lib/formats/values/plain";
import { revived } from "@/lib/formats/values/python";
import type { Cells } from "./cells";

export interface Checkin {
  businessId: string | null;
  clock: "utc" | "pacific";
  times: number[];
  /** Pairs of weekday × 24 + hour, Monday first, and the visits in that hour. */
  hours: [slot: number, visits: number][];
}

function readTimes(cells: Cells): number[] {
  const value = revived(unlisted(cells.raw("date")));
  if (isBlank(value)) return [];
  // The comma in "May 1, 2012" or "1/5/2012, 18:00" does not end a date.
  const dates =
    typeof value === "string" ? value.split(/[,;] ?(?! ?\d{4}(?:[ ,]|$)| ?\d\d?:)/) : [value].flat();
  return dates
    .map((each) => cells.date("date", each))
    .filter((date) => date !== null)
    .map(secondsOf);
}

export function readCheckin(cells: Cells, businessId: string | null): Checkin {
  const hours: Checkin["hours"] = [];
  function add(weekday: number, hour: string, value: unknown) {
    const visits = cells.count("checkins", value) ?? 0;
    const at = parseInt(hour, 10);
    if (!(weekday >= 0 && at >= 0 && at < 24 && visits >= 0)) cells.unreadable("time", `${weekday} ${hour}`);
    else if (visits > 0) hours.push([weekday * 24 + at, visits]);
  }

  // 2013 to 2016: { "hour-weekday": visits }, in Pacific time: Boston's lunch peaks at 9 and its dinner at 16.
  // Weekday 0 is Monday: cafés that close at weekends have visits on days 0 to 4.
  const oldest = cells.entries("checkin_info");
  for (const [key = "", visits] of oldest) {
    const [hour, weekday] = key.split("-");
    add(/^[0-6]$/.test(weekday) ? Number(weekday) : -1, hour, visits);
  }

  // 2017 and 2018: ["Fri-20:3"], { "Friday": { "20:00": 3 } }, { "Fri-20": 3 }, or a row for each hour.
  for (const [key, cell] of cells.entries("time")) {
    const value = revived(cell);
    const [weekday, hour = "", visits] = (key ?? String(value)).split(/[-.:]/);
    if (!isObject(value)) add(weekdayOf(weekday), hour, key === undefined ? visits : value);
    else for (const [time, count] of Object.entries(value)) add(weekdayOf(weekday), time, count);
  }
  if (cells.columns.fields.weekday && isBlank(cells.raw("date"))) {
    add(weekdayOf(cells.label("weekday") ?? ""), cells.label("hour") ?? "", cells.raw("checkins"));
  }
  return { businessId, clock: oldest.length > 0 ? "pacific" : "utc", times: readTimes(cells), hours };
}
