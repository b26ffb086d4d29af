import type { IngestNote, Table } from "@/db/report";
import type { ColumnMap, Field } from "@/lib/formats/columns/fields";
import { columnCalled } from "@/lib/formats/columns/names";
import type { Notes } from "@/lib/formats/notes";
import type { Business } from "@/lib/formats/records/business";
import type { Prepared } from "@/lib/formats/records/prepare";
import { counted, listed, quoted } from "@/lib/runtime/wording";

const businessesOf = ({ businesses, joined, named }: Prepared) => [businesses, joined.businesses, named];

const ofBusinesses = (key: keyof Business) => (prepared: Prepared) =>
  businessesOf(prepared).some((list) => list.some((business) => business[key] !== null));

/** The fields that pages rest on, each with a test that some row of a batch has it. */
const EXPECTED: {
  table: "reviews" | "businesses";
  field: Field;
  filledIn: (prepared: Prepared) => boolean;
}[] = [
  {
    table: "reviews",
    field: "text",
    filledIn: ({ reviews }) => reviews.some(([, , , , , , , , text]) => text),
  },
  { table: "reviews", field: "date", filledIn: ({ reviews }) => reviews.some(([, , , , date]) => date) },
  { table: "businesses", field: "name", filledIn: ofBusinesses("name") },
  { table: "businesses", field: "city", filledIn: ofBusinesses("cityAsWritten") },
  { table: "businesses", field: "state", filledIn: ofBusinesses("state") },
  { table: "businesses", field: "categories", filledIn: ofBusinesses("categories") },
  { table: "businesses", field: "stars", filledIn: ofBusinesses("stars") },
  { table: "businesses", field: "price", filledIn: ofBusinesses("price") },
];

/** An object keyed by ids has a column for each. */
const MAX_COLUMNS = 300;
const MAX_CASES = 50;

interface OfTable {
  fields: ColumnMap;
  unused: Set<string>;
}

/** Accounts for every column of every file: what it was read as, or that it was not used. */
export class ColumnAccount {
  private tables = new Map<Table, OfTable>();
  private filled = new Set<(typeof EXPECTED)[number]>();
  private readonly everFilled = new Set<(typeof EXPECTED)[number]>();
  private readonly present = new Set<Table>();
  private readonly usedColumns = new Set<string>();
  /** For each note, its cases and the files that each is true of. */
  private readonly found = new Map<string, { note: IngestNote; cases: Map<string, string[]> }>();

  add(prepared: Prepared) {
    for (const { table, fields, unused } of prepared.readings) {
      const known = this.tables.get(table) ?? { fields: {}, unused: new Set() };
      this.tables.set(table, known);
      known.fields = { ...fields, ...known.fields };
      for (const column of unused) if (known.unused.size < MAX_COLUMNS) known.unused.add(column);
    }
    for (const each of EXPECTED) if (!this.filled.has(each) && each.filledIn(prepared)) this.filled.add(each);
    if (prepared.reviews.length > 0) this.present.add("reviews");
    if (businessesOf(prepared).some((list) => list.length > 0)) this.present.add("businesses");
  }

  private record(kind: IngestNote["kind"], table: Table, message: string, file: string, items: string[]) {
    if (items.length === 0) return;
    const key = `${table} ${message}`;
    const entry = this.found.get(key) ?? {
      note: { kind, table, message, count: 0, examples: [] },
      cases: new Map(),
    };
    this.found.set(key, entry);
    const text = items.join(", ");
    if (!entry.cases.has(text)) entry.note.count += items.length;
    entry.cases.set(text, [...(entry.cases.get(text) ?? []), file]);
  }

  endFile(file: string, guessed: ColumnMap = {}) {
    for (const [table, { fields, unused }] of this.tables) {
      const entries = Object.entries(fields) as [Field, string][];
      for (const [, column] of entries) this.usedColumns.add(column);
      const other = entries.filter(
        ([field, column]) => !columnCalled([column], field) && field !== "resource",
      );
      const byContent = (column: string) =>
        Object.values(guessed).includes(column) ? " (by its content)" : "";
      const chosen = other.map(([field, column]) => `${field} is ${quoted(column)}${byContent(column)}`);
      this.record(
        "chosen",
        table,
        "Columns were read as these fields (--column FIELD=NAME picks another)",
        file,
        chosen,
      );
      const idle = [...unused].filter((column) => !Object.values(fields).includes(column));
      this.record("skipped", table, "Columns were not used", file, idle.map(quoted));
      const empty = EXPECTED.flatMap((each) => {
        const joined = table !== "businesses" && each.table === "businesses";
        const column =
          joined && each.field === "stars"
            ? fields.business_stars
            : joined && each.field === "name"
              ? fields.business_name
              : fields[each.field];
        return column !== undefined && (joined || table === each.table) && !this.filled.has(each)
          ? `${each.field} from ${quoted(column)}`
          : [];
      });
      this.record("warning", table, "Fields came out wholly empty", file, empty);
    }
    for (const each of this.filled) this.everFilled.add(each);
    [this.tables, this.filled] = [new Map(), new Set()];
  }

  finish(notes: Notes, told: ColumnMap = {}) {
    for (const { note, cases } of this.found.values()) {
      const examples = [...cases]
        .slice(0, MAX_CASES)
        .map(
          ([text, [first, ...more]]) =>
            `${first}${more.length > 0 ? ` and ${counted(more.length)} more` : ""}: ${text}`,
        );
      notes.merge({ ...note, examples });
    }
    for (const table of this.present) {
      const absent = EXPECTED.filter((each) => each.table === table && !this.everFilled.has(each)).map(
        ({ field }) => field,
      );
      notes.add(
        "warning",
        table,
        `These fields are empty in every row: ${listed(absent)}`,
        undefined,
        absent.length,
      );
    }
    for (const [field, name] of Object.entries(told)) {
      if (columnCalled([...this.usedColumns], name) === undefined)
        notes.add(
          "warning",
          null,
          "Columns that --column names were not read from any file",
          `${field}=${name}`,
        );
    }
  }
}
