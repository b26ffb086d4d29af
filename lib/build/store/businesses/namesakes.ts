import type { Business } from "@/lib/formats/records/business";
import { cityKey } from "@/lib/taxonomy/city-key";

const nameKey = (name: string | null) => (name ?? "").toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "") || name;

/** Whether nothing that both know of their place differs. */
const samePlace = (a: Business, b: Business) =>
  (
    [
      ["cityAsWritten", cityKey],
      ["state", nameKey],
      ["address", nameKey],
    ] as const
  ).every(([field, key]) => a[field] === null || b[field] === null || key(a[field]) === key(b[field]));

export const areNamesakes = (a: Business, b: Business) =>
  nameKey(a.name) === nameKey(b.name) && samePlace(a, b);

/** Makes a function that gives the places in this list, as it is now, of those with a business's name and place. */
export function namesakesAmong(businesses: Business[]) {
  const byName = new Map<string | null, number[]>();
  businesses.forEach(({ name }, at) => {
    if (name !== null && !byName.get(nameKey(name))?.push(at)) byName.set(nameKey(name), [at]);
  });
  return (business: Business) =>
    (byName.get(nameKey(business.name)) ?? []).filter((at) => samePlace(businesses[at], business));
}
