import type { Table } from "@/db/report";
import { fromBlob, type Dataset } from "@/lib/corpus/dataset";
import { WEEKDAYS } from "@/lib/taxonomy/weekdays";

export type ColumnType = "string" | "strings" | "int" | "long" | "double" | "boolean" | "timestamp";

/** One exported file. Its columns have Yelp's names where Yelp has one, so code written for the download runs on it. */
export interface ExportedTable {
  columns: Record<string, ColumnType>;
  /** Values in the order of `columns`: lists as JSON, and timestamps as seconds since 1970. */
  rows(dataset: Dataset): Iterable<unknown[]>;
}

function selected(
  from: string,
  columns: Record<string, ColumnType | [ColumnType, sql: string]>,
): ExportedTable {
  const all = Object.entries(columns).map(([name, column]) => {
    const [type, sql] = typeof column === "string" ? [column, name] : column;
    return { name, type, sql: type === "timestamp" ? `unixepoch(${sql})` : sql };
  });
  const query = `SELECT ${all.map(({ sql }) => sql).join(", ")} FROM ${from} ORDER BY row`;
  return {
    columns: Object.fromEntries(all.map(({ name, type }) => [name, type])),
    rows: ({ sqlite }) => sqlite.prepare<[], unknown[]>(query).raw().iterate(),
  };
}

const ofBusiness = (value: string, table: string, condition = "true") =>
  `(SELECT ${value} FROM business_${table} WHERE business = businesses.row AND ${condition})`;

const VOTES = { useful: "long", funny: "long", cool: "long" } as const;

function* visits({ sqlite }: Dataset) {
  const all = sqlite.prepare<[], [string | null, string, Buffer | null, Buffer | null]>(
    "SELECT business_id, clock, times, grid FROM checkins ORDER BY row",
  );
  for (const [id, clock, times, grid] of all.raw().iterate()) {
    if (times) for (const time of fromBlob(times, Uint32Array)) yield [id, time, null, null, clock, 1];
    if (!grid) continue;
    for (const [slot, count] of fromBlob(grid, Uint32Array).entries())
      if (count > 0) yield [id, null, WEEKDAYS[Math.floor(slot / 24)], slot % 24, clock, count];
  }
}

export const EXPORTED: Record<Table, ExportedTable> = {
  businesses: selected("businesses", {
    business_id: ["string", "id"],
    name: "string",
    address: "string",
    city: "string",
    city_as_written: "string",
    state: "string",
    postal_code: "string",
    latitude: "double",
    longitude: "double",
    stars: "double",
    review_count: "long",
    is_open: "boolean",
    is_restaurant: "boolean",
    price: "int",
    categories: ["strings", ofBusiness("json_group_array(category)", "categories")],
    cuisines: ["strings", ofBusiness("json_group_array(cuisine)", "cuisines")],
    regions: ["strings", ofBusiness("json_group_array(DISTINCT region)", "cuisines", "region NOT NULL")],
    attributes: ["string", `nullif(${ofBusiness("json_group_object(name, value)", "attributes")}, '{}')`],
    hours: "string",
  }),
  reviews: selected("reviews", {
    review_id: ["string", "id"],
    business_id: "string",
    user_id: "string",
    stars: "int",
    date: "timestamp",
    ...VOTES,
    text: "string",
  }),
  users: selected("users", {
    user_id: ["string", "id"],
    name: "string",
    review_count: "long",
    average_stars: "double",
    yelping_since: ["timestamp", "since"],
    ...VOTES,
    fans: "long",
    friends: "long",
    elite: "string",
    compliments: "long",
  }),
  tips: selected("tips", {
    business_id: "string",
    user_id: "string",
    date: "timestamp",
    compliment_count: ["long", "compliments"],
    text: "string",
  }),
  checkins: {
    columns: {
      business_id: "string",
      date: "timestamp",
      weekday: "string",
      hour: "int",
      clock: "string",
      checkins: "long",
    },
    rows: visits,
  },
};
