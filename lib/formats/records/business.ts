import { splitAddress } from "@/lib/formats/values/address";
import { toNumber } from "@/lib/formats/values/plain";
import { readAttributes } from "./attributes";
import { readCategories } from "./categories";
import type { Cells } from "./cells";
import { readHours } from "./hours";

export type Business = ReturnType<typeof readBusiness>;

const GOOGLE_PRICES = ["INEXPENSIVE", "MODERATE", "EXPENSIVE", "VERY_EXPENSIVE"].map(
  (name) => `PRICE_LEVEL_${name}`,
);

/** Of a range such as TripAdvisor's "$$ - $$$", the lower end. */
function readPrice(cells: Cells, attributes: Map<string, string>): number | null {
  const value = attributes.get("RestaurantsPriceRange2") ?? cells.raw("price");
  const signs = /^(\p{Sc}+)(?: ?[-–] ?\p{Sc}+)?$/u.exec(String(value))?.[1].length;
  const price = signs ?? (GOOGLE_PRICES.indexOf(String(value)) + 1 || toNumber(value, true));
  return [1, 2, 3, 4].includes(price) ? price : cells.unreadable("price", value);
}

/** A whole address fills in what has no column of its own. */
function readPlace(cells: Cells, name: string | null) {
  const lines = cells.raw("address");
  const written =
    (Array.isArray(lines) ? lines.join("\n") : cells.label("address"))?.replace(/\r\n?/g, "\n") ?? "";
  const city = cells.label("city");
  const whole =
    city === null || /full/i.test(cells.columns.fields.address ?? "") ? splitAddress(written) : undefined;
  const street = (whole?.street ?? written).replaceAll("\n", ", ");
  const state = cells.label("state")?.replace(/^([a-z]{2,3})\.?$/i, (_, code: string) => code.toUpperCase());
  return {
    address: (whole && street.startsWith(`${name}, `) ? street.slice(`${name}, `.length) : street) || null,
    cityAsWritten: city ?? whole?.city ?? null,
    state: state ?? whole?.state ?? null,
    postalCode: cells.label("postal_code")?.replace(/\.0$/, "") ?? whole?.postalCode ?? null,
  };
}

export function readBusiness(cells: Cells, id: string | null) {
  const attributes = readAttributes(cells);
  const categories = readCategories(cells);
  const name = cells.label("name");
  const isClosed = cells.flag("is_closed");
  return {
    id,
    name,
    ...readPlace(cells, name),
    latitude: cells.number("latitude", -90, 90),
    longitude: cells.number("longitude", -180, 180),
    stars: cells.meanStars(),
    reviewCount: cells.count("review_count"),
    isOpen: cells.flag("is_open") ?? (isClosed === null ? null : !isClosed),
    price: readPrice(cells, attributes),
    // As JSON, these cost little to pass between threads and to hold until every file is read.
    hours: readHours(cells),
    categories: categories.length > 0 ? JSON.stringify(categories) : null,
    attributes: attributes.size > 0 ? JSON.stringify([...attributes]) : null,
  };
}
