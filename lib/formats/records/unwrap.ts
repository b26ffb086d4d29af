import type { RawRecord } from "@/lib/formats/batch";
import type { Field } from "@/lib/formats/columns/fields";
import { fieldCalled } from "@/lib/formats/columns/names";
import { isObject } from "@/lib/formats/values/plain";
import { parsePython, unprinted } from "@/lib/formats/values/python";

const TABLE = /^(data|records|rows|results?|items|businesses|places|locations|users|tips|checkins)$/i;
const REVIEWS = /^(\w*reviews(_?data|_?list)?|review_?(data|list))$/i;

/** In a record that has a rating, these are parts of one review. */
const COMMENTS = /^(comments|feedback)$/i;

/** No export nests what we read deeper than this. */
const DEEPEST = 4;

/** The rows of a whole table in one of the shapes that pandas gives it. */
function pandasRows(value: RawRecord): unknown[] | undefined {
  const { columns, data } = value;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    return data.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]])));
  }
  const parts = Object.entries(value);
  const numbered = (part: unknown): part is RawRecord =>
    isObject(part) && Object.keys(part).length > 0 && Object.keys(part).every((key) => /^\d+$/.test(key));
  if (numbered(value)) return Object.values(value);
  if (parts.length > 0 && parts.every(([, part]) => numbered(part))) {
    const rows = Object.keys(parts[0][1] as RawRecord);
    return rows.map((row) =>
      Object.fromEntries(parts.map(([name, part]) => [name, (part as RawRecord)[row]])),
    );
  }
  return undefined;
}

const has = (record: RawRecord, ...fields: Field[]) =>
  Object.keys(record).some((name) => fields.some((field) => fieldCalled(name) === field));

const isTable = (part: unknown): part is RawRecord[] => Array.isArray(part) && part.every(isObject);

/** Takes the records out of what wraps them. What stands around a list of reviews describes their business. */
export function unwrap(value: unknown, depth = 0): unknown[] {
  if (Array.isArray(value)) return depth > 0 ? value : value.flatMap((each) => unwrap(each, 1));
  if (
    !isObject(value) ||
    typeof value.user_id === "string" ||
    typeof value.text === "string" ||
    depth > DEEPEST
  )
    return [value];
  const rows = pandasRows(value);
  if (rows) return rows;
  const keys = Object.keys(value);
  const nested = keys.filter((key) => typeof value[key] === "object" && value[key] !== null);
  if (nested.length === 0 || has(value, "text")) return [value];
  const described = "name" in value || "business_id" in value || has(value, "stars");
  const tables = described ? [] : nested.filter((key) => TABLE.test(key));
  const lists = nested.filter(
    (key) => (REVIEWS.test(key) || (COMMENTS.test(key) && !described)) && isTable(value[key]),
  );
  if (tables.length + lists.length === 0) return [value];
  const reviews = lists.flatMap((key) => value[key] as RawRecord[]);
  const business = Object.fromEntries(
    keys.filter((key) => !lists.includes(key) && !tables.includes(key)).map((key) => [key, value[key]]),
  );
  const others = tables.flatMap((key) => [value[key]].flat()).flatMap((each) => unwrap(each, depth + 1));
  if (reviews.length + others.length === 0) return described ? [business] : [];
  const headed =
    Object.keys(business).length > 0 && !has(reviews[0] ?? {}, "business_id", "business_name", "resource");
  return [...others, ...(headed ? reviews.map((review) => ({ business, ...review })) : reviews)];
}

/** Fields whose readers take a whole object. */
const WHOLE = new Set<Field | undefined>([
  "attributes",
  "hours",
  "time",
  "checkin_info",
  "compliments",
  "votes",
]);

/** The object that a cell holds or prints, unless a field's reader wants it whole or it is a MongoDB value. */
function opened(key: string, cell: unknown): RawRecord | undefined {
  const printed = typeof cell === "string" && /^\{u?['"]/.test(cell);
  if (!printed && !isObject(cell)) return undefined;
  const field = fieldCalled(key.split(".")[0]);
  if (WHOLE.has(field) || (printed && field === "text")) return undefined;
  const value = printed ? parsePython(cell) : cell;
  return isObject(value) && !Object.keys(value)[0]?.startsWith("$") ? value : undefined;
}

function spreadInto(flat: RawRecord, record: RawRecord, prefix: string, depth: number) {
  for (const [key, written] of Object.entries(record)) {
    const cell = typeof written === "string" ? unprinted(written) : written;
    const inner = depth < DEEPEST && opened(key, cell);
    if (inner) spreadInto(flat, inner, `${prefix}${key}.`, depth + 1);
    else flat[prefix + key] = cell;
  }
  return flat;
}

/** A record with nested objects spread over dotted columns, and Python's b'…' taken off. */
export function flattened(record: RawRecord): RawRecord {
  for (const key in record) {
    const cell = record[key];
    const plain =
      typeof cell === "string" ? cell[1] !== "'" && cell[1] !== '"' && cell[0] !== "{" : !isObject(cell);
    if (!plain) return spreadInto({}, record, "", 0);
  }
  return record;
}
