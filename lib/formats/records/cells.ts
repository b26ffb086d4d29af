import type { IngestNote, Table } from "@/db/report";
import type { RawRecord } from "@/lib/formats/batch";
import { quoted } from "@/lib/runtime/wording";
import { REPAIRS, repairText } from "@/lib/text/repair";
import { readDate, type DateOrder } from "./dates";
import type { Columns, Field } from "./layout";
import { revived } from "./python";

/** The row cannot be loaded. */
export class BadRow extends Error {}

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
  sawDate(order: DateOrder | "either", value: unknown): void;
  note(kind: IngestNote["kind"], table: Table | null, message: string, value?: unknown): void;
}

const BLANK = /^\s*(|none|null|nan|nat|n\/?a|<na>|#n\/a|\\N|-)\s*$/i;

/** A spreadsheet takes an id that starts with "-" for a formula, and saves the error in its place. */
const DESTROYED = /^#(\p{L}+[?!]|DIV\/0!|¿\p{L}+\?|#+)$|^Err:\d+$|^\d[.,]\d+E\+\d+$/iu;

export const isBlank = (value: unknown) =>
  value == null || (typeof value === "string" ? BLANK.test(value) : Number.isNaN(value));

export const isObject = (value: unknown): value is RawRecord =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);

/** MongoDB exports wrap values, as in { "$date": { "$numberLong": "…" } }. */
export function unwrapped(value: unknown): unknown {
  while (isObject(value)) {
    const keys = Object.keys(value);
    if (keys.length !== 1 || !keys[0].startsWith("$")) break;
    value = value[keys[0]];
  }
  return value;
}

/** Reads 5, "5.0", "4,5" and "1,234". A count has no decimals, so its separators can only be thousands. */
export function toNumber(value: unknown, whole: boolean): number {
  if (typeof value === "number") return value;
  if (typeof value !== "string") return NaN;
  const text = value
    .normalize("NFKC")
    .trim()
    .replace(/^'/, "")
    .replace("−", "-")
    .replace(/^\((.+)\)$|^(.+)-$/, "-$1$2");
  if (whole && /^-?[1-9]\d{0,2}([,.'’\s]\d{3})+([.,]0{1,2})?$/.test(text)) {
    return Number(text.replace(/[.,]0{1,2}$/, "").replace(/[^-\d]/g, ""));
  }
  return /^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(text) ? Number(text.replace(",", ".")) : NaN;
}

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
    if (value == null) return null;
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
    const text = String(value ?? "");
    if (text === "")
      this.surroundings.note(
        "warning",
        this.table,
        "Rows without text were kept (--column text=NAME names its column)",
      );
    return repairText(text, (repair) => this.repaired(REPAIRS[repair]));
  }

  /** Null when absent, and undefined when destroyed. */
  id(field: Field): string | null | undefined {
    const value = this.raw(field);
    if (typeof value === "string" && /^[\w-]{22}$/.test(value)) return value;
    if (isBlank(value)) return null;
    if (typeof value === "object") return this.unreadable(field, value);
    const id = String(value).trim();
    if (DESTROYED.test(id)) {
      this.repaired(`Rows whose ${field} a spreadsheet destroyed were kept, and not joined by it`, id);
      return undefined;
    }
    // Spreadsheets and Python leave these around an id, and pandas makes floats of numbers.
    return id.replace(/^['=](?=-)|^b'(.*)'$|^="(.*)"$|^(\d+)\.0$/, "$1$2$3");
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
