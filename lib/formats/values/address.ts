/** The end of an address in the United States or Canada: "Tampa, FL 33602", on a line of its own or after a comma. */
const PLACE =
  /(?:^|[,\n])\s*([^,\n\d]+), ([A-Z]{2,3})(?: (\d{5}(?:-\d{4})?|[A-Z\d]{2,4} ?[A-Z\d]{3}))?(?:, (?:USA?|United States|Canada))?$/;

const MAX_LENGTH = 500;

/** Splits a whole address. Before 2017 Yelp's went on, over more lines, to the neighbourhood, city and state. */
export function splitAddress(written: string) {
  const match = written.length <= MAX_LENGTH && PLACE.exec(written);
  if (!match) return undefined;
  const [, city, state, postalCode] = match;
  return {
    street: written.slice(0, match.index).trim(),
    city,
    state,
    postalCode: postalCode as string | undefined,
  };
}
