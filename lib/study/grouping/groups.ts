import type { Dataset } from "@/lib/corpus/dataset";
import { regionNamed } from "@/lib/corpus/filter/filter";
import { selectBusinesses, type Selection } from "@/lib/corpus/filter/selection";
import { restaurants, within } from "./businesses";
import type { Grouping } from "./group-presets";

export const IN_A = 1;
export const IN_B = 2;
export const IN_BOTH = IN_A | IN_B;

/** For each business's row: 0, IN_A, IN_B or IN_BOTH. Only restaurants are in a group. */
export const membership = (dataset: Dataset, grouping: Grouping): Uint8Array =>
  dataset.cache.get(`members ${JSON.stringify(grouping)}`, () => ({ member: findMembers(dataset, grouping) }))
    .member;

function findMembers(dataset: Dataset, { a, b, byCategory }: Grouping) {
  const member = new Uint8Array(dataset.report.rows.businesses + 1);
  const isRestaurant = restaurants(dataset);
  for (const [names, bit] of [
    [a, IN_A],
    [b, IN_B],
  ] as const) {
    const filters = byCategory
      ? [{ category: names }]
      : [{ region: names.filter(regionNamed) }, { cuisine: names.filter((name) => !regionNamed(name)) }];
    for (const filter of filters.filter((each) => Object.values(each)[0].length > 0)) {
      const chosen = selectBusinesses(dataset, filter);
      for (let row = 1; row < member.length; row++) if (chosen[row] & isRestaurant[row]) member[row] |= bit;
    }
  }
  return member;
}

/** The selection, narrowed to the restaurants that are in this group and not in the other. */
export function withinGroup(
  dataset: Dataset,
  selection: Selection,
  grouping: Grouping,
  group: "a" | "b",
): Selection {
  const wanted = group === "a" ? IN_A : IN_B;
  return within(
    selection,
    membership(dataset, grouping).map((bits) => Number(bits === wanted)),
  );
}
