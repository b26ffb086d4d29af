import type { Member } from "@/lib/formats/read/packed/zip";
import { visit } from "./xml";

/** Writes a cell's number as text, given the number of the cell's style. */
export type NumberWriter = (value: string, style: number) => string;

/** A date, or the digits to which a code such as a ZIP code is filled with zeros. */
type Format = "date" | number;

/** ECMA-376 part 1, section 18.8.30, with the East Asian and Thai ones. 46 and 79 are durations. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 45],
  [47, 47],
  [50, 58],
  [71, 78],
  [80, 81],
];

/** Excel's own limit on a format's length. */
const MAX_CODE_LENGTH = 255;

const DAY_SECONDS = 86_400;

function formatOf(id: number, code: string | undefined): Format {
  if (code === undefined) return BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to) ? "date" : 0;
  if (/^0+$/.test(code)) return code.length;
  const unquoted = code.replace(/"[^"]*"|[\\_*]./g, "");
  const duration = /\[(h+|m+|s+)\]/i.test(unquoted);
  return !duration && /[dmyhs]/i.test(unquoted.replace(/\[[^\]]*\]/g, "")) ? "date" : 0;
}

function isoDate(days: number, from1904: boolean): string | undefined {
  // The 1900 system counts a 29 February 1900 that never was.
  const daysTo1970 = from1904 ? 24_107 : days < 60 ? 25_568 : 25_569;
  const date = new Date(Math.round((days - daysTo1970) * DAY_SECONDS) * 1000);
  if (!(days >= 0 && date.getUTCFullYear() <= 9999)) return undefined;
  const [day, time] = date.toISOString().slice(0, 19).split("T");
  return days < 1 ? time : time === "00:00:00" ? day : `${day} ${time}`;
}

/** Only its style tells a date from a number. */
export async function readNumberFormats(
  styles: Member | undefined,
  from1904: boolean,
): Promise<NumberWriter> {
  const custom = new Map<number, Format>();
  const formats: Format[] = [];
  if (styles) {
    await visit(styles, {
      open(name, { numFmtId, formatCode }, parent) {
        const id = Number(numFmtId ?? 0);
        if (name === "numFmt" && parent === "numFmts")
          custom.set(id, formatOf(id, formatCode?.slice(0, MAX_CODE_LENGTH)));
        if (name === "xf" && parent === "cellXfs") formats.push(custom.get(id) ?? formatOf(id, undefined));
      },
    });
  }
  return (value, style) => {
    const format = formats[style] ?? 0;
    // A long id would lose digits as a number.
    if (format !== "date" && /^\d+$/.test(value)) return value.padStart(format, "0");
    const number = Number(value);
    if (Number.isNaN(number)) return value;
    // Excel stores 4.1 as 4.0999999999999996.
    return (format === "date" && isoDate(number, from1904)) || String(number);
  };
}
