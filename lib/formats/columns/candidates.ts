import { FIVE_STARS, readRating, scaleOf, shareOf, starsOn, type Scale } from "@/lib/formats/values/ratings";
import type { Profile } from "./profile";
import { HINTS } from "./sources";

// Which columns could hold a field, by their content. Each function gives the equally good ones, best first.

/** Those with the highest rank above 0. */
function best(columns: Profile[], rank: (column: Profile) => number): Profile[] {
  const ranks = columns.map(rank);
  const top = Math.max(1, ...ranks);
  return columns.filter((_, at) => ranks[at] === top);
}

/** Prose this much shorter than another column's is its title. */
const TITLE_SHARE = 0.4;

export const isReply = ({ name }: Profile) => HINTS.reply.test(name);

export function textCandidates(columns: Profile[]): Profile[] {
  const own = columns.filter(({ name }) => !name.startsWith("business."));
  const longest = Math.max(
    0,
    ...own.filter((column) => column.isProse && !isReply(column)).map(({ bulk }) => bulk),
  );
  const found = best(own, (column) => {
    const hinted = HINTS.text.test(column.name);
    if (isReply(column)) return column.isProse ? 1 : 0;
    if (HINTS.aside.test(column.name)) return column.isProse && column.bulk === longest ? 3 : 0;
    if (column.isProse) return column.bulk >= TITLE_SHARE * longest ? (hinted ? 5 : 4) : 0;
    return hinted && column.isWords && (column.values.length < 20 || !column.repeats) ? 2 : 0;
  });
  return found.sort((a, b) => b.bulk - a.bulk);
}

/** A place's rating is the same on all its rows. A review's is rarely a number such as 4.3. */
export function isPlaceRating(column: Profile, business: string | undefined): boolean {
  const values = column.values.map((value) => readRating(value)?.value ?? 0);
  const odd = values.some((value) => value <= 5 && (value * 2) % 1 !== 0);
  return HINTS.average.test(column.name) || column.constantWithin(business, odd ? 1 : 3) === true;
}

export const hasFractions = (column: Profile) =>
  [...column.ratingCounts.keys()].some((value) => value % 1 !== 0);

const countsRows = ({ values }: Profile) =>
  values.length > 5 && values.every((value, at) => Number(value) === Number(values[0]) + at);

export function starsCandidates(columns: Profile[], told?: Scale): Profile[] {
  return best(columns, (column) => {
    const { name } = column;
    const hinted = HINTS.stars.test(name) || HINTS.overall.test(name);
    if (name.startsWith("business.") || !column.isRatings || countsRows(column)) return 0;
    if (hinted) return /count|num|reviews$|version/i.test(name) ? 0 : HINTS.overall.test(name) ? 3 : 2;
    if (HINTS.count.test(name)) return 0;
    // With nothing to go on but its values, they must fill a scale.
    const counts = column.ratingCounts;
    const scale = told ?? scaleOf(counts);
    const fits = scale && shareOf(counts, (value) => starsOn(scale, value) === undefined) === 0;
    const reaches =
      counts.size === 0 || shareOf(counts, (value) => (starsOn(scale ?? FIVE_STARS, value) ?? 0) > 2) > 0;
    return fits && reaches ? 1 : 0;
  });
}

export const dateCandidates = (columns: Profile[]) =>
  best(columns, (column) => {
    if (isReply(column) || !column.isDates) return 0;
    if (HINTS.otherDate.test(column.name))
      return /review/i.test(column.name) && /updat|edit/i.test(column.name) ? 1 : 0;
    return HINTS.written.test(column.name) ? 3 : 2;
  });
