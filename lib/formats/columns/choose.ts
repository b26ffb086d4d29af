import type { RawRecord } from "@/lib/formats/batch";
import { RESOURCE } from "@/lib/formats/records/identity";
import type { Scale } from "@/lib/formats/values/ratings";
import {
  dateCandidates,
  hasFractions,
  isPlaceRating,
  isReply,
  starsCandidates,
  textCandidates,
} from "./candidates";
import { OF_USER, type ColumnMap, type Field } from "./fields";
import { layoutOf, type Layout } from "./layout";
import { columnCalled } from "./names";
import { Profile } from "./profile";
import { HINTS } from "./sources";

/** The content fits more than one reading, or one that would be a bad mistake. */
export interface Doubt {
  field: "text" | "stars";
  columns: { name: string; example: unknown }[];
  /** True when no name in the table speaks of reviews, so that it may hold something else. */
  unsure?: boolean;
}

export interface Choice {
  /** By content, where names said nothing or were wrong. */
  guessed: ColumnMap;
  /** Columns that do not hold what their names suggest. */
  ignored: string[];
  doubt?: Doubt;
}

export const columnsIn = (records: RawRecord[]) => [...new Set(records.flatMap(Object.keys))];

/** A reviewer's home, as in "Reno, NV" or "US". */
const HOME = /^[A-Z]{2}$|^[^,]+, [^,]+$/;

/** Reads a table's first records to mend and complete what its column names say. */
class Chooser implements Choice {
  readonly guessed: ColumnMap = {};
  readonly ignored: string[] = [];
  doubt?: Doubt;
  private readonly profiles: Map<string, Profile>;

  constructor(
    records: RawRecord[],
    private readonly told: ColumnMap,
    private readonly scale?: Scale,
  ) {
    this.profiles = new Map(columnsIn(records).map((name) => [name, new Profile(name, records)]));
  }

  private get names() {
    return [...this.profiles.keys()].filter((name) => !this.ignored.includes(name));
  }

  layout(declared?: "reviews"): Layout {
    return layoutOf(this.names, { ...this.guessed, ...this.told }, declared);
  }

  private isTold(column?: string) {
    return Object.values(this.told).some((name) => columnCalled(this.names, name) === column);
  }

  /** A column that was found by its name, and may yet be overruled. */
  private named(column?: string) {
    return column === undefined || this.isTold(column) ? undefined : this.profiles.get(column);
  }

  /** The columns that no field has taken, or only one of `loose`. */
  private free(...loose: Field[]): Profile[] {
    const { fields, business, user } = this.layout("reviews");
    const taken = new Set(
      [fields, business?.fields, user?.fields].flatMap((part) => Object.values(part ?? {})),
    );
    const spread = Object.values(business?.spread ?? {}).flatMap((group) =>
      group.map(([, column]) => column),
    );
    for (const field of loose) if (!this.isTold(fields[field])) taken.delete(fields[field] ?? "");
    return this.names.flatMap((name) =>
      taken.has(name) || spread.includes(name) ? [] : (this.profiles.get(name) ?? []),
    );
  }

  private take(field: Doubt["field"], found: Profile[], doubtful = found.length > 1) {
    if (found.length > 0) this.guessed[field] = found[0].name;
    if (doubtful)
      this.doubt ??= { field, columns: found.map(({ name, values }) => ({ name, example: values[0] })) };
  }

  private get businessKey() {
    const { fields, business } = this.layout("reviews");
    return fields.business_id ?? business?.fields.name;
  }

  misleadingNames() {
    const { fields } = this.layout();
    if (this.named(fields.name)?.mostly((value) => RESOURCE.test(String(value))))
      this.guessed.resource = fields.name;
    const state = this.named(fields.state);
    const noPlace = (value: unknown) =>
      /^(open|clos|permanently|temporarily|publish|approv|active|pending)/i.test(String(value));
    if (state?.mostly(noPlace)) this.ignored.push(state.name);
  }

  text() {
    const { text } = this.layout("reviews").fields;
    const named = this.named(text);
    if (text !== undefined && (!named || named.texts.some((each) => /\p{L}/u.test(each)))) return;
    const found = textCandidates(this.free("title", "time"));
    if (!named || found.some((column) => column.isProse && !isReply(column)))
      this.take("text", found, found.length > 1 || found.some(isReply));
  }

