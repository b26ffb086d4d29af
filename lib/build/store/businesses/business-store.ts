import { Ids, standInId } from "@/lib/build/store/ids";
import { OF_WHOLE } from "@/lib/build/store/whole-notes";
import type { Dataset } from "@/lib/corpus/dataset";
import type { Notes } from "@/lib/formats/notes";
import type { Business } from "@/lib/formats/records/business";
import { idFromName } from "@/lib/formats/records/identity";
import { quoted } from "@/lib/runtime/wording";
import { cityKey } from "@/lib/taxonomy/city-key";
import { cuisinesOf, isRestaurant } from "@/lib/taxonomy/cuisines";
import { namesakesAmong } from "./namesakes";
import { commonSpellings } from "./spellings";

const TABLES = ["businesses", "business_categories", "business_cuisines", "business_attributes"];

const parseList = <T>(json: string | null) => JSON.parse(json ?? "[]") as T[];

const placeKey = ({ cityAsWritten, state }: Business) =>
  `${cityKey(cityAsWritten ?? "") || cityAsWritten} ${state}`;

/** Holds the businesses until every file is read, since a city's name depends on all its spellings. */
export class BusinessStore {
  readonly ids = new Ids();
  readonly held: Business[] = [];
  count = 0;
  private earlierNamesakes?: ReturnType<typeof namesakesAmong>;

  constructor(
    private readonly dataset: Dataset,
    private readonly notes: Notes,
  ) {}

  /** Takes back businesses that the database holds, and empties their tables to be written again. */
  resume(stored: Business[]) {
    for (const business of stored) this.add(business, true);
    this.earlierNamesakes = namesakesAmong(this.held);
    for (const table of TABLES) this.dataset.sqlite.exec(`DELETE FROM ${table}`);
  }

  withId(id: string): Business | undefined {
    return this.held[this.ids.row(this.ids.find(id)) - 1];
  }

  /** One without an id that comes again in a later load has only its name and place to be known by. */
  private earlierAs(business: Business): Business | undefined {
    const places = this.earlierNamesakes?.(business) ?? [];
    const equal = places.find((at) => idFromName(this.held[at]) === idFromName(business));
    return this.held[places.length === 1 ? places[0] : (equal ?? -1)];
  }

  add(business: Business, joined = false) {
    const number = this.ids.number(business.id);
    const known: Record<string, unknown> | undefined =
      business.id === null ? this.earlierAs(business) : this.held[this.ids.row(number) - 1];
    if (!known) return this.ids.place(number, (this.count = this.held.push(business)));
    let differs = false;
    for (const [field, value] of Object.entries(business)) {
      known[field] ??= value;
      differs ||= value !== null && known[field] !== value;
    }
    if (joined) return;
    const message = differs
      ? "Rows that repeat an id with other values only filled the gaps in the first"
      : "Rows that repeat an id were merged";
    this.notes.add("merged", "businesses", message, business.id ?? undefined);
  }

  finish() {
    const { held, notes } = this;
    const insert = (table: string, columns: number) =>
      this.dataset.sqlite.prepare(`INSERT INTO ${table} VALUES (${Array(columns).fill("?").join()})`);
    const business = insert("businesses", 16);
    const category = insert("business_categories", 2);
    const cuisine = insert("business_cuisines", 3);
    const attribute = insert("business_attributes", 3);
    const cities = commonSpellings(
      held.flatMap((each) =>
        each.cityAsWritten ? [[placeKey(each), each.cityAsWritten] as [string, string]] : [],
      ),
    );
    const categoryNames = commonSpellings(
      (function* () {
        for (const each of held)
          for (const name of parseList<string>(each.categories)) yield [name.toLowerCase(), name];
      })(),
    );

    held.splice(0).forEach((each, at) => {
      const row = at + 1;
      const city = cities.get(placeKey(each)) ?? null;
      if (city !== each.cityAsWritten) {
        const example = `${quoted(each.cityAsWritten)} is ${quoted(city)}`;
        notes.add("repaired", "businesses", OF_WHOLE.cities, example);
      }
      if (each.id === null) notes.add("repaired", "businesses", OF_WHOLE.noId, each.name ?? undefined);
      const written = parseList<string>(each.categories);
      const categories = [...new Set(written.map((name) => categoryNames.get(name.toLowerCase()) ?? name))];
      if (written.some((name) => !categories.includes(name))) {
        notes.add(
          "repaired",
          "businesses",
          "Categories were given their most common letter case",
          each.name ?? undefined,
        );
      }
      business.run(
        ...[row, each.id ?? standInId(row), each.name, each.address, city, each.cityAsWritten, each.state],
        ...[each.postalCode, each.latitude, each.longitude, each.stars, each.reviewCount],
        ...[
          each.isOpen === null ? null : Number(each.isOpen),
          Number(isRestaurant(categories)),
          each.price,
          each.hours,
        ],
      );
      for (const name of categories) category.run(row, name);
      for (const { name, region } of cuisinesOf(categories)) cuisine.run(row, name, region);
      for (const [name, value] of parseList<[string, string]>(each.attributes))
        attribute.run(row, name, value);
    });
  }
}
