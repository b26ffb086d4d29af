import { MAX_DEPTH } from "@/lib/formats/batch";
import { isBlank, isObject, unwrapped } from "@/lib/formats/values/plain";
import { revived } from "@/lib/formats/values/python";
import type { Cells } from "./cells";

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

function attributeName(key: string): string {
  if (/^[A-Z][A-Za-z\d]*$/.test(key) && !RENAMED.has(key.toLowerCase())) return key;
  const [first, ...rest] = key.trim().split(".");
  const joined = first.replace(/(?:^|[-\s/]+)(.)/g, (_, letter: string) => letter.toUpperCase());
  return [RENAMED.get(joined.toLowerCase()) ?? joined, ...rest].join(".");
}

export function readAttributes(cells: Cells): Map<string, string> {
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
