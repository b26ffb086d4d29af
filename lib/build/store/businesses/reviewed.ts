import { OF_WHOLE } from "@/lib/build/store/whole-notes";
import type { Dataset } from "@/lib/corpus/dataset";
import type { Notes } from "@/lib/formats/notes";
import type { Business } from "@/lib/formats/records/business";
import { idFromName } from "@/lib/formats/records/identity";
import type { BusinessStore } from "./business-store";
import { areNamesakes, namesakesAmong } from "./namesakes";

const UNDESCRIBED: Business = {
  ...{ id: null, name: null, address: null, cityAsWritten: null, state: null, postalCode: null },
  ...{ latitude: null, longitude: null, stars: null, reviewCount: null, isOpen: null, price: null },
  ...{ hours: null, categories: null, attributes: null },
};

/** Makes or finds the businesses that are known only from their reviews, once every file is read. */
export class ReviewedBusinesses {
  private readonly named = new Map<string | null, Business>();
  /** The ids of those that an earlier load knew by name. */
  private readonly earlier = new Set<string | null>();
  /** Those that an earlier load gave their id for a name, which a real one may now replace. */
  private readonly namedById = new Set<string>();

  constructor(
    private readonly dataset: Dataset,
    private readonly businesses: BusinessStore,
    private readonly notes: Notes,
    /** The name of the business whose reviews do not name it. */
    private readonly owner?: string,
  ) {}

  /** Takes back the stored businesses. One known only by name may yet find its record among the new files. */
  resume(stored: Business[]) {
    for (const business of stored) {
      if (business.id !== null && business.name === business.id) {
        business.name = null;
        this.namedById.add(business.id);
      }
      if (business.id === null || business.id !== idFromName(business)) continue;
      this.addNamed(business);
      this.earlier.add(business.id);
    }
    this.businesses.resume(stored.filter(({ id }) => !this.earlier.has(id)));
  }

  addNamed(business: Business) {
    const known = this.named.get(business.id) as Record<string, unknown> | undefined;
    if (!known) this.named.set(business.id, business);
    else for (const [field, value] of Object.entries(business)) known[field] ??= value;
  }

  private describedAs(id: string): Business {
    const business = this.named.get(id) ?? this.businesses.withId(id) ?? UNDESCRIBED;
    return business.name === null ? { ...business, name: this.owner ?? null } : business;
  }

  /** Whether two ids will turn out to be of one business, so far as the files have yet told. */
  areOne(a: string, b: string): boolean {
    if (a === b) return true;
    return (this.named.has(a) || this.named.has(b)) && areNamesakes(this.describedAs(a), this.describedAs(b));
  }

  /** Joins each name to the one business that has it, or else makes a business of it. */
  joinByName(described: boolean) {
    const { dataset, earlier } = this;
    const newIds = new Map<string | null, string>();
    const all = [...this.named.values()];
    // Earlier names go first, so that a name that is spelt otherwise this time finds them.
    for (const names of [all.filter(({ id }) => earlier.has(id)), all.filter(({ id }) => !earlier.has(id))]) {
      if (names.length === 0) continue;
      const namesakesOf = namesakesAmong(this.businesses.held);
      for (const business of names) {
        const id = this.join(business, namesakesOf(business), described);
        if (id !== null && id !== business.id) newIds.set(business.id, id);
      }
    }
    if (newIds.size === 0) return;
    dataset.sqlite.function("new_id", (id) => newIds.get(id as string) ?? null);
    for (const table of ["reviews", "tips"])
      dataset.sqlite.exec(
        `UPDATE ${table} SET business_id = new_id(business_id) WHERE new_id(business_id) NOT NULL`,
      );
  }

  /** Gives the id that the business has from now on. */
  private join(business: Business, namesakes: number[], described: boolean): string | null {
    const { businesses, notes } = this;
    const example = business.name ?? undefined;
    const isNew = !this.earlier.has(business.id);
    if (namesakes.length === 1) {
      businesses.ids.place(businesses.ids.number(business.id), namesakes[0] + 1);
      notes.add("merged", "businesses", "Businesses were joined to their reviews by name", example);
    } else if (namesakes.length > 1 && (isNew || described)) {
      notes.add(
        "warning",
        "reviews",
        "Names that fit several businesses became businesses of their own",
        example,
      );
    } else if (described && isNew) {
      notes.add("unjoined", "reviews", "Names that fit no business became businesses of their own", example);
    }
    businesses.add(business, true);
    return namesakes.length === 1 ? businesses.held[namesakes[0]].id : business.id;
  }

  /** Makes a business of each of these ids that no business has. */
  makeFromIds(ids: Iterable<string>) {
    const { businesses, owner } = this;
    const own = [...ids].filter((id) => !this.named.has(id));
    for (const id of own) businesses.add({ ...UNDESCRIBED, id }, true);
    const nameless = own.flatMap((id) => businesses.withId(id) ?? []).filter(({ name }) => name === null);
    if (owner !== undefined && nameless.length === 1) nameless[0].name = owner;
  }

  /** Gives its id for a name to every business that has none, or only to those that had it so before. */
  nameByIds(every: boolean) {
    const nameless = this.businesses.held.filter(
      ({ id, name }) => name === null && id !== null && (every || this.namedById.has(id)),
    );
    for (const business of nameless) business.name = business.id;
    this.notes.add(
      "repaired",
      "businesses",
      OF_WHOLE.nameless,
      nameless[0]?.id ?? undefined,
      nameless.length,
    );
  }
}

/** The business that `--business` names. */
export const businessNamed = (name: string): Business => {
  const business = { ...UNDESCRIBED, name };
  return { ...business, id: idFromName(business) };
};
