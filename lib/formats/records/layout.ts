import type { Table } from "@/db/report";
import type { RawRecord } from "@/lib/formats/batch";
import { WEEKDAYS } from "@/lib/taxonomy/weekdays";

/** Yelp's name for each column that is read, then the other names it goes by. */
const NAMES = {
  business_id: "biz_id restaurant_id place_id",
  review_id: "",
  user_id: "reviewer_id author_id",
  id: "",
  type: "",
  text: "review_text text_review review review_body review_content tip_text tip comment",
  stars: "review_stars stars_review review_rating rating star star_rating",
  date: "review_date date_review tip_date dates checkin_dates created_at time_created timestamp datetime",
  useful: "votes.useful review_useful useful_review useful_votes",
  funny: "votes.funny review_funny funny_review funny_votes",
  cool: "votes.cool review_cool cool_review cool_votes",
  votes: "",
  compliment_count: "likes",
  name: "",
  address: "full_address",
  city: "",
  state: "",
  postal_code: "zip_code zip postcode",
  latitude: "lat",
  longitude: "lon lng long",
  review_count: "",
  is_open: "open",
  categories: "category",
  attributes: "features",
  hours: "working_days",
  price: "price_range",
  average_stars: "",
  yelping_since: "",
  fans: "",
  friends: "",
  elite: "",
  compliments: "",
  time: "",
  checkin_info: "",
  weekday: "",
  hour: "",
  checkins: "",
  photo_id: "",
  synthetic: "",
};

export type Field = keyof typeof NAMES;
export const FIELDS = Object.keys(NAMES) as Field[];

/** From `--column`: a field, and the name of the column that holds it. */
export type ColumnMap = Partial<Record<Field, string>>;

type Group = "attributes" | "hours" | "time" | "checkin_info" | "compliments";

/** Where one table's fields lie in a record. */
export interface Columns {
  fields: ColumnMap;
  /** The columns that a flattened object was spread over, each with its key in that object. */
  spread: Partial<Record<Group, [key: string, column: string][]>>;
}

export interface Layout extends Columns {
  table: Table | "photos" | undefined;
  /** The columns that a join brought to a review or a tip. */
  business?: Columns;
  user?: Columns;
}

const plain = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

export const columnCalled = (columns: string[], name: string) =>
  columns.find((each) => each === name) ?? columns.find((each) => plain(each) === plain(name));

const SPELLINGS = new Map(
  FIELDS.flatMap((field) =>
    `${field} ${NAMES[field]}`
      .trim()
      .split(" ")
      .map((name, rank) => [plain(name), { field, rank }] as const),
  ),
);

const OF_BUSINESS = FIELDS.slice(FIELDS.indexOf("name"), FIELDS.indexOf("average_stars"));
const OF_USER = FIELDS.slice(FIELDS.indexOf("average_stars"), FIELDS.indexOf("time"));
const GROUP = /^(attributes|hours|time|checkin_info|compliments?)[._](.+)$/i;

/** Finds the fields among `columns`, after `rename` has taken off a join's prefix or suffix. */
function find(columns: string[], rename = (column: string): string | undefined => column): Columns {
  const found: Columns = { fields: {}, spread: {} };
  const ranks: Partial<Record<Field, number>> = {};
  for (const column of columns) {
    const name = rename(column.trim());
    if (name === undefined) continue;
    const spelling = SPELLINGS.get(plain(name));
    const [, group, key] = GROUP.exec(name) ?? [];
    if (spelling) {
      if (spelling.rank >= (ranks[spelling.field] ?? Infinity)) continue;
      ranks[spelling.field] = spelling.rank;
      found.fields[spelling.field] = column;
    } else if (group) {
      (found.spread[group.toLowerCase().replace(/ment$/, "ments") as Group] ??= []).push([key, column]);
    } else if (WEEKDAYS.some((day) => plain(day) === plain(name))) {
      (found.spread.hours ??= []).push([name, column]);
    }
  }
  return found;
}

function tableOf({ fields: has, spread }: Columns, joinedStars: boolean): Layout["table"] {
  if (has.photo_id) return "photos";
  if (has.review_id && (has.text || has.stars || joinedStars)) return "reviews";
  if (has.text && has.compliment_count && has.business_id) return "tips";
  if (has.text && (has.stars || joinedStars || has.useful || has.votes)) return "reviews";
  if (has.text) return has.business_id && has.user_id ? "tips" : undefined;
  if (has.user_id && has.business_id) return has.stars ? "reviews" : undefined;
  if (has.user_id || has.yelping_since || has.average_stars) return "users";
  const visits =
    has.date ?? has.time ?? has.checkin_info ?? has.weekday ?? spread.time ?? spread.checkin_info;
  if (has.business_id && visits && !has.name && !has.stars) return "checkins";
  const described = has.categories ?? has.city ?? has.address ?? has.latitude;
  return (has.business_id ?? (has.name && described)) ? "businesses" : undefined;
}

