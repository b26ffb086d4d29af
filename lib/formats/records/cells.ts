import type { IngestNote, Table } from "@/db/report";
import type { RawRecord } from "@/lib/formats/batch";
import type { Field } from "@/lib/formats/columns/fields";
import type { Columns } from "@/lib/formats/columns/names";
import { readDate, type DateOrder } from "@/lib/formats/values/dates";
import { isBlank, isObject, toNumber, unwrapped } from "@/lib/formats/values/plain";
import { revived } from "@/lib/formats/values/python";
import { FIVE_STARS, readRating, starsOn, type Scale } from "@/lib/formats/values/ratings";
import { unwrappedText } from "@/lib/formats/values/wrapped-text";
import { quoted } from "@/lib/runtime/wording";
import { REPAIRS, repairText } from "@/lib/text/repair";

/** The row cannot be loaded. */
export class BadRow extends Error {}

/** Whether this is the row's fault or the scale's shows only in the whole column. */
export class BadRating extends BadRow {}

/** Why a record cannot be loaded. An error that is not the record's fault is thrown on. */
export function causeOf(error: unknown): string {
  // Odd JSON defeats String(), by its depth or with a key named "toString".
  if (error instanceof Error && /^RangeError|^TypeError.*primitive/.test(String(error)))
    return "the record has a value of a shape that cannot be read";
  if (error instanceof BadRow) return error.message;
  throw error;
}

/** What reading a row needs from, and tells to, the batch it is in. */
export interface Surroundings {
  dateOrder?: DateOrder;
  scale?: Scale;
  /** Whether texts write a line break as `\n`, if the start of the file shows. */
  escapes?: boolean;
  sawRating(value: number): void;
  sawDate(order: DateOrder | "either", value: unknown): void;
  note(kind: IngestNote["kind"], table: Table | null, message: string, value?: unknown): void;
}

/** A spreadsheet takes an id that starts with "-" for a formula, and saves the error in its place. */
const DESTROYED = /^#(\p{L}+[?!]|DIV\/0!|¿\p{L}+\?|#+)$|^Err:\d+$|^\d[.,]\d+E\+\d+$/iu;

export const isYelpId = (id: string) => /^[\w-]{22}$/.test(id);

/** The same befalls a text that starts with "-", "+" or "=". */
const LOST_TEXT = /^#(NAME\?|VALUE!|REF!|ERROR!|¿NOMBRE\?|NOM\?)$/;

/** MySQL and Postgres write this for no value. */
const SQL_NULL = "\\N";

/** One record's fields, as typed values. A value that cannot be read is counted and left empty. */
export class Cells {
  constructor(
    private readonly record: RawRecord,
    readonly columns: Columns,
    readonly table: Table,
    private readonly surroundings: Surroundings,
  ) {}

  raw(field: Field): unknown {
    const column = this.columns.fields[field];
    return column === undefined ? undefined : unwrapped(this.record[column]);
  }

  repaired(message: string, value?: unknown) {
    this.surroundings.note("repaired", this.table, message, value);
  }

  unreadable(field: string, value: unknown): null {
    if (!isBlank(value)) this.repaired(`Values of ${field} that could not be read were left empty`, value);
    return null;
  }

  /** A short text, such as a name. */
  label(field: Field): string | null {
    const value = this.raw(field);
    if (value == null || value === SQL_NULL) return null;
    if (typeof value === "object") return this.unreadable(field, value);
    const text = String(value).normalize().replaceAll("\u00a0", " ").trim();
    if (!/^"[^"]*"$/.test(text)) return text || null;
    this.repaired("Quotation marks around a whole name or address were removed", text);
    return text.slice(1, -1).trim() || null;
  }

  /** A review's or a tip's text, as its author wrote it. */
  text(): string {
    const value = this.raw("text");
    if (typeof value === "object" && value !== null)
      throw new BadRow(`its text is ${quoted(value)}, not text`);
    const text = value === SQL_NULL ? "" : String(value ?? "");
    const warn = (message: string) => this.surroundings.note("warning", this.table, message);
    if (text[0] === "#" && LOST_TEXT.test(text)) {
      warn("Texts that a spreadsheet replaced with #NAME? or the like are lost, and their rows were kept");
      return "";
    }
    if (text === "") warn("Rows without text were kept");
    const bare = unwrappedText(text, this.surroundings.escapes, (message) => this.repaired(message));
    return repairText(bare, (repair) => this.repaired(REPAIRS[repair]));
  }

