import { eq, sql, type Column } from "drizzle-orm";
import { businesses, users } from "@/db/schema";
import type { Dataset } from "@/lib/corpus/dataset";
import { UserError } from "@/lib/runtime/errors";

export const isAmong = (column: Column, rows: readonly number[]) =>
  sql`${column} IN (SELECT value FROM json_each(${JSON.stringify(rows)}))`;

/** Puts records in the order of `rows`, without their row numbers. */
export function inOrder<Found extends { row: number }>(found: Found[], rows: readonly number[]) {
  const byRow = new Map(found.map(({ row, ...record }) => [row, record]));
  return rows.flatMap((row) => byRow.get(row) ?? []);
}

export function businessRecords({ db }: Dataset, rows: readonly number[]) {
  const { row, id, name, address, city, state, stars, reviewCount } = businesses;
  const fields = { row, id, name, address, city, state, stars, reviewCount };
  return inOrder(db.select(fields).from(businesses).where(isAmong(row, rows)).all(), rows);
}

export function userRecords({ db }: Dataset, rows: readonly number[]) {
  const { row, id, name, reviewCount, averageStars, fans, since } = users;
  const fields = { row, id, name, reviewCount, averageStars, fans, since };
  return inOrder(db.select(fields).from(users).where(isAmong(row, rows)).all(), rows);
}

export function businessWithId({ db }: Dataset, id: string, parameter = "id") {
  const found = db.select().from(businesses).where(eq(businesses.id, id)).get();
  if (found) return found;
  throw new UserError(`${parameter}: there is no business with the id "${id}" in this data.`, {
    status: 404,
    parameter,
  });
}

/** Users have no index on their ids, so the last few look-ups are cached. */
export function userRowOf({ db, cache }: Dataset, id: string): number {
  const { row } = cache.get(
    `user ${id}`,
    () => db.select({ row: users.row }).from(users).where(eq(users.id, id)).get() ?? { row: 0 },
  );
  if (row > 0) return row;
  throw new UserError(`user: there is no user with the id "${id}" in this data.`, {
    status: 404,
    parameter: "user",
  });
}
