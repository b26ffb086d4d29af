import { unlisted } from "@/lib/formats/values/lists";
import { isBlank, isObject } from "@/lib/formats/values/plain";
import { revived } from "@/lib/formats/values/python";
import { cuisineOf } from "@/lib/taxonomy/cuisines";
import { yelpCategoriesFor } from "@/lib/taxonomy/other-categories";
import type { Cells } from "./cells";

/** Yelp's categories that hold a comma, which a comma-separated list would otherwise cut in two. */
const WITH_COMMA = [
  "Beer, Wine & Spirits",
  "Books, Mags, Music & Video",
  "Used, Vintage & Consignment",
  "Wills, Trusts, & Probates",
];
const CATEGORY = new RegExp(
  `(?:${WITH_COMMA.join("|").replaceAll(", ", ",\\s*")})(?=\\s*(?:,|$))|[^,\\s][^,]*`,
  "gi",
);

/** APIs give each category as an object. */
const nameOf = (item: unknown) =>
  isObject(item) ? (item.title ?? item.name ?? item.displayName ?? item) : item;

function namesIn(cells: Cells, field: "categories" | "cuisines"): string[] {
  const value = unlisted(revived(cells.raw(field)));
  if (isBlank(value)) return [];
  const split = (text: string) => (/[;|]/.test(text) ? text.split(/[;|]/) : (text.match(CATEGORY) ?? []));
  const names = Array.isArray(value) ? value.map(nameOf) : split(String(value));
  if (isObject(value) || names.some(isObject)) return cells.unreadable(field, value) ?? [];
  return names.filter((name) => !isBlank(name)).map((name) => String(name).trim().replace(/,\s*/g, ", "));
}

/** The categories as written, then those of Yelp's that another site's stand for. */
export function readCategories(cells: Cells): string[] {
  const [categories, cuisines] = [namesIn(cells, "categories"), namesIn(cells, "cuisines")];
  // Our own export has both, and its cuisines only follow from its categories.
  const follows = (cuisine: string) => categories.some((name) => cuisineOf(name)?.name === cuisine);
  const written = [...categories, ...cuisines.filter((cuisine) => !follows(cuisine))];
  // Yelp's dataset lists "Restaurants" wherever it holds. Its API and other sites leave it implied.
  const implied = cells.columns.fields.business_id !== "business_id";
  const yelps = written.flatMap((name) => yelpCategoriesFor(name, implied));
  return [...new Set([...written, ...yelps, ...(cuisines.length > 0 ? ["Restaurants"] : [])])];
}
