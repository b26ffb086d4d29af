import type { RawRecord } from "@/lib/formats/batch";
import { readDate } from "@/lib/formats/values/dates";
import { isBlank, unwrapped } from "@/lib/formats/values/plain";
import { readRating, type RatingCounts } from "@/lib/formats/values/ratings";

/** Links, printed lists, and lists of capitalised names or addresses have words but no sentences. */
const NO_PROSE = /^(https?:|www\.|[[{]|\d+ reviews?\b|.* ago$)/i;

export function isProse(value: unknown): boolean {
  if (typeof value !== "string") return false;
  const text = value.slice(0, 400).trim();
  if (/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Thai}]{8}|\p{Script=Han}。/u.test(text)) return true;
  if (NO_PROSE.test(text) || readRating(text) || readDate(text)) return false;
  const words = text.match(/\p{L}{2,}/gu) ?? [];
  const small = words.filter((word) => /^[\p{Ll}\p{Lo}]/u.test(word)).length;
  const sentence = /(?<!\b(?:Inc|Ltd|Co|St|Ave|Rd|Blvd|Dr|Jr))(?<=\p{Ll}{2})[.!?…]+$/u.test(text);
  return sentence || (text.split(/\s/).length >= 3 && small > words.length / 2);
}

const shareOf = (values: unknown[], holds: (value: unknown) => unknown) =>
  values.length === 0 ? 0 : values.filter(holds).length / values.length;

/** What a column's first values look like. */
export class Profile {
  /** Those that are not blank. */
  readonly values: unknown[];

  constructor(
    readonly name: string,
    private readonly records: RawRecord[],
  ) {
    this.values = records.map((record) => unwrapped(record[name])).filter((value) => !isBlank(value));
  }

  /** Whether at least this share of the values pass a test. */
  mostly(holds: (value: unknown) => unknown, share = 0.8) {
    return shareOf(this.values, holds) >= share;
  }

  get texts() {
    return this.values.filter((value) => typeof value === "string");
  }

  get distinct() {
    return new Set(this.values).size;
  }

  /** Whether its values come at least twice each, on the whole. */
  get repeats() {
    return this.distinct <= this.values.length / 2;
  }

  /** Whether nearly every row shares its value with another. Many reviewers have a first name to themselves. */
  get groupsRows() {
    if (this.values.length < 20) return this.values.length > 0 && this.distinct <= 0.75 * this.values.length;
    const alone = this.values.filter(
      (value) => this.values.indexOf(value) === this.values.lastIndexOf(value),
    );
    return alone.length <= 0.2 * this.values.length;
  }

  /** In characters, over all the rows. */
  get bulk() {
    return this.texts.reduce((sum, text) => sum + text.length, 0);
  }

  get isProse() {
    return this.mostly(isProse, 0.5) && this.distinct >= Math.min(20, this.values.length / 2);
  }

  /** Words of any kind, as against numbers, dates, flags and links. */
  get isWords() {
    return this.mostly(
      (value) =>
        typeof value === "string" &&
        /\p{L}/u.test(value) &&
        !/^(https?:|true$|false$|[\w-]*\d[\w-]*$)/i.test(value) &&
        !readRating(value) &&
        !readDate(value),
    );
  }

  /** A small number is a spreadsheet's day only under a date's name. */
  get isDates() {
    const unixTime = (number: number) => number > 9e8 && /time|date|at$|^\d+$/i.test(this.name);
    const dayNumber = (number: number) => number > 35_000 && /dat[eu]|day|when|visit|time/i.test(this.name);
    return this.mostly(
      (value) =>
        readDate(value) &&
        (!Number(value) || value instanceof Date || unixTime(Number(value)) || dayNumber(Number(value))),
    );
  }

  get isRatings() {
    return (
      this.mostly((value) => (readRating(value)?.value ?? Infinity) <= 100, 0.6) &&
      this.values.length >= this.records.length / 2
    );
  }

  /** Of the values that do not state their scale. */
  get ratingCounts(): RatingCounts {
    const counts: RatingCounts = new Map();
    for (const rating of this.values.map(readRating))
      if (rating && !rating.scale) counts.set(rating.value, (counts.get(rating.value) ?? 0) + 1);
    return counts;
  }

  /** Whether it has one value within each value of `key`, or in all rows. Nothing if too few rows share a key. */
  constantWithin(key: string | undefined, enough = 1): boolean | undefined {
    const first = new Map<unknown, unknown>();
    let repeats = 0;
    for (const record of this.records) {
      const [group, value] = [key === undefined ? "" : record[key], record[this.name]];
      if (isBlank(value)) continue;
      if (!first.has(group)) first.set(group, value);
      else if (first.get(group) === value) repeats++;
      else return false;
    }
    return repeats >= enough ? true : undefined;
  }
}
