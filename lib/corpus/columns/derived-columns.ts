import type { Dataset } from "@/lib/corpus/dataset";

/** Columns of businesses and users, by row. Unknown stars and days are 0, other unknown numbers -1. */
const COLUMNS = {
  "business.stars": Float32Array,
  "business.reviewCount": Int32Array,
  "business.open": Int32Array,
  "business.latitude": Float32Array,
  "business.longitude": Float32Array,
  "business.nameOrder": Uint32Array,
  /** The number and the summed stars of its reviews in the file. */
  "business.reviews": Uint32Array,
  "business.starSum": Uint32Array,
  /** The rows of its reviews, one business after another from row 0. */
  "business.reviewRows": Uint32Array,
  "user.averageStars": Float32Array,
  "user.reviewCount": Int32Array,
  "user.fans": Int32Array,
  "user.day": Uint16Array,
  /** 1 for elite in any year, 2 for never, 0 for unknown. */
  "user.elite": Uint8Array,
} as const;

export type DerivedColumns = { [Name in keyof typeof COLUMNS]: (typeof COLUMNS)[Name]["prototype"] };

export const columnOf = <Name extends keyof DerivedColumns>(dataset: Dataset, name: Name) =>
  dataset.cachedArray<DerivedColumns[keyof DerivedColumns]>(name, COLUMNS[name]) as DerivedColumns[Name];

/** An SQL expression's value in every row of a table. One JSON text crosses far faster than a row each. */
export function valuesOf<Value = number>(
  dataset: Dataset,
  table: string,
  expression: string,
): (Value | null)[] {
  const json = dataset.sqlite
    .prepare<[], string>(`SELECT json_group_array(${expression}) FROM ${table} NOT INDEXED`)
    .pluck()
    .get();
  return JSON.parse(json ?? "[]") as (Value | null)[];
}

export const sqlDay = (column: string) => `unixepoch(substr(${column}, 1, 10)) / 86400`;
