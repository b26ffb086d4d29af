import { z } from "zod";

// Parameters arrive as text from a URL or the command line, and typed from code; these accept both.

const fromText = (value: unknown) =>
  typeof value === "string" && value.trim() !== "" ? Number(value) : value;

export function decimal(min: number, max: number) {
  const error = `must be a number from ${min} to ${max}`;
  return z.preprocess(fromText, z.number(error).min(min, error).max(max, error));
}

export function whole(min: number, max = 1_000_000_000) {
  const error = `must be a whole number from ${min} to ${max.toLocaleString("en-US")}`;
  return z.preprocess(fromText, z.int(error).min(min, error).max(max, error));
}

export const flag = z.preprocess(
  (value) => (typeof value === "string" ? (z.stringbool().safeParse(value).data ?? value) : value),
  z.boolean("must be true or false"),
);

/** One of a few names, in any letter case. */
export const choice = <const Names extends readonly string[]>(names: Names) =>
  z.preprocess(
    (value) => names.find((name) => name.toLowerCase() === String(value).toLowerCase()) ?? value,
    z.enum(names, { error: ({ input }) => `"${String(input)}" is not one of ${names.join(", ")}` }),
  );

export const MAX_VALUES = 200;

/** A parameter that may be repeated. */
export const list = <Item extends z.ZodType>(item: Item) =>
  z.preprocess(
    (value) => (Array.isArray(value) ? value : [value]),
    z.array(item).max(MAX_VALUES, `takes at most ${MAX_VALUES} values`),
  );

export const MAX_ROWS = 10_000;

export const paging = (limit = 50, most = MAX_ROWS) => ({
  limit: whole(0, most).default(limit).describe("How many rows to return"),
  offset: whole(0).default(0).describe("How many rows to skip"),
});

export function page<Row>(rows: Row[], { limit, offset }: { limit: number; offset: number }) {
  return { total: rows.length, rows: rows.slice(offset, offset + limit) };
}
