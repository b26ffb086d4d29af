import { blob, index, integer, primaryKey, real, sqliteTable, text } from "drizzle-orm/sqlite-core";

// `row` runs from 1 without gaps. It is also the rowid in the text indexes and the index into the stored
// arrays, which link reviews and tips to their businesses and authors in place of SQL indexes.
// Dates are "YYYY-MM-DD" or "YYYY-MM-DD HH:MM:SS".

export const businesses = sqliteTable(
  "businesses",
  {
    row: integer().primaryKey(),
    id: text().notNull(),
    name: text(),
    address: text(),
    /** The one name shared by every spelling of this city in its state. */
    city: text(),
    cityAsWritten: text(),
    state: text(),
    postalCode: text(),
    latitude: real(),
    longitude: real(),
    stars: real(),
    /** As Yelp reports it, which is not the number of reviews in the file. */
    reviewCount: integer(),
    isOpen: integer({ mode: "boolean" }),
    isRestaurant: integer({ mode: "boolean" }).notNull(),
    /** 1 to 4 dollar signs. */
    price: integer(),
    /** Weekday name to "HH:MM-HH:MM". */
    hours: text({ mode: "json" }).$type<Record<string, string>>(),
  },
  (table) => [index("businesses_id").on(table.id)],
);

export const businessCategories = sqliteTable(
  "business_categories",
  { business: integer().notNull(), category: text().notNull() },
  (table) => [
    primaryKey({ columns: [table.business, table.category] }),
    index("business_categories_category").on(table.category, table.business),
  ],
);

export const businessCuisines = sqliteTable(
  "business_cuisines",
  { business: integer().notNull(), cuisine: text().notNull(), region: text() },
  (table) => [primaryKey({ columns: [table.business, table.cuisine] })],
);

/** Nested attributes have dotted names ("BusinessParking.lot"). Yes and no are "true" and "false". */
export const businessAttributes = sqliteTable(
  "business_attributes",
  { business: integer().notNull(), name: text().notNull(), value: text().notNull() },
  (table) => [primaryKey({ columns: [table.business, table.name] })],
);

export const reviews = sqliteTable("reviews", {
  row: integer().primaryKey(),
  id: text(),
  businessId: text(),
  userId: text(),
  stars: integer().notNull(),
  date: text(),
  useful: integer(),
  funny: integer(),
  cool: integer(),
  text: text().notNull(),
});

export const users = sqliteTable("users", {
  row: integer().primaryKey(),
  id: text().notNull(),
  name: text(),
  reviewCount: integer(),
  averageStars: real(),
  since: text(),
  useful: integer(),
  funny: integer(),
  cool: integer(),
  fans: integer(),
  /** How many. The lists are most of the user file and no question reads them. */
  friends: integer(),
  /** Years joined by commas; empty for never, null when the file does not say. */
  elite: text(),
  compliments: integer(),
});

export const tips = sqliteTable("tips", {
  row: integer().primaryKey(),
  businessId: text(),
  userId: text(),
  date: text(),
  compliments: integer(),
  text: text().notNull(),
});

/** One row a business. Recent releases give `times`, older ones only `grid`. */
export const checkins = sqliteTable("checkins", {
  row: integer().primaryKey(),
  businessId: text(),
  /** The business's row, or 0 when it is not in the data. */
  business: integer().notNull(),
  visits: integer().notNull(),
  /** The zone of the source's hours. Before 2017 it was Yelp's own, wherever the business lay. */
  clock: text({ enum: ["utc", "pacific"] }).notNull(),
  /** Uint32 seconds since 1970. */
  times: blob({ mode: "buffer" }),
  /** 168 Uint32 counts, at weekday × 24 + hour, Monday first. */
  grid: blob({ mode: "buffer" }),
});

const stream = (name: string) =>
  sqliteTable(name, {
    /** The row of the block's first text. */
    first: integer().primaryKey(),
    /** See lib/corpus/words/stream.ts. */
    block: blob({ mode: "buffer" }).notNull(),
  });

/** The word stream: each text as the numbers of its words, in blocks that fill a page. */
export const reviewStream = stream("review_stream");
export const tipStream = stream("tip_stream");

/** The reviews of the common words, which FTS5 leaves out. See lib/corpus/words/postings.ts. */
export const reviewLists = sqliteTable(
  "review_lists",
  {
    list: integer().notNull(),
    /** One part of the list. Its parts are in the order of their rowids. */
    gaps: blob({ mode: "buffer" }).notNull(),
  },
  (table) => [index("review_lists_list").on(table.list)],
);

/** Typed arrays by name: columns of the large tables, stored matches and model weights. A long one is in parts. */
export const arrays = sqliteTable("arrays", {
  name: text().primaryKey(),
  bytes: blob({ mode: "buffer" }).notNull(),
});

/** Small JSON results by name: the ingest report, the profile, word counts, the model's scores. */
export const documents = sqliteTable("documents", {
  name: text().primaryKey(),
  json: text({ mode: "json" }).notNull(),
});
