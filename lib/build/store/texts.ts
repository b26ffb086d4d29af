import type { Statement } from "better-sqlite3";
import { COLUMNS, type ColumnName, type Dataset } from "@/lib/corpus/dataset";
import type { NumberArray } from "@/lib/corpus/shared-cache";
import type { Notes } from "@/lib/formats/notes";
import type { Review, Tip } from "@/lib/formats/records/review";
import { secondsOf } from "@/lib/formats/values/dates";
import { Growing } from "./growing";
import { Ids } from "./ids";

const capped = (value: number) => Math.max(0, Math.min(value, 0xffff));
const votes = (count: number | null) => capped((count ?? -1) + 1);
const day = (date: string | null) => (date === null ? 0 : Math.floor(secondsOf(date) / 86_400));

/** Writes reviews and tips and their columns. */
export class TextStore {
  readonly count = { reviews: 0, tips: 0 };
  private before = { ...this.count };
  private readonly seen = { reviews: new Ids(), tips: new Ids() };
  private readonly tipUsers = new Growing(Uint32Array);
  private readonly columns = Object.fromEntries(
    Object.entries(COLUMNS).map(([name, Type]) => [name, new Growing<NumberArray>(Type)]),
  ) as Record<ColumnName, Growing<NumberArray>>;
  private readonly sql: Record<"review" | "tip" | "same", Statement>;

  constructor(
    private readonly dataset: Dataset,
    private readonly notes: Notes,
    private readonly businesses: Ids,
    private readonly users: Ids,
  ) {
    const { sqlite } = dataset;
    this.sql = {
      review: sqlite.prepare("INSERT INTO reviews VALUES (?,?,?,?,?,?,?,?,?,?)"),
      tip: sqlite.prepare("INSERT INTO tips VALUES (?,?,?,?,?,?)"),
      same: sqlite.prepare("SELECT business_id, user_id, stars, text FROM reviews WHERE row = ?").raw(),
    };
  }

  startFile() {
    this.before = { ...this.count };
  }

  /** Without an id, equal rows in one file may be distinct (Yelp's tips have some); in two files they are copies. */
  private inEarlierFile(table: "reviews" | "tips", content: unknown[]): boolean {
    const ids = this.seen[table];
    const number = ids.number(content.join("\n"));
    const first = ids.row(number);
    if (first === 0) ids.place(number, this.count[table] + 1);
    if (first === 0 || first > this.before[table]) return false;
    this.notes.add("merged", table, "Rows that an earlier file also holds were loaded once");
    return true;
  }

  private isRepeat([id, businessId, userId, stars, date, , , , text]: Review): boolean {
    if (id === null) {
      return (
        (businessId ?? userId) !== null &&
        this.inEarlierFile("reviews", [businessId, userId, stars, date, text])
      );
    }
    const ids = this.seen.reviews;
    const number = ids.number(id);
    if (ids.row(number) === 0) {
      ids.place(number, this.count.reviews + 1);
      return false;
    }
    const first = this.sql.same.get(ids.row(number)) as unknown[];
    if (first[2] === stars && first[3] === text) {
      this.notes.add("merged", "reviews", "Rows that repeat an id were merged", id);
    } else if (businessId && userId && first[0] === businessId && first[1] === userId) {
      this.notes.add("merged", "reviews", "Other versions of one review gave way to the first", id);
    } else {
      this.notes.add("warning", "reviews", "Different reviews that share an id were all kept", id);
      return false;
    }
    return true;
  }

  /** Says whether it was kept. One that repeats another is not. */
  addReview(review: Review): boolean {
    if (this.isRepeat(review)) return false;
    const [id, businessId, userId, stars, date, useful, funny, cool, text] = review;
    const row = ++this.count.reviews;
    this.sql.review.run(row, id, businessId, userId, stars, date, useful, funny, cool, text);
    const { columns } = this;
    columns["review.business"].set(row, this.businesses.number(businessId));
    columns["review.user"].set(row, this.users.number(userId));
    columns["review.stars"].set(row, stars);
    columns["review.day"].set(row, day(date));
    columns["review.length"].set(row, capped(text.length));
    columns["review.useful"].set(row, votes(useful));
    columns["review.funny"].set(row, votes(funny));
    columns["review.cool"].set(row, votes(cool));
    return true;
  }

  addTip([businessId, userId, date, compliments, text]: Tip): boolean {
    if (this.inEarlierFile("tips", [businessId, userId, date, text])) return false;
    const row = ++this.count.tips;
    this.sql.tip.run(row, businessId, userId, date, compliments, text);
    this.columns["tip.business"].set(row, this.businesses.number(businessId));
    this.columns["tip.day"].set(row, day(date));
    this.tipUsers.set(row, this.users.number(userId));
    return true;
  }

  /** Stores the columns, and counts the rows whose business or author is not in the data. */
  finish() {
    const column = (name: ColumnName) =>
      this.columns[name].upTo(name.startsWith("tip") ? this.count.tips : this.count.reviews);
    const unjoined = {
      reviews: {
        business: this.businesses.link(column("review.business") as Uint32Array),
        author: this.users.link(column("review.user") as Uint32Array),
      },
      tips: {
        business: this.businesses.link(column("tip.business") as Uint32Array),
        author: this.users.link(this.tipUsers.upTo(this.count.tips)),
      },
    };
    for (const name of Object.keys(COLUMNS) as ColumnName[]) this.dataset.putArray(name, column(name));
    return unjoined;
  }
}
