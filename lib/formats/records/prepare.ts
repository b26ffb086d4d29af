import type { IngestNote } from "@/db/report";
import type { Batch, DataFile, Fault, RawRecord } from "@/lib/formats/batch";
import type { Layout } from "@/lib/formats/columns/layout";
import { plannedLayouts, recordIn, type Plan } from "@/lib/formats/columns/plan";
import { readingOf, type Reading } from "@/lib/formats/columns/reading";
import { Notes } from "@/lib/formats/notes";
import type { DateOrder } from "@/lib/formats/values/dates";
import { isBlank, isObject, toNumber } from "@/lib/formats/values/plain";
import type { RatingCounts } from "@/lib/formats/values/ratings";
import { counted, quoted } from "@/lib/runtime/wording";
import { readBusiness, type Business } from "./business";
import { BadRating, BadRow, causeOf, Cells, isYelpId, type Surroundings } from "./cells";
import { readCheckin, type Checkin } from "./checkin";
import { idFromName, idsInResource } from "./identity";
import { parseBatch } from "./parse";
import { readReview, readTip, type Review, type Tip } from "./review";
import { readUser, type User } from "./user";

export interface Task {
  batch: Batch;
  /** A position's start in messages, such as "review.json, line". */
  place: string;
  partition?: DataFile["partition"];
  plan: Plan;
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
  /** The businesses that reviews know by name only. Their ids are made from their names. */
  named: Business[];
  /** Records that were loaded, and records of a known kind, loaded or not. */
  records: number;
  recognised: number;
  /** The first record of no known kind. */
  strange?: RawRecord;
  /** Handed back when a date was read month first for want of an order, so that it can be done again. */
  guessed?: Task;
  /** Whether any record is the demo's, and whether any is not. */
  synthetic: boolean;
  real: boolean;
  /** True when a review's business is not one of the Yelp Open Dataset's. */
  elsewhere: boolean;
  faults: (Fault & { ofRating: boolean })[];
  readings: Reading[];
  ratings: RatingCounts;
  notes: IngestNote[];
  /** The first date of each kind whose day and month are both numbers. */
  dates: Partial<Record<DateOrder | "either", { line: number; value: string }>>;
}

const TOTAL = /^(grand |sub)?(totals?|sum|average|mean):?$/i;

/** A spreadsheet's last row: a word such as "Total", then only numbers and gaps. */
function isTotal(record: RawRecord, { fields }: Layout): boolean {
  const cells = Object.entries(record).filter(([, cell]) => !isBlank(cell));
  const [column, label] = cells[0] ?? [];
  if (typeof label !== "string" || !TOTAL.test(label.trim()) || column === fields.stars) return false;
  const rating = toNumber(record[fields.stars ?? ""], false);
  if (column === fields.text && Number.isInteger(rating) && rating <= 5) return false;
  const gaps = cells.length < Object.keys(record).length || column === fields.text;
  return gaps && cells.slice(1).every(([, cell]) => !Number.isNaN(toNumber(cell, false)));
}

const OF_A_REVIEW = ["review_id", "user_id", "stars", "text", "date"] as const;

/** Parses and normalises a batch. It touches nothing else, so any thread can run it. */
export function prepare(task: Task): Prepared {
  const { batch, place, plan, dateOrder } = task;
  const out: Prepared = {
    ...{ businesses: [], reviews: [], users: [], tips: [], checkins: [] },
    ...{ joined: { businesses: [], users: [] }, named: [], records: 0, recognised: 0 },
    ...{
      synthetic: false,
      real: false,
      elsewhere: false,
      faults: [],
      readings: [],
      ratings: new Map(),
      notes: [],
      dates: {},
    },
  };
  const notes = new Notes();
  const layoutFor = plannedLayouts(plan);
  const accounted = new Set<Layout>();
  let line = 0;
  const surroundings: Surroundings = {
    dateOrder,
    scale: plan.scale,
    escapes: plan.escapes,
    sawRating: (value) => void out.ratings.set(value, (out.ratings.get(value) ?? 0) + 1),
    sawDate: (order, value) => void (out.dates[order] ??= { line, value: String(value) }),
    note: (kind, table, message, value) =>
      notes.add(
        kind,
        table,
        message,
        `${place} ${counted(line)}${value === undefined ? "" : `: ${quoted(value)}`}`,
      ),
  };

  function addText(table: "reviews" | "tips", record: RawRecord, layout: Layout, cells: Cells) {
    const userId = cells.id("user_id") ?? null;
    const business =
      layout.business && readBusiness(new Cells(record, layout.business, "businesses", surroundings), null);
    const hasId = layout.fields.business_id !== undefined || layout.fields.resource !== undefined;
    const given = cells.id("business_id") ?? idsInResource(cells).business;
    const businessId = (hasId ? given : business && idFromName(business)) ?? null;
    if (business && businessId && OF_A_REVIEW.every((field) => isBlank(cells.raw(field)))) {
      surroundings.note(
        "skipped",
        table,
        "Joined rows that hold only a business were loaded as that business",
      );
    } else if (table === "reviews") {
      out.reviews.push(readReview(cells, businessId, userId));
      out.elsewhere ||= given ? !isYelpId(given) : !hasId;
    } else out.tips.push(readTip(cells, businessId, userId));
    if (business && businessId)
      (hasId ? out.joined.businesses : out.named).push({ ...business, id: businessId });
    if (layout.user && userId)
      out.joined.users.push(readUser(new Cells(record, layout.user, "users", surroundings), userId));
  }

  function add(value: unknown) {
    if (!isObject(value)) throw new BadRow(`this is ${quoted(value)}, not a record`);
    const record = recordIn(task, value);
    const layout = layoutFor(record);
    const { table, fields } = layout;
    if (table === undefined) {
      out.strange ??= record;
      throw new BadRow("this is not a business, review, user, tip or check-in");
    }
    out.recognised++;
    if (table === "photos") return notes.add("skipped", null, "Photo records are not used");
    if (batch.kind === "cells" && isTotal(record, layout))
      return surroundings.note("skipped", table, "Rows of totals were passed over");
    if (!accounted.has(layout)) out.readings.push(readingOf(table, Object.keys(record), layout));
    accounted.add(layout);
    const cells = new Cells(record, layout, table, surroundings);
    out[cells.flag("synthetic") ? "synthetic" : "real"] = true;
    if (table === "businesses") {
      const id = cells.id(fields.business_id ? "business_id" : "id") ?? idsInResource(cells).business;
      const business = readBusiness(cells, id ?? null);
      if (!cells.raw("business_id") && !business.id && !business.name && !business.categories)
        throw new BadRow("the business has no id and no name");
      out.businesses.push(business);
    } else if (table === "users") {
      out.users.push(readUser(cells, cells.id(fields.user_id ? "user_id" : "id") ?? null));
    } else if (table === "checkins") {
      out.checkins.push(readCheckin(cells, cells.id("business_id") ?? null));
    } else addText(table, record, layout, cells);
    out.records++;
  }

  function attempt(work: () => void) {
    try {
      work();
    } catch (error) {
      out.faults.push({ line, cause: causeOf(error), ofRating: error instanceof BadRating });
    }
  }

  parseBatch(batch, {
    note: (kind, message) => surroundings.note(kind, null, message),
    visit(at, read) {
      line = at;
      attempt(() => {
        for (const record of read()) attempt(() => add(record));
      });
    },
  });
  out.notes = notes.list();
  if (out.dates.either && !dateOrder) out.guessed = task;
  return out;
}
