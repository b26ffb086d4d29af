import { BrokenFile, type DataFile, type RawRecord, type ReadingOptions } from "@/lib/formats/batch";
import { columnsIn } from "@/lib/formats/columns/choose";
import { plannedLayouts, surveyed, type Plan } from "@/lib/formats/columns/plan";
import { readingOf } from "@/lib/formats/columns/reading";
import { Notes } from "@/lib/formats/notes";
import type { Unpacking } from "@/lib/formats/read/containers";
import { dataFiles } from "@/lib/formats/read/data-files";
import type { Input } from "@/lib/formats/read/inputs";
import { isYelpId } from "@/lib/formats/records/cells";
import { prepare } from "@/lib/formats/records/prepare";
import { Refusals } from "@/lib/formats/refusals";
import { UserError } from "@/lib/runtime/errors";
import type { Preview, PreviewTable } from "./status";

const ROWS = 3;
const CELL_CHARACTERS = 140;
const MAX_COLUMNS = 200;
const MAX_TABLES = 40;

/** A tar has no index, so all that lies before a table must be unpacked. This reaches the start of Yelp's reviews. */
const QUICK = { bytes: 750e6, milliseconds: 10_000 };

export const WHOLE = { bytes: Infinity, milliseconds: Infinity };

class FarEnough extends UserError {}

function cellOf(value: unknown): string {
  const text =
    typeof value === "object" && value !== null && !(value instanceof Date)
      ? JSON.stringify(value, (_, inner: unknown) => (typeof inner === "bigint" ? String(inner) : inner))
      : String(value instanceof Date ? value.toJSON() : (value ?? ""));
  return text.length > CELL_CHARACTERS ? `${text.slice(0, CELL_CHARACTERS)}…` : text;
}

/** One for each kind of record in a file's sample. */
function tablesIn({ name, format }: DataFile, plan: Plan, sample: RawRecord[]): PreviewTable[] {
  const layoutFor = plannedLayouts(plan);
  const kinds = new Set(sample.map((record) => layoutFor(record).table));
  // Among known records, a strange one is a bad row and no table.
  if (kinds.size > 1) kinds.delete(undefined);
  return [...kinds].flatMap((table) => {
    if (table === "photos") return [];
    const records = sample.filter((record) => layoutFor(record).table === table);
    const columns = columnsIn(records).slice(0, MAX_COLUMNS);
    const readings = [...new Set(records.map(layoutFor))].map(
      (layout) => (table ? readingOf(table, columns, layout) : layout).fields,
    );
    return {
      files: [name],
      format,
      table: table ?? null,
      columns,
      fields: readings.reduce((all, fields) => ({ ...fields, ...all })),
      doubt: table === "reviews" || !kinds.has("reviews") ? plan.doubt : undefined,
      scale: table === "reviews" ? plan.scale : undefined,
      rows: records.slice(0, ROWS).map((record) => columns.map((column) => cellOf(record[column]))),
    };
  });
}

/** JSON leaves out empty fields, so the pages of one export may each lack some of its columns. */
function alike(a: PreviewTable, b: PreviewTable) {
  const within = (part: PreviewTable, whole: PreviewTable) =>
    part.columns.every((column) => whole.columns.includes(column)) &&
    Object.entries(part.fields).every((pair) =>
      Object.entries(whole.fields).map(String).includes(String(pair)),
    );
  const reading = ({ table, doubt, scale }: PreviewTable) => `${table} ${doubt?.field} ${scale}`;
  return reading(a) === reading(b) && (within(a, b) || within(b, a));
}

function merge(tables: PreviewTable[], found: PreviewTable) {
  const at = tables.findIndex((known) => alike(known, found));
  if (at < 0) return void tables.push(found);
  const fuller = found.columns.length > tables[at].columns.length ? found : tables[at];
  tables[at] = { ...fuller, files: [...tables[at].files, ...found.files] };
}

/** "exports/tin_wok-reviews.csv" gives "tin wok". */
function nameFrom(label: string): string {
  const stem = (label.split("/").at(-1) ?? "").replace(/(\.\w{1,7})+$/, "").replace(/[\s_-]+/g, " ");
  return (
    stem
      .replace(/\b(reviews?|export|google|yelp|tripadvisor)\b|\(\d+\)/gi, "")
      .replace(/ +/g, " ")
      .trim() || "My business"
  );
}

/** Finds whether ingest would have a use for a business's name. */
class Ownership {
  private unowned?: Input;
  private readonly reviewed = new Set<string>();
  private readonly described = new Set<string | null>();

  add(input: Input, plan: Plan, records: RawRecord[]) {
    const batch = { kind: "records", records, firstLine: 1 } as const;
    const { reviews, businesses, joined, named } = prepare({ batch, plan, place: input.name });
    for (const { id, name } of [...businesses, ...joined.businesses, ...named])
      if (name !== null) this.described.add(id);
    for (const [, business] of reviews) {
      if (business === null) this.unowned ??= input;
      else if (!isYelpId(business)) this.reviewed.add(business);
    }
  }

  get lack(): Preview["business"] {
    if (this.unowned) return { lacks: "business", suggestion: nameFrom(this.unowned.name) };
    const nameless = [...this.reviewed].filter((id) => !this.described.has(id));
    return nameless.length === 1 ? { lacks: "name", suggestion: "" } : undefined;
  }
}

/** Says why a file gave no record. */
async function noteFirstFault(file: DataFile, plan: Plan, refusals: Refusals) {
  try {
    for await (const batch of file.batches) {
      const [fault] = prepare({ batch, plan, place: file.name }).faults;
      if (fault) return refusals.row(file, fault.line, fault.cause);
    }
  } catch (error) {
    if (!(error instanceof BrokenFile)) throw error;
    refusals.rest(file, error);
  }
}

function meter(limit: number, deadline: number) {
  let bytes = 0;
  return (count: number) => {
    if ((bytes += count) > limit || Date.now() > deadline) throw new FarEnough("The preview ends here.");
  };
}

/** What ingest would make of the start of each file. It reads at most `reach.bytes` of each input. */
export async function preview(
  inputs: Input[],
  options: ReadingOptions,
  scratch: string,
  reach = QUICK,
): Promise<Preview> {
  const [notes, ownership] = [new Notes(), new Ownership()];
  const refusals = new Refusals(notes, { skipBadRows: true });
  const [limit, deadline] = [reach.bytes, Date.now() + reach.milliseconds];
  const tables: PreviewTable[] = [];
  let more = false;
  // A large archive comes last, so that it cannot use up the time of the small files beside it.
  const large = (input: Input) => Number(input.size > QUICK.bytes / 10);
  for (const input of inputs.toSorted((a, b) => large(a) - large(b))) {
    const unpacking: Unpacking = {
      scratch,
      onBytes: meter(limit, deadline),
      onUnpacked: meter(limit, deadline),
      onBroken: (name, error) => refusals.rest({ name }, error),
    };
    try {
      for await (const unread of dataFiles(input, unpacking, options, notes)) {
        const { file, plan, sample, close } = await surveyed(unread, options);
        if (sample.length === 0) await noteFirstFault(file, plan, refusals);
        await close();
        for (const table of tablesIn(file, plan, sample)) merge(tables, table);
        ownership.add(input, plan, sample);
      }
    } catch (error) {
      if (!(error instanceof FarEnough)) throw error;
      more = true;
    }
  }
  const shown = reach === WHOLE ? tables : tables.slice(0, MAX_TABLES);
  more ||= shown.length < tables.length;
  return { tables: shown, notes: notes.list(), more, business: ownership.lack };
}
