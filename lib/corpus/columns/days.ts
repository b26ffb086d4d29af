// The stored arrays hold a date as days since 1970, with 0 for unknown.

const DAY = 86_400_000;

export const LAST_DAY = 0xffff;

/** The day of a date that starts "YYYY-MM-DD". */
export const dayOf = (date: string) => Date.parse(date.slice(0, 10)) / DAY;

export const dateOf = (day: number) => new Date(day * DAY).toISOString().slice(0, 10);

let months: Uint16Array | undefined;

/** For each day, its month as year × 12 + month (January is 0). */
export function monthsByDay(): Uint16Array {
  return (months ??= Uint16Array.from({ length: LAST_DAY + 1 }, (_, day) => {
    const date = new Date(day * DAY);
    return day === 0 ? 0 : date.getUTCFullYear() * 12 + date.getUTCMonth();
  }));
}
