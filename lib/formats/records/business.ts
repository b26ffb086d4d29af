import { MAX_DEPTH } from "@/lib/formats/batch";
import { WEEKDAYS } from "@/lib/taxonomy/weekdays";
import { isBlank, isObject, toNumber, unwrapped, type Cells } from "./cells";
import { weekdayOf } from "./dates";
import { revived } from "./python";

export type Business = ReturnType<typeof readBusiness>;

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

/** Attributes that had other names before 2017. */
const RENAMED = new Map(
  Object.entries({
    pricerange: "RestaurantsPriceRange2",
    acceptscreditcards: "BusinessAcceptsCreditCards",
    parking: "BusinessParking",
    delivery: "RestaurantsDelivery",
    takeout: "RestaurantsTakeOut",
    takesreservations: "RestaurantsReservations",
    waiterservice: "RestaurantsTableService",
    attire: "RestaurantsAttire",
    goodforgroups: "RestaurantsGoodForGroups",
    goodfor: "GoodForMeal",
    orderatcounter: "RestaurantsCounterService",
  }),
);

function readCategories(cells: Cells): string[] {
  const value = revived(cells.raw("categories"));
  if (isBlank(value)) return [];
  const text = String(value);
  const names = Array.isArray(value) ? value : /[;|]/.test(text) ? text.split(/[;|]/) : text.match(CATEGORY);
  if (isObject(value) || names?.some(isObject)) return cells.unreadable("categories", value) ?? [];
  const tidy = (names ?? []).filter((name) => !isBlank(name)).map((name) => String(name).trim());
  return [...new Set(tidy.map((name) => name.replace(/,\s*/g, ", ")))];
}

function attributeName(key: string): string {
  if (/^[A-Z][A-Za-z\d]*$/.test(key) && !RENAMED.has(key.toLowerCase())) return key;
  const [first, ...rest] = key.trim().split(".");
  const joined = first.replace(/(?:^|[-\s/]+)(.)/g, (_, letter: string) => letter.toUpperCase());
  return [RENAMED.get(joined.toLowerCase()) ?? joined, ...rest].join(".");
}

function readAttributes(cells: Cells): Map<string, string> {
  const found = new Map<string, string>();
  function add(name: string, cell: unknown, depth: number) {
    // A bare None is Python's null, but a lower-case none is an answer, as for Alcohol.
    if (cell !== "none" && isBlank(cell)) return;
    const value = revived(unwrapped(cell));
    if (depth > MAX_DEPTH || (typeof value === "string" && /^(\{|u[’'])/.test(value)))
      return cells.unreadable("attributes", cell);
    if (isObject(value))
      return Object.entries(value).forEach(([key, part]) => add(`${name}.${key}`, part, depth + 1));
    if (value === "None") return;
    const text = String(value).trim();
    found.set(name, /^(true|false)$/i.test(text) ? text.toLowerCase() : text.replace(/^(\d+)[.,]0$/, "$1"));
  }
  for (const [key, value] of cells.entries("attributes")) {
    const [, name, rest] =
      key === undefined ? (/^([^:]+):\s*(.*)$/s.exec(String(value)) ?? []) : ["", key, value];
    if (name === undefined) cells.unreadable("attributes", value);
    else add(attributeName(name), rest, 0);
  }
  return found;
}

const MICROSECONDS_A_MINUTE = 60e6;

function readHours(cells: Cells): string | null {
  const clock = (hour: unknown, minute: unknown) =>
    [hour, minute].map((part) => String(part).padStart(2, "0")).join(":");
  const spans = WEEKDAYS.map(() => ({ open: "", close: "" }));
  for (const [key, cell] of cells.entries("hours")) {
    if (isBlank(cell)) continue;
    const value = revived(cell);
    const [name, end] = (key ?? String(value)).split(/[.\s]/);
    const span = spans[weekdayOf(name)];
    const times = Array.isArray(value)
      ? value
          .map((time) => Number(time) / MICROSECONDS_A_MINUTE)
          .map((at) => clock(Math.floor(at / 60), at % 60))
      : [
          ...(isObject(value) ? `${value.open} ${value.close}` : String(value)).matchAll(/(\d\d?):(\d\d?)/g),
        ].map(([, hour, minute]) => clock(hour, minute));
    if (span && times.length === 1 && (end === "open" || end === "close")) span[end] = times[0];
    else if (span && times.length === 2) [span.open, span.close] = times;
    else cells.unreadable("hours", cell);
  }
  const days = spans.flatMap(({ open, close }, day) =>
    open && close ? [[WEEKDAYS[day], `${open}-${close}`]] : [],
  );
  return days.length > 0 ? JSON.stringify(Object.fromEntries(days)) : null;
}

function readPrice(cells: Cells, attributes: Map<string, string>): number | null {
  const value = attributes.get("RestaurantsPriceRange2") ?? cells.raw("price");
  const price = /^\$+$/.test(String(value)) ? String(value).length : toNumber(value, true);
  return [1, 2, 3, 4].includes(price) ? price : cells.unreadable("price", value);
}

export function readBusiness(cells: Cells, id: string | null) {
  const attributes = readAttributes(cells);
  const categories = readCategories(cells);
  // Before 2017 the address went on, over more lines, to the neighbourhood, city, state and postal code.
  const written = cells.label("address");
  const lines = written?.split(/\r\n?|\n/) ?? [];
  const place = /, [A-Z]{2,3}(?: (\d{5}|[A-Z\d]{2,4} ?[A-Z\d]{3}))?$/.exec(lines.at(-1) ?? "");
  const full = place && /full/i.test(cells.columns.fields.address ?? "");
  return {
    id,
    name: cells.label("name"),
    address: (full ? lines.slice(0, -1) : lines).join(", ") || null,
    cityAsWritten: cells.label("city"),
    state:
      cells.label("state")?.replace(/^([a-z]{2,3})\.?$/i, (_, code: string) => code.toUpperCase()) ?? null,
    postalCode: cells.label("postal_code")?.replace(/\.0$/, "") ?? (full ? place[1] : null) ?? null,
    latitude: cells.number("latitude", -90, 90),
    longitude: cells.number("longitude", -180, 180),
    stars: cells.number("stars", 1, 5),
    reviewCount: cells.count("review_count"),
    isOpen: cells.flag("is_open"),
    price: readPrice(cells, attributes),
    // As JSON, these cost little to pass between threads and to hold until every file is read.
    hours: readHours(cells),
    categories: categories.length > 0 ? JSON.stringify(categories) : null,
    attributes: attributes.size > 0 ? JSON.stringify([...attributes]) : null,
  };
}
