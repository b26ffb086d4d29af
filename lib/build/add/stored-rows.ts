import { setImmediate } from "node:timers/promises";
import { standInId } from "@/lib/build/store/ids";
import type { Dataset } from "@/lib/corpus/dataset";
import type { Business } from "@/lib/formats/records/business";

const STEP_ROWS = 20_000;

/** Visits a table's rows as their records were, in steps between which Ctrl-C is heard. */
export async function visitRows<Row extends readonly unknown[]>(
  { sqlite, report }: Dataset,
  table: "reviews" | "tips" | "users",
  visit: (row: number, record: Row) => void,
) {
  const step = sqlite
    .prepare<[number], unknown[]>(`SELECT * FROM ${table} WHERE row > ? ORDER BY row LIMIT ${STEP_ROWS}`)
    .raw();
  for (let done = 0; done < report.rows[table]; done += STEP_ROWS, await setImmediate())
    for (const cells of step.iterate(done)) visit(cells.shift() as number, cells as unknown as Row);
}

type StoredBusiness = Omit<Business, "isOpen"> & { row: number; isOpen: number | null };

/** The businesses as their records were, without the ids that stood in for missing ones. */
export function storedBusinesses({ sqlite }: Dataset): Business[] {
  const all = sqlite.prepare<[], StoredBusiness>(
    `SELECT row, id, name, address, city_as_written AS cityAsWritten, state, postal_code AS postalCode, latitude,
        longitude, stars, review_count AS reviewCount, is_open AS isOpen, price, hours,
        (SELECT nullif(json_group_array(category ORDER BY rowid), '[]')
           FROM business_categories WHERE business = row) AS categories,
        (SELECT nullif(json_group_array(json_array(a.name, a.value)), '[]')
           FROM business_attributes a WHERE business = row) AS attributes
       FROM businesses ORDER BY row`,
  );
  return all.all().map(({ row, id, isOpen, ...rest }) => ({
    ...rest,
    id: id === standInId(row) ? null : id,
    isOpen: isOpen === null ? null : isOpen === 1,
  }));
}
