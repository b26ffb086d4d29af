import fc from "fast-check";
import { expect, it } from "vitest";
import { rankedPage } from "./ranked-page";

it("gives the page that a stable sort gives", () => {
  const key = fc.oneof(fc.nat(3), fc.constant(0xffff), fc.nat(0xffff));
  fc.assert(
    fc.property(
      fc.array(key, { maxLength: 40 }),
      fc.boolean(),
      fc.nat(12),
      fc.nat(45),
      (keys, descending, limit, offset) => {
        const rows = [...keys.keys()];
        const sorted = rows.toSorted((a, b) => (keys[a] - keys[b]) * (descending ? -1 : 1));
        const page = rankedPage(
          Uint32Array.from(rows),
          { keys: Uint16Array.from(keys), descending },
          { limit, offset },
        );
        expect(page).toEqual(sorted.slice(offset, offset + limit));
      },
    ),
    { seed: 1 },
  );
});