const marked = (owner: string) => {
  const pattern = new RegExp(`^(?:${owner})[-_. ]?(.+)$|^(.+)[-_. ](?:${owner})$`, "i");
  return (column: string) => pattern.exec(column)?.slice(1).find(Boolean);
};

const only = (fields: ColumnMap, wanted: Field[]): ColumnMap =>
  Object.fromEntries(wanted.filter((field) => fields[field]).map((field) => [field, fields[field]]));

/** Works out, from its column names alone, what a record is and where its fields are. */
export function layoutOf(columns: string[], mapped: ColumnMap = {}, declared?: Table): Layout {
  const own = find(columns);
  for (const [field, name] of Object.entries(mapped)) {
    const column = columnCalled(columns, name);
    if (column === undefined) continue;
    own.fields = only(
      own.fields,
      FIELDS.filter((other) => own.fields[other] !== column),
    );
    own.fields[field as Field] = column;
  }
  const [left, right] = [find(columns, marked("x")), find(columns, marked("y"))];
  const table = declared ?? tableOf(own, Boolean(left.fields.stars));
  const business = find(columns, marked("business|biz|restaurant"));
  const user = find(columns, marked("user|reviewer|author"));
  if (table === "businesses") own.fields = { ...left.fields, ...business.fields, ...own.fields };
  if (table === "users") own.fields = { ...left.fields, ...user.fields, ...own.fields };
  if (table !== "reviews" && table !== "tips") return { ...own, table };

  // pandas marks a column that both sides of a join have with _x for the left one and _y for the right.
  const { categories, city, address, name, text } = own.fields;
  const beforeText = (column?: string) => columns.indexOf(column ?? "\0") < columns.indexOf(text ?? "\0");
  const place = categories ?? city ?? address ?? name;
  const businessFirst = place !== undefined && [place, right.fields.stars].every(beforeText);
  const [ofReview, other] = businessFirst ? [right.fields, left.fields] : [left.fields, right.fields];
  const withUser = Boolean(own.fields.yelping_since ?? own.fields.average_stars);
  const withBusiness = Boolean(own.fields.categories ?? own.fields.city ?? other.stars) || !withUser;
  const twice: Field[] = ["name", "review_count"];
  business.fields = {
    ...only(left.fields, twice),
    ...only(other, ["stars"]),
    ...(withBusiness && only(own.fields, OF_BUSINESS)),
    ...(table === "tips" && only(own.fields, ["stars"])),
    ...only(business.fields, [...OF_BUSINESS, "stars"]),
  };
  business.spread = { ...own.spread, ...business.spread };
  user.fields = {
    ...only(right.fields, twice),
    ...(withUser && only(own.fields, [...OF_USER, ...(withBusiness ? [] : twice)])),
    ...only(user.fields, [...OF_USER, ...twice]),
  };
  const described = (part: Columns) => (Object.keys(part.fields).length > 0 ? part : undefined);
  return {
    table,
    fields: { ...only(ofReview, ["stars", "date", "useful", "funny", "cool"]), ...own.fields },
    spread: {},
    business: described(business),
    user: own.fields.user_id ? described(user) : undefined,
  };
}

const TYPES = new Map<unknown, Table>([
  ["business", "businesses"],
  ["review", "reviews"],
  ["user", "users"],
  ["tip", "tips"],
  ["checkin", "checkins"],
]);

/** The table that a record says it belongs to. */
export function declaredTable(record: RawRecord): Table | undefined {
  const type = record.type ?? record.Type ?? record.TYPE;
  return typeof type === "string" ? TYPES.get(type.trim().toLowerCase()) : undefined;
}

/** A file can have a new set of columns in every record. */
const MAX_LAYOUTS = 10_000;

/** Gives each record its layout, and calls `work` once for each set of columns. */
export function rememberingLayouts(work: (names: string[], declared?: Table) => Layout) {
  const layouts = new Map<string, Layout>();
  let last: { declared?: Table; names: string[]; layout: Layout } | undefined;
  return (record: RawRecord): Layout => {
    const names = Object.keys(record);
    const declared = declaredTable(record);
    if (
      last &&
      last.declared === declared &&
      last.names.length === names.length &&
      last.names.every((name, at) => name === names[at])
    )
      return last.layout;
    const key = `${declared}\n${names.join("\n")}`;
    const layout = layouts.get(key) ?? work(names, declared);
    if (layouts.size < MAX_LAYOUTS) layouts.set(key, layout);
    last = { declared, names, layout };
    return layout;
  };
}
