import { weekdayOf } from "@/lib/formats/values/dates";
import { isBlank, isObject } from "@/lib/formats/values/plain";
import { revived } from "@/lib/formats/values/python";
import { WEEKDAYS } from "@/lib/taxonomy/weekdays";
import type { Cells } from "./cells";

const MICROSECONDS_A_MINUTE = 60e6;

const clock = (hour: unknown, minute: unknown) =>
  [hour, minute].map((part) => String(part).padStart(2, "0")).join(":");

/** The times in "8:30-17:0", or the first and last in "11AM–2PM, 5–9:30PM". */
function timesIn(text: string): string[] {
  // Yelp writes a day without an end so.
  if (/24 hours/i.test(text)) return ["00:00", "00:00"];
  if (!/\d\s?[ap]m/i.test(text))
    return [...text.matchAll(/(\d\d?):(\d\d?)/g)].map(([, hour, minute]) => clock(hour, minute));
  const found = [...text.matchAll(/(\d\d?)(?::(\d\d))?\s?([ap]m)?/gi)];
  const times = found.map(([, hour, minute = 0, half], at) =>
    clock((Number(hour) % 12) + (/p/i.test(half ?? found[at + 1]?.[3] ?? "") ? 12 : 0), minute),
  );
  return times.length > 2 ? [times[0], times[times.length - 1]] : times;
}

export function readHours(cells: Cells): string | null {
  const spans = WEEKDAYS.map(() => ({ open: "", close: "" }));
  for (const [key, cell] of cells.entries("hours")) {
    // Google gives pairs of a day and its hours.
    const value = key === undefined && Array.isArray(cell) ? cell.join(" ") : revived(cell);
    if (isBlank(cell) || (typeof value === "string" && /\bclosed$/i.test(value))) continue;
    const [name, end] = (key ?? String(value)).split(/[.:\s]/);
    const span = spans[weekdayOf(name)];
    const times = Array.isArray(value)
      ? value
          .map((time) => Number(time) / MICROSECONDS_A_MINUTE)
          .map((at) => clock(Math.floor(at / 60), at % 60))
      : timesIn(isObject(value) ? `${value.open} ${value.close}` : String(value));
    if (span && times.length === 1 && (end === "open" || end === "close")) span[end] = times[0];
    else if (span && times.length === 2) [span.open, span.close] = times;
    else cells.unreadable("hours", cell);
  }
  const days = spans.flatMap(({ open, close }, day) =>
    open && close ? [[WEEKDAYS[day], `${open}-${close}`]] : [],
  );
  return days.length > 0 ? JSON.stringify(Object.fromEntries(days)) : null;
}
