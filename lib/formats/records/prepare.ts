import { createHash } from "node:crypto";
import type { IngestNote } from "@/db/report";
import type { Batch, Fault, RawRecord } from "@/lib/formats/batch";
import { Notes } from "@/lib/formats/notes";
import { counted, quoted } from "@/lib/runtime/wording";
import { readBusiness, type Business } from "./business";
import { BadRow, causeOf, Cells, isObject, type Surroundings } from "./cells";
import { readCheckin, type Checkin } from "./checkin";
import type { DateOrder } from "./dates";
import { layoutOf, rememberingLayouts, type ColumnMap } from "./layout";
import { parseBatch } from "./parse";
import { readReview, readTip, type Review, type Tip } from "./review";
import { readUser, type User } from "./user";

export interface Task {
  batch: Batch;
  /** A position's start in messages, such as "review.json, line". */
  place: string;
  partition?: RawRecord;
  columns: ColumnMap;
  dateOrder?: DateOrder;
}

/** A batch as rows ready to store. */
export interface Prepared {
  businesses: Business[];
  reviews: Review[];
  users: User[];
  tips: Tip[];
  checkins: Checkin[];
  /** The businesses and users whose columns were joined to reviews or tips. */
  joined: { businesses: Business[]; users: User[] };
  /** Records that were loaded, and records of a known kind, loaded or not. */
  records: number;
  recognised: number;
  /** The columns of the first record of no known kind. */
  strange?: string[];
  /** Handed back when a date was read month first for want of an order, so that it can be done again. */
  guessed?: Task;
  synthetic: boolean;
  faults: Fault[];
  notes: IngestNote[];
  /** The first date of each kind whose day and month are both numbers. */
  dates: Partial<Record<DateOrder | "either", { line: number; value: string }>>;
}

/** Reviews from elsewhere may name their business without giving it an id. */
function idFromName({ name, address, cityAsWritten, state }: Business): string | null {
  const identity = [name, address, cityAsWritten, state].join("\n");
  return name && createHash("sha256").update(identity).digest("base64url").slice(0, 22);
}

/** Parses and normalises a batch. It touches nothing else, so any thread can run it. */
export function prepare(task: Task): Prepared {
  const { batch, place, partition, columns, dateOrder } = task;
  const out: Prepared = {
    ...{ businesses: [], reviews: [], users: [], tips: [], checkins: [] },
    ...{ joined: { businesses: [], users: [] }, records: 0, recognised: 0, synthetic: false },
    ...{ faults: [], notes: [], dates: {} },
  };
  const notes = new Notes();
  const layoutFor = rememberingLayouts((names, declared) => layoutOf(names, columns, declared));
  let line = 0;
  const surroundings: Surroundings = {
    dateOrder,
    sawDate: (order, value) => void (out.dates[order] ??= { line, value: String(value) }),
    note: (kind, table, message, value) =>
      notes.add(
        kind,
        table,
        message,
        `${place} ${counted(line)}${value === undefined ? "" : `: ${quoted(value)}`}`,
      ),
  };

  function add(record: unknown) {
    if (!isObject(record)) throw new BadRow(`this is ${quoted(record)}, not a record`);
    const layout = layoutFor(record);
    const { table, fields } = layout;
    if (table === undefined) {
      out.strange ??= Object.keys(record);
      throw new BadRow("this is not a business, review, user, tip or check-in");
    }
    out.recognised++;
    if (table === "photos") return notes.add("skipped", null, "Photo records are not used");
    const cells = new Cells(record, layout, table, surroundings);
    out.synthetic ||= cells.flag("synthetic") === true;
    if (table === "businesses") {
      const business = readBusiness(cells, cells.id(fields.business_id ? "business_id" : "id") ?? null);
      if (!cells.raw("business_id") && !business.id && !business.name && !business.categories)
        throw new BadRow("the business has no id and no name");
      out.businesses.push(business);
    } else if (table === "users") {
      out.users.push(readUser(cells, cells.id(fields.user_id ? "user_id" : "id") ?? null));
    } else if (table === "checkins") {
      out.checkins.push(readCheckin(cells, cells.id("business_id") ?? null));
    } else {
      const userId = cells.id("user_id") ?? null;
      const business =
        layout.business && readBusiness(new Cells(record, layout.business, "businesses", surroundings), null);
      const businessId =
        (business && !fields.business_id ? idFromName(business) : cells.id("business_id")) ?? null;
      if (table === "reviews") out.reviews.push(readReview(cells, businessId, userId));
      else out.tips.push(readTip(cells, businessId, userId));
      if (business && businessId) out.joined.businesses.push({ ...business, id: businessId });
      if (layout.user && userId)
        out.joined.users.push(readUser(new Cells(record, layout.user, "users", surroundings), userId));
    }
    out.records++;
  }

  function attempt(work: () => void) {
    try {
      work();
    } catch (error) {
      out.faults.push({ line, cause: causeOf(error) });
    }
  }

  parseBatch(batch, {
    note: (kind, message) => surroundings.note(kind, null, message),
    visit(at, read) {
      line = at;
      attempt(() => {
        for (const record of read())
          attempt(() => add(partition && isObject(record) ? { ...record, ...partition } : record));
      });
    },
  });
  out.notes = notes.list();
  if (out.dates.either && !dateOrder) out.guessed = task;
  return out;
}
