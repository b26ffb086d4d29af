import type { Dataset } from "@/lib/corpus/dataset";
import type { Notes } from "@/lib/formats/notes";
import type { Business } from "@/lib/formats/records/business";
import { idFromName } from "@/lib/formats/records/identity";
import { cityKey } from "@/lib/taxonomy/city-key";
import type { BusinessStore } from "./businesses";

const UNDESCRIBED: Business = {
  ...{ id: null, name: null, address: null, cityAsWritten: null, state: null, postalCode: null },
  ...{ latitude: null, longitude: null, stars: null, reviewCount: null, isOpen: null, price: null },
  ...{ hours: null, categories: null, attributes: null },
};

const nameKey = (name: string | null) => (name ?? "").toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "") || name;

/** Whether nothing that both know of their place differs. */
const samePlace = (a: Business, b: Business) =>
  (
    [
      ["cityAsWritten", cityKey],
      ["state", nameKey],
      ["address", nameKey],
    ] as const
  ).every(([field, key]) => a[field] === null || b[field] === null || key(a[field]) === key(b[field]));

/** Makes or finds the businesses that are known only from their reviews, once every file is read. */
export class ReviewedBusinesses {
  private readonly named = new Map<string | null, Business>();

  constructor(
    private readonly dataset: Dataset,
    private readonly businesses: BusinessStore,
    private readonly notes: Notes,
  ) {}

  addNamed(business: Business) {
    const known = this.named.get(business.id) as Record<string, unknown> | undefined;
    if (!known) this.named.set(business.id, business);
    else for (const [field, value] of Object.entries(business)) known[field] ??= value;
  }

  /** Joins each name to the one business that has it, or else makes a business of it. */
  joinByName() {
    const { businesses, notes, dataset } = this;
    if (this.named.size === 0) return;
    const byName = new Map<string | null, number[]>();
    businesses.held.forEach(({ name }, at) =>
      byName.set(nameKey(name), [...(byName.get(nameKey(name)) ?? []), at]),
    );
    const newIds = new Map<string | null, string>();
    const described = businesses.count > 0;
    for (const business of this.named.values()) {
      const matches = (byName.get(nameKey(business.name)) ?? []).filter((at) =>
        samePlace(businesses.held[at], business),
      );
      const example = business.name ?? undefined;
      if (matches.length === 1) {
        const known = businesses.held[matches[0]];
        businesses.ids.place(businesses.ids.number(business.id), matches[0] + 1);
        known.id ??= business.id;
        if (known.id !== null && known.id !== business.id) newIds.set(business.id, known.id);
        notes.add("merged", "businesses", "Businesses were joined to their reviews by name", example);
      } else if (matches.length > 1) {
        notes.add(
          "warning",
          "reviews",
          "Names that fit several businesses became businesses of their own",
          example,
        );
      } else if (described) {
        notes.add(
          "unjoined",
          "reviews",
          "Names that fit no business became businesses of their own",
          example,
        );
      }
      businesses.add(business, true);
    }
    if (newIds.size === 0) return;
    dataset.sqlite.function("new_id", (id) => newIds.get(id as string) ?? null);
    for (const table of ["reviews", "tips"])
      dataset.sqlite.exec(
        `UPDATE ${table} SET business_id = new_id(business_id) WHERE new_id(business_id) NOT NULL`,
      );
  }

  /** Makes a business of each id that reviews have and no business does. */
  makeFromIds(name?: string) {
    const { businesses } = this;
    const ids = this.dataset.sqlite
      .prepare<[], string>("SELECT DISTINCT business_id FROM reviews WHERE business_id NOT NULL")
      .pluck()
      .all();
    for (const id of ids) businesses.add({ ...UNDESCRIBED, id }, true);
    const nameless = businesses.held.filter((business) => business.name === null);
    if (name !== undefined && nameless.length === 1) return void (nameless[0].name = name);
    for (const business of nameless) business.name = business.id;
    const message = "Businesses that reviews know only by id have it as their name";
    this.notes.add("repaired", "businesses", message, nameless[0]?.id ?? undefined, nameless.length);
  }
}

/** The business that `--business` names. */
export const businessNamed = (name: string): Business => {
  const business = { ...UNDESCRIBED, name };
  return { ...business, id: idFromName(business) };
};
