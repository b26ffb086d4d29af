import { dateOf } from "@/lib/corpus/columns/days";
import { sqlDay, valuesOf } from "@/lib/corpus/columns/derived-columns";
import type { Dataset } from "@/lib/corpus/dataset";

/** A date is summarised by its day, a text by its length, and a label only by its distinct values. */
type Kind = "number" | "date" | "text" | "label";

type Frequencies = [value: number, count: number][];

type Figure = number | string | null;

export interface ColumnProfile extends Record<"min" | "q1" | "median" | "q3" | "max" | "mean", Figure> {
  table: string;
  column: string;
  kind: Kind;
  rows: number;
  missing: number;
  distinct: number | null;
  sd: number | null;
}

const NO_FIGURES = { min: null, q1: null, median: null, q3: null, max: null, mean: null, sd: null };

/** Quartiles by linear interpolation and the sample standard deviation, as pandas' describe gives them. */
function describe(kind: Kind, rows: number, frequencies: Frequencies) {
  const sorted = frequencies.filter(([, count]) => count > 0).sort((a, b) => a[0] - b[0]);
  const total = (of: (value: number) => number) =>
    sorted.reduce((sum, [value, count]) => sum + of(value) * count, 0);
  const count = total(() => 1);
  const counts = { kind, rows, missing: rows - count, distinct: kind === "text" ? null : sorted.length };
  if (count === 0) return { ...counts, ...NO_FIGURES };
  const nth = (place: number) => sorted.find(([, times]) => (place -= times) < 0)?.[0] ?? NaN;
  const shown = (value: number) => (kind === "date" ? dateOf(Math.round(value)) : value);
  const [min, q1, median, q3, max] = [0, 0.25, 0.5, 0.75, 1].map((share) => {
    const place = share * (count - 1);
    const [below, above] = [nth(Math.floor(place)), nth(Math.ceil(place))];
    return shown(below + (above - below) * (place % 1));
  });
  const mean = total((value) => value) / count;
  const sd = count > 1 ? Math.sqrt(total((value) => (value - mean) ** 2) / (count - 1)) : null;
  return { ...counts, min, q1, median, q3, max, mean: shown(mean), sd };
}

const labelled = (rows: number, present: number, distinct: number) => ({
  kind: "label" as const,
  rows,
  missing: rows - present,
  distinct,
  ...NO_FIGURES,
});

/** Ingest merges rows that repeat an id, so ids need no counting. */
const SMALL_TABLES: Record<string, Partial<Record<Kind | "id", string>>> = {
  businesses: {
    id: "id",
    label: "name address city city_as_written state postal_code hours",
    number: "latitude longitude stars review_count is_open is_restaurant price",
  },
  business_categories: { label: "business category" },
  business_cuisines: { label: "business cuisine region" },
  business_attributes: { label: "business name value" },
  users: {
    id: "id",
    label: "name elite",
    date: "since",
    number: "review_count average_stars useful funny cool fans friends compliments",
  },
  tips: { label: "business_id user_id", date: "date", number: "compliments", text: "text" },
  checkins: { label: "business_id clock", number: "visits" },
};

const numbers = (dataset: Dataset, query: string, ...values: string[]) =>
  dataset.sqlite
    .prepare<string[], number[]>(query)
    .raw()
    .get(...values) ?? [];

function profileColumn(dataset: Dataset, table: string, column: string, kind: Kind | "id") {
  if (kind === "id" || kind === "label") {
    const distinct = kind === "id" ? "count(*)" : `count(DISTINCT ${column})`;
    const [rows, present, different] = numbers(
      dataset,
      `SELECT count(*), count(${column}), ${distinct} FROM ${table}`,
    );
    return labelled(rows, present, different);
  }
  const values = valuesOf(
    dataset,
    table,
    { number: column, date: sqlDay(column), text: `length(${column})` }[kind],
  );
  const counts = new Map<number, number>();
  for (const value of values) if (value !== null) counts.set(value, (counts.get(value) ?? 0) + 1);
  return describe(kind, values.length, [...counts]);
}

/** The reviews are gigabytes, so one pass finds what is missing and the stored columns give the rest. */
function profileReviews(dataset: Dataset): ColumnProfile[] {
  const rows = dataset.report.rows.reviews;
  const [ids, businessIds, userIds] = numbers(
    dataset,
    "SELECT count(id), count(business_id), count(user_id) FROM reviews",
  );
  const link = (column: string, linked: Uint32Array, size: number, present: number) => {
    const seen = new Uint8Array(size + 1);
    const unjoined: number[] = [];
    for (let row = 1; row <= rows; row++) {
      if (linked[row] === 0) unjoined.push(row);
      else seen[linked[row]] = 1;
    }
    const [strangers] = numbers(
      dataset,
      `SELECT count(DISTINCT ${column}) FROM json_each(?) AS wanted CROSS JOIN reviews ON reviews.row = wanted.value`,
      JSON.stringify(unjoined),
    );
    return labelled(
      rows,
      present,
      seen.reduce((sum, one) => sum + one, strangers),
    );
  };
  /** Stored values under `known` are missing, and `offset` was added to the rest. */
  const stored = (kind: Kind, values: Uint8Array | Uint16Array, { known = 0, offset = 0 } = {}) => {
    const counts = new Uint32Array(2 ** 16);
    for (let row = 1; row <= rows; row++) counts[values[row]]++;
    counts.fill(0, 0, known);
    return describe(
      kind,
      rows,
      Array.from(counts, (count, value) => [value - offset, count]),
    );
  };
  const votes = { known: 1, offset: 1 };
  const { businesses, users } = dataset.report.rows;
  return Object.entries({
    id: labelled(rows, ids, ids),
    business_id: link("business_id", dataset.column("review.business"), businesses, businessIds),
    user_id: link("user_id", dataset.column("review.user"), users, userIds),
    stars: stored("number", dataset.column("review.stars")),
    date: stored("date", dataset.column("review.day"), { known: 1 }),
    useful: stored("number", dataset.column("review.useful"), votes),
    funny: stored("number", dataset.column("review.funny"), votes),
    cool: stored("number", dataset.column("review.cool"), votes),
    text: stored("text", dataset.column("review.length")),
  }).map(([column, profile]) => ({ table: "reviews", column, ...profile }));
}

export function profileTables(dataset: Dataset): ColumnProfile[] {
  const small = Object.entries(SMALL_TABLES).flatMap(([table, kinds]) =>
    Object.entries(kinds).flatMap(([kind, columns]) =>
      columns.split(" ").map((column) => ({
        table,
        column,
        ...profileColumn(dataset, table, column, kind as Kind | "id"),
      })),
    ),
  );
  return [...profileReviews(dataset), ...small].filter(({ rows }) => rows > 0);
}
