import type { Review } from "@/lib/formats/records/review";

/** Each export numbers its own rows, so such an id says nothing of a review in another. */
export const isRowNumber = (id: string) => /^\d{1,7}$/.test(id);

export const isLasting = (id: string | null) => id !== null && !isRowNumber(id);

/** Such as "R12", which may last or may start again in each export. */
export const isSerial = (id: string) => /^\D{0,12}\d{1,7}$/.test(id);

/** One export may give the time of day where another gives only the day. */
export const isSameTime = (a: string | null, b: string | null) =>
  a === null || b === null ? a === b : a.startsWith(b) || b.startsWith(a);

const wordsOf = (text: string) => new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu));

/** Fewer words than this are shared by chance, as in "Great food". */
const MIN_SHARED = 5;

function areAlike(a: string, b: string) {
  const [first, second] = [wordsOf(a), wordsOf(b)];
  const shared = [...first].filter((word) => second.has(word)).length;
  return shared >= MIN_SHARED && shared >= 0.8 * Math.min(first.size, second.size);
}

/**
 * Whether two reviews of one business, with this id and other words or stars, are one review that was edited. An id
 * that is `shared` by several stored reviews proves no more than a serial one.
 */
export function areVersions(id: string, stored: Review, review: Review, shared: boolean): boolean {
  const [[, , author, , date, , , , text], [, , newAuthor, , newDate, , , , newText]] = [stored, review];
  const bothSigned = author !== null && newAuthor !== null;
  if (bothSigned && author !== newAuthor) return false;
  if (!(isSerial(id) || shared) || (bothSigned && !isRowNumber(id))) return true;
  return date !== null && isSameTime(date, newDate) && areAlike(text, newText);
}

/** Whether the version that comes now is older than the stored one, or only an excerpt of it. */
export function isOutdone(stored: Review, review: Review): boolean {
  const [[, , , stars, date, , , , text], [, , , newStars, newDate, , , , newText]] = [stored, review];
  if (date !== null && newDate !== null && newDate < date && !isSameTime(date, newDate)) return true;
  const excerpt = newText === "" ? "" : /^(.*?)\s*(?:\.{3}|…)$/s.exec(newText)?.[1];
  return stars === newStars && excerpt !== undefined && text.startsWith(excerpt);
}
