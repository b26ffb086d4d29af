import { nameWords } from "@/lib/text/reading/passage";
import { CUISINES } from "./cuisines";

/** The words that name a cuisine, and little else. */
export const CUISINE_WORDS = new Set([
  ...CUISINES.map(({ name }) => nameWords(name)[0]),
  "rican",
  "european",
]);
for (const ordinary of ["modern", "new", "soul", "middle", "south", "eastern"])
  CUISINE_WORDS.delete(ordinary);
