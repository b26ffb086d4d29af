import { nameWords } from "@/lib/text/reading/passage";

const ANYWHERE = new Map([
  ["st", "saint"],
  ["ste", "sainte"],
  ["mt", "mount"],
  ["ft", "fort"],
  ["twp", "township"],
  ["hts", "heights"],
  ["bch", "beach"],
]);
const LEADING = new Map([
  ["n", "north"],
  ["s", "south"],
  ["e", "east"],
  ["w", "west"],
]);

/** Equal for spellings of one name that differ only in case, accents, spaces, punctuation or abbreviation. */
export function cityKey(name: string): string {
  return nameWords(name)
    .map((word, at) => (at === 0 ? LEADING.get(word) : undefined) ?? ANYWHERE.get(word) ?? word)
    .join("");
}
