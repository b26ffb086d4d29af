import type { Table } from "@/db/report";
import type { RawRecord } from "@/lib/formats/batch";
import { FIELDS, OF_BUSINESS, OF_REVIEW, OF_USER, only, type ColumnMap, type Field } from "./fields";
import { columnCalled, finderFor, marked, type Columns } from "./names";
import { OWNERS } from "./sources";

export interface Layout extends Columns {
  table: Table | "photos" | undefined;
  /** The columns that a join brought to a review or a tip. */
  business?: Columns;
  user?: Columns;
}

const [OF_LEFT, OF_RIGHT] = [marked("x"), marked("y")];
const [REVIEWS, BUSINESSES, USERS] = [OWNERS.review, OWNERS.business, OWNERS.user].map(marked);

function tableOf({ fields: has, spread }: Columns, joinedStars: boolean, place: ColumnMap): Layout["table"] {
  if (has.photo_id) return "photos";
  if (has.review_id && (has.text || has.stars || joinedStars)) return "reviews";
  // Beside a tip, stars are its business's. Elsewhere reviews have likes too.
  const tipLike = !has.stars || (has.user_id && (has.city ?? has.categories));
  if (has.text && has.compliment_count && has.business_id && tipLike) return "tips";
  if (has.text && (has.stars || joinedStars || has.useful || has.votes)) return "reviews";
  if (has.text) return has.business_id && has.user_id ? "tips" : undefined;
  if (has.user_id && has.business_id) return has.stars ? "reviews" : undefined;
  const described =
    place.categories ??
    place.cuisines ??
    place.city ??
    place.address ??
    place.latitude ??
    place.postal_code ??
    place.is_open;
  const author = has.user_id ?? has.user_name ?? has.resource;
  if (has.stars && has.date && author && !has.review_count) return "reviews";
  if (has.user_id || has.yelping_since || has.average_stars) return "users";
  const visits =
    has.date ?? has.time ?? has.checkin_info ?? has.weekday ?? spread.time ?? spread.checkin_info;
  if (has.business_id && visits && !has.name && !has.stars) return "checkins";
  const rated = place.stars && place.review_count;
  return (has.business_id ?? (place.name && (described ?? rated))) ? "businesses" : undefined;
}

const without = (fields: ColumnMap, columns: (string | undefined)[]) =>
  only(
    fields,
    FIELDS.filter((field) => !columns.includes(fields[field])),
  );

const renamed = (fields: ColumnMap, from: Field, to: Field): ColumnMap =>
  fields[from] === undefined ? {} : { [to]: fields[from] };

/** Each column by its bare name, and by its name after a word that says whose it is. */
function partsOf(columns: string[], mapped: ColumnMap) {
  const told = Object.fromEntries(
    Object.entries(mapped).flatMap(([field, name]) => {
      const column = columnCalled(columns, name);
      return column === undefined ? [] : [[field, column]];
    }),
  ) as ColumnMap;
  const findAll = finderFor(columns);
  function find(rename?: (column: string) => string | undefined): Columns {
    const { fields, spread } = findAll(rename);
    return { fields: without(fields, Object.values(told)), spread };
  }
  const [own, review, business] = [find(), find(REVIEWS).fields, find(BUSINESSES)];
  const user = find((column) => USERS(column.replace(/^reviews?\./i, "")));
  const bare = own.fields;

  // Beside `reviews.rating`, a bare `rating` is the business's. So is a bare `id` beside `reviews.text`.
  const other = review.stars && find((column) => (REVIEWS(column) ? undefined : column)).fields.stars;
  const beneath = /^reviews\./i.test(review.text ?? "");
  own.fields = {
    ...renamed(business.fields, "id", "business_id"),
    ...only(business.fields, ["business_id", "resource"]),
    ...renamed(user.fields, "id", "user_id"),
    ...only(user.fields, ["user_id"]),
    ...renamed(user.fields, "name", "user_name"),
    ...(beneath && renamed(bare, "id", "business_id")),
    ...only(review, [...OF_REVIEW, "user_id", "user_name", "time"]),
    ...(other && { business_stars: other }),
    ...(beneath ? without(bare, [bare.id]) : bare),
    ...only(review, ["stars"]),
    ...told,
  };
  business.fields = {
    ...renamed(business.fields, "title", "name"),
    ...renamed(business.fields, "business_name", "name"),
    ...renamed(business.fields, "business_stars", "stars"),
    ...renamed(own.fields, "business_name", "name"),
    ...renamed(own.fields, "business_stars", "stars"),
    ...only(business.fields, [...OF_BUSINESS, "stars"]),
    ...renamed(told, "business_name", "name"),
    ...renamed(told, "business_stars", "stars"),
  };
  return { own, business, user, left: find(OF_LEFT).fields, right: find(OF_RIGHT).fields };
}

/** Works out, from its column names alone, what a record is and where its fields are. */
export function layoutOf(columns: string[], mapped: ColumnMap = {}, declared?: Table): Layout {
  const { own, business, user, left, right } = partsOf(columns, mapped);
  const asBusiness = { ...renamed(own.fields, "title", "name"), ...left, ...business.fields, ...own.fields };
  const table = declared ?? tableOf(own, Boolean(left.stars), asBusiness);
  if (table === "businesses")
    return { table, fields: asBusiness, spread: { ...business.spread, ...own.spread } };
  if (table === "users")
    own.fields = { ...renamed(own.fields, "user_name", "name"), ...left, ...user.fields, ...own.fields };
  if (table !== "reviews" && table !== "tips") return { ...own, table };

  // pandas marks a column that both sides of a join have with _x for the left one and _y for the right.
  const { categories, city, address, name, text } = own.fields;
  const beforeText = (column?: string) => columns.indexOf(column ?? "\0") < columns.indexOf(text ?? "\0");
  const place = categories ?? city ?? address ?? name;
  const businessFirst = place !== undefined && [place, right.stars].every(beforeText);
  const [ofReview, other] = businessFirst ? [right, left] : [left, right];
  const withUser = Boolean(own.fields.yelping_since ?? own.fields.average_stars);
  const withBusiness = Boolean(categories ?? city ?? other.stars) || !withUser;
  const twice: Field[] = ["name", "review_count"];
  business.fields = {
    ...only(left, twice),
    ...only(other, ["stars"]),
    ...(withBusiness && only(own.fields, OF_BUSINESS)),
    ...(table === "tips" && only(own.fields, ["stars"])),
    ...business.fields,
  };
  business.spread = { ...own.spread, ...business.spread };
  user.fields = {
    ...only(right, twice),
    ...(withUser && only(own.fields, [...OF_USER, ...(withBusiness ? [] : twice)])),
    ...renamed(own.fields, "user_name", "name"),
    ...only(user.fields, [...OF_USER, ...twice]),
  };
  const described = (part: Columns) => (Object.keys(part.fields).length > 0 ? part : undefined);
  return {
    table,
    fields: { ...only(ofReview, ["stars", "date", "useful", "funny", "cool"]), ...own.fields },
    spread: {},
    // Without a name or an id, nothing says which business its columns describe.
    business:
      (business.fields.name ?? own.fields.business_id ?? own.fields.resource)
        ? described(business)
        : undefined,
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
