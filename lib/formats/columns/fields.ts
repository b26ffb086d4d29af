import type { Table } from "@/db/report";

export const OF_REVIEW = [
  "review_id",
  "id",
  "text",
  "stars",
  "date",
  "useful",
  "funny",
  "cool",
  "votes",
] as const;

export const OF_BUSINESS = [
  "name",
  "address",
  "city",
  "state",
  "postal_code",
  "latitude",
  "longitude",
  "review_count",
  "is_open",
  "is_closed",
  "categories",
  "cuisines",
  "attributes",
  "hours",
  "price",
] as const;

export const OF_USER = ["average_stars", "yelping_since", "fans", "friends", "elite", "compliments"] as const;

const OF_CHECKIN = ["time", "checkin_info", "weekday", "hour", "checkins"] as const;

/** `resource` is a path that holds ids, as in locations/7/reviews/r1. */
const OF_ANY = ["business_id", "user_id", "resource", "type", "synthetic"] as const;

/** What a review says of its business and its author, where a bare `name` or `stars` would be unclear. */
const OF_JOIN = ["business_name", "business_stars", "user_name"] as const;

/** All that is read from a record, by Yelp's name where it has one. */
export const FIELDS = [
  ...OF_REVIEW,
  ...OF_JOIN,
  ...OF_BUSINESS,
  ...OF_USER,
  ...OF_CHECKIN,
  ...OF_ANY,
  "compliment_count",
  "title",
  "photo_id",
] as const;

export type Field = (typeof FIELDS)[number];

/** A field, and the name of the column that holds it. */
export type ColumnMap = Partial<Record<Field, string>>;

/** The fields that each table's reader takes. */
export const READ_FOR: Record<Table, readonly Field[]> = {
  reviews: [...OF_REVIEW, ...OF_ANY],
  businesses: [...OF_BUSINESS, ...OF_ANY, "id", "stars"],
  users: [...OF_USER, ...OF_ANY, "id", "name", "review_count", "useful", "funny", "cool", "votes"],
  tips: [...OF_ANY, "text", "date", "compliment_count"],
  checkins: [...OF_CHECKIN, ...OF_ANY, "date"],
};

export const only = (columns: ColumnMap, wanted: readonly Field[]): ColumnMap =>
  Object.fromEntries(
    wanted.filter((field) => columns[field] !== undefined).map((field) => [field, columns[field]]),
  );