  stars() {
    const { stars } = this.layout("reviews").fields;
    const named = this.named(stars);
    const ofPlace = (column: Profile) => isPlaceRating(column, this.businessKey);
    if (stars !== undefined && !(named && ofPlace(named))) return;
    const free = this.free("business_stars");
    const varying = starsCandidates(
      free.filter((column) => !ofPlace(column)),
      this.scale,
    );
    if (named) {
      // A few reviews may well agree, so only a likelier column or a mean's decimals overrule the name.
      const rivals = varying.filter((column) => HINTS.stars.test(column.name) || hasFractions(named));
      if (rivals.length === 0)
        return this.take("stars", hasFractions(named) ? [named] : [], hasFractions(named));
      this.guessed.business_stars = named.name;
      return hasFractions(named) ? this.take("stars", rivals) : this.take("stars", [...rivals, named]);
    }
    const found = varying.length > 0 ? varying : starsCandidates(free, this.scale);
    const suspect = found.some(
      (column) => ofPlace(column) && (hasFractions(column) || HINTS.average.test(column.name)),
    );
    this.take("stars", found, found.length > 1 || suspect);
  }

  date() {
    const { date } = this.layout("reviews").fields;
    if (date !== undefined && this.named(date)?.isDates !== false) return;
    const [found] = dateCandidates(this.free("time"));
    if (found) this.guessed.date = found.name;
  }

  /** A bare `name` or `location` is the business's only if it behaves like one. A bare `id` that repeats is too. */
  business() {
    const { fields, business } = this.layout("reviews");
    const id = this.named((fields.review_id ?? fields.business_id) ? undefined : fields.id);
    if (id?.repeats && this.profiles.get(fields.text ?? "")?.constantWithin(id.name) === false)
      this.guessed.business_id = id.name;
    const key = this.guessed.business_id ?? fields.business_id;
    const name = this.named(business?.fields.name === fields.name ? fields.name : undefined);
    if (name) {
      const { categories, address, stars, city } = business?.fields ?? {};
      // A city alone may be the reviewer's.
      const described =
        categories ?? address ?? stars ?? fields.user_name ?? (name.values.length < 10 && city);
      const ofBusiness = key ? name.constantWithin(key) !== false : described || name.groupsRows;
      if (ofBusiness) return;
      this.guessed.user_name = name.name;
    } else if (business?.fields.name !== undefined) return;
    const own = this.free().filter(({ name, values }) => !HINTS.ofReviewer.test(name) && values.length > 0);
    const isLink = (value: unknown) => /^https?:\S{0,190}$/.test(String(value));
    const place = own.find(
      (column) =>
        HINTS.place.test(column.name.trim()) &&
        !column.mostly(
          (value) => HOME.test(String(value)) || isLink(value) || !/\p{L}/u.test(String(value)),
          0.3,
        ) &&
        !column.isProse &&
        (key ? column.constantWithin(key) : column.groupsRows || column.values.length < 10),
    );
    const page = own.find((column) => column.mostly(isLink, 1) && column.groupsRows);
    if (place) this.guessed.business_name = place.name;
    else if (page && !key && !fields.resource) this.guessed.business_id = page.name;
  }

  /** Whether a table that its names took for something else has turned out to hold reviews. */
  holdsReviews({ table, fields: has }: Layout): boolean {
    const { fields } = this.layout("reviews");
    const text = this.profiles.get(fields.text ?? "");
    if (!text || fields.stars === undefined) return false;
    if (table === "tips")
      return !has.compliment_count && this.guessed.stars !== undefined && HINTS.stars.test(fields.stars);
    if (table === "users") return OF_USER.every((field) => !has[field]);
    if (table !== "businesses") return table !== "photos";
    const hinted = HINTS.text.test(text.name) && !HINTS.aside.test(text.name) && !has.review_count;
    return hinted || text.constantWithin(has.business_id ?? has.name) === false;
  }
}

/** With `textAlone`, only the text is sought. */
export function chooseColumns(
  records: RawRecord[],
  told: ColumnMap,
  scale?: Scale,
  textAlone = false,
): Choice {
  const chooser = new Chooser(records, told, scale);
  chooser.misleadingNames();
  const byNames = { guessed: { ...chooser.guessed }, ignored: chooser.ignored };
  const named = chooser.layout();
  chooser.text();
  if (textAlone) return named.table && named.table !== "reviews" ? byNames : chooser;
  chooser.business();
  chooser.stars();
  if (named.table !== "reviews" && !chooser.holdsReviews(named)) return byNames;
  chooser.date();
  if (chooser.doubt) chooser.doubt.unsure = !named.table && !named.fields.text && !named.fields.stars;
  return chooser;
}
