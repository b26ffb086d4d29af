import fc from "fast-check";
import { expect, it } from "vitest";
import { intersect, subtract, union } from "./rows";

const ascending = (rows) => Uint32Array.from(new Set(rows)).sort();
const sets = fc.array(fc.nat(200), { maxLength: 80 }).map(ascending);

it("joins, meets and subtracts sets of rows as plain lists do", () => {
  fc.assert(
    fc.property(fc.array(sets, { maxLength: 4 }), sets, sets, (lists, a, b) => {
      expect(union(lists)).toEqual(ascending(lists.flatMap((rows) => [...rows])));
      expect(intersect(a, b)).toEqual(a.filter((row) => b.includes(row)));
      expect(subtract(a, b)).toEqual(a.filter((row) => !b.includes(row)));
    }),
    { seed: 1 },
  );
});
