import { WEEKDAYS } from "@/lib/taxonomy/weekdays";

export const DATE_ORDERS = ["day-first", "month-first"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface ReadDate {
  /** "YYYY-MM-DD" or "YYYY-MM-DD HH:MM:SS". */
  date: string;
  /** For a date like 13/2/2011, the only order it can have; "either" for one like 1/2/2011. */
  order?: DateOrder | "either";
}

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const DAYS_IN_MONTH = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const OFFICIAL = /^20\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])(?: (?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d)?$/;
const TIME =
  /(?:T|,? (?:at )?)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?([ap])?(?:\.?m\.?)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;

/** As review sites print before a date. */
const LEAD_IN = /^(?:reviewed|written|posted|published|updated)(?: in .+ on| on)?:? /i;

/** Spreadsheets count days from 30 December 1899. */
const SPREADSHEET_1970 = 25_569;

const two = (value: number) => String(value).padStart(2, "0");

function fromTime(milliseconds: number): ReadDate | undefined {
  const date = new Date(milliseconds);
  if (!(date.getUTCFullYear() >= 1970 && date.getUTCFullYear() < 2100)) return undefined;
  const text = date.toISOString().slice(0, 19).replace("T", " ");
  return { date: text.replace(" 00:00:00", "") };
}

/** The ranges of a compact date, a spreadsheet's day number and Unix time in each unit do not overlap. */
function fromNumber(value: number): ReadDate | undefined {
  if (value >= 1970_01_01 && value < 2100_00_00) {
    return readDate(String(value).replace(/^(\d{4})(\d\d)/, "$1-$2-"));
  }
  if (value < 1e5) return fromTime(Math.round((value - SPREADSHEET_1970) * 86_400) * 1000);
  if (value < 1e8) return undefined;
  let milliseconds = value * 1000;
  while (milliseconds > 5e12) milliseconds /= 1000;
  return fromTime(milliseconds);
}

function readDay(text: string, assumed: DateOrder): ReadDate | undefined {
  const parts = text
    .toLowerCase()
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /, "")
    .replace(/(?<=\d)(st|nd|rd|th)\b/, "")
    .split(/[-/.,\s年月日]+/)
    .filter(Boolean);
  if (parts.length === 2 && /^\d{4}$/.test(parts[0])) parts.push("1");
  else if (parts.length === 2 && MONTHS.includes(parts[0].slice(0, 3)) && /^\d{4}$/.test(parts[1]))
    parts.unshift("1");
  if (parts.length !== 3) return undefined;
  const named = parts.findIndex((part) => MONTHS.includes(part.slice(0, 3)));
  const [a, b, c] = parts.map((part, at) => (at === named ? MONTHS.indexOf(part.slice(0, 3)) + 1 : +part));
  let order: ReadDate["order"];
  let [year, month, day] = [a, b, c];
  if (!/^\d{4}$/.test(parts[0])) {
    if (named < 0 && a !== b) order = a > 12 ? "day-first" : b > 12 ? "month-first" : "either";
    const dayFirst = named === 1 || (order === "either" ? assumed : order) === "day-first";
    [month, day] = dayFirst ? [b, a] : [a, b];
    year = c < 70 ? 2000 + c : c < 100 ? 1900 + c : c;
  }
  const valid = year >= 1970 && year < 2100 && day >= 1 && day <= DAYS_IN_MONTH[month - 1];
  if (!valid || (month === 2 && day === 29 && year % 4 !== 0)) return undefined;
  return { date: `${year}-${two(month)}-${two(day)}`, order };
}

/** Reads any usual spelling of a date. A time with an offset becomes UTC, as Yelp's own times are. */
export function readDate(value: unknown, assumed: DateOrder = "month-first"): ReadDate | undefined {
  if (value instanceof Date) return fromTime(value.getTime());
  if (typeof value === "number") return fromNumber(value);
  if (typeof value !== "string" || value.length > 80) return undefined;
  if (OFFICIAL.test(value)) return { date: value };
  const text = value.trim().replace(/\s+/g, " ").replace(LEAD_IN, "");
  if (/^\d+([.,]\d+)?$/.test(text)) return fromNumber(Number(text.replace(",", ".")));
  const time = TIME.exec(text);
  const day = readDay(time ? text.slice(0, time.index) : text, assumed);
  if (!day || !time) return day;
  const [, hours, minutes, seconds = "00", half, sign, offsetHours, offsetMinutes = 0] = time;
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
  if (hour > 23 || +minutes > 59 || +seconds > 59) return undefined;
  const date = `${day.date} ${two(hour)}:${minutes}:${seconds}`;
  if (!sign) return { ...day, date };
  const offset = (+offsetHours * 60 + +offsetMinutes) * (sign === "-" ? -60 : 60);
  const shifted = new Date((secondsOf(date) - offset) * 1000).toISOString();
  return { ...day, date: shifted.slice(0, 19).replace("T", " ") };
}

/** Seconds since 1970 of a date as `readDate` writes it. */
export function secondsOf(date: string): number {
  const pair = (at: number) =>
    at < date.length ? date.charCodeAt(at) * 10 + date.charCodeAt(at + 1) - 528 : 0;
  return Date.UTC(pair(0) * 100 + pair(2), pair(5) - 1, pair(8), pair(11), pair(14), pair(17)) / 1000;
}

/** 0 for Monday, or -1 when the name is no weekday's. */
export const weekdayOf = (name: string) =>
  name.length < 3 ? -1 : WEEKDAYS.findIndex((day) => day.toLowerCase().startsWith(name.toLowerCase()));
