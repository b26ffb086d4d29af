import type { Table } from "@/db/report";
import { READ_FOR, only, type ColumnMap, type Field } from "./fields";
import type { Layout } from "./layout";
import type { Columns } from "./names";

/** What became of each column of one kind of record. */
export interface Reading {
  table: Table;
  /** A joined business's name and stars are `business_name` and `business_stars`, and an author's `user_name`. */
  fields: ColumnMap;
  unused: string[];
}

const GROUPS: Partial<Record<Table, (keyof Columns["spread"])[]>> = {
  businesses: ["attributes", "hours"],
  users: ["compliments"],
  checkins: ["time", "checkin_info"],
};

const OWN_ID: Partial<Record<Table, Field>> = {
  reviews: "review_id",
  businesses: "business_id",
  users: "user_id",
};

function readBy(table: Table, { fields, spread }: Columns = { fields: {}, spread: {} }) {
  const read = only(fields, READ_FOR[table]);
  if (fields[OWN_ID[table] ?? "id"]) delete read.id;
  const groups = (GROUPS[table] ?? []).flatMap((group) => spread[group] ?? []);
  return { read, columns: [...Object.values(read), ...groups.map(([, column]) => column)] };
}

export function readingOf(table: Table, names: string[], layout: Layout): Reading {
  const [own, business, user] = [
    readBy(table, layout),
    readBy("businesses", layout.business),
    readBy("users", layout.user),
  ];
  const used = new Set([own, business, user].flatMap(({ columns }) => columns));
  const { name, stars, ...place } = business.read;
  const fields = {
    ...own.read,
    business_name: name,
    business_stars: stars,
    ...place,
    user_name: user.read.name,
  };
  return {
    table,
    fields: only(fields, Object.keys(fields) as Field[]),
    unused: names.filter((column) => !used.has(column)),
  };
}