  /** A review's rating, as whole stars from 1 to 5. */
  stars(): number {
    const value = this.raw("stars");
    if (isBlank(value)) throw new BadRow("the review has no stars");
    const rating = readRating(value);
    if (rating && !rating.scale) this.surroundings.sawRating(rating.value);
    const scale = rating?.scale ?? this.surroundings.scale ?? FIVE_STARS;
    const stars = rating && starsOn(scale, rating.value);
    if (!stars) throw new BadRating(`stars is ${quoted(value)}, not ${scale.join(" to ")}`);
    if (scale[0] !== 1 || scale[1] !== 5)
      this.repaired(`Ratings from ${scale.join(" to ")} were made 1 to 5 stars`, value);
    else if (!Number.isInteger(stars)) this.repaired("Ratings between whole stars were rounded", value);
    return Math.round(stars);
  }

  /** A business's rating, which may be on its reviews' scale or in stars. */
  meanStars(): number | null {
    const value = this.raw("stars");
    const rating = readRating(value);
    if (!rating) return this.unreadable("stars", value);
    const scale = rating.scale ?? this.surroundings.scale ?? FIVE_STARS;
    const stars = starsOn(scale, rating.value) ?? starsOn(FIVE_STARS, rating.value);
    return stars === undefined ? this.unreadable("stars", value) : Math.round(stars * 1e6) / 1e6;
  }

  /** Null when absent, and undefined when destroyed. */
  id(field: Field): string | null | undefined {
    const value = this.raw(field);
    if (typeof value === "string" && isYelpId(value)) return value;
    if (isBlank(value)) return null;
    if (typeof value === "object") return this.unreadable(field, value);
    const id = String(value).trim();
    if (DESTROYED.test(id)) {
      this.repaired(`Rows whose ${field} a spreadsheet destroyed were kept, and not joined by it`, id);
      return undefined;
    }
    // Spreadsheets leave these around an id, and pandas makes floats of numbers.
    return id.replace(/^['=](?=-)|^="(.*)"$|^(\d+)\.0$/, "$1$2");
  }

  number(field: Field, min: number, max: number): number | null {
    const value = this.raw(field);
    const number = toNumber(value, false);
    return number >= min && number <= max ? number : this.unreadable(field, value);
  }

  count(field: Field, value = this.raw(field)): number | null {
    const number = toNumber(unwrapped(value), true);
    return Number.isSafeInteger(number) ? number : this.unreadable(field, value);
  }

  vote(field: "useful" | "funny" | "cool"): number | null {
    const votes = revived(this.raw("votes"));
    return this.count(field, this.raw(field) ?? (isObject(votes) ? votes[field] : undefined));
  }

  flag(field: Field): boolean | null {
    const value = this.raw(field);
    if (value === undefined) return null;
    const word = String(value).trim();
    if (/^(1([.,]0+)?|true|t|yes|y|open|wahr|vrai|verdadero)$/i.test(word)) return true;
    if (/^(0([.,]0+)?|false|f|no|n|closed|falsch|faux|falso)$/i.test(word)) return false;
    return this.unreadable(field, value);
  }

  date(field: Field, value = this.raw(field)): string | null {
    const read = readDate(value, this.surroundings.dateOrder);
    if (!read) return this.unreadable(field, value);
    if (read.order) this.surroundings.sawDate(read.order, value);
    return read.date;
  }

  /** The entries of an object that may be nested, printed into one cell, or spread over columns. */
  entries(field: keyof Columns["spread"]): [key: string | undefined, value: unknown][] {
    const whole = revived(this.raw(field));
    const found: [string | undefined, unknown][] = isObject(whole)
      ? Object.entries(whole)
      : Array.isArray(whole)
        ? whole.map((item) => [undefined, item])
        : isBlank(whole)
          ? []
          : [[undefined, whole]];
    for (const [key, column] of this.columns.spread[field] ?? []) {
      if (this.record[column] !== "" && this.record[column] != null) found.push([key, this.record[column]]);
    }
    return found;
  }
}
