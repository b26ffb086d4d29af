import type { Statement } from "better-sqlite3";
import type { EarlierReviews, Repeat } from "@/lib/build/add/earlier-reviews";
import { visitRows } from "@/lib/build/add/stored-rows";
import { isLasting, isRowNumber } from "@/lib/build/add/versions";
import { COLUMNS, type ColumnName, type Dataset } from "@/lib/corpus/dataset";
import type { NumberArray } from "@/lib/corpus/shared-cache";
import type { Notes } from "@/lib/formats/notes";
import { textOfReview, type Review, type Tip } from "@/lib/formats/records/review";
import { secondsOf } from "@/lib/formats/values/dates";
import { repairText } from "@/lib/text/repair";
import { Growing } from "./growing";
import { Ids } from "./ids";

const capped = (value: number) => Math.max(0, Math.min(value, 0xffff));
const votes = (count: number | null) => capped((count ?? -1) + 1);
const day = (date: string | null) => (date === null ? 0 : Math.floor(secondsOf(date) / 86_400));

/** Writes reviews and tips and their columns. */
export class TextStore {
  readonly count = { reviews: 0, tips: 0 };
  /** How many reviews the database already held, and the new text of each that an edited version replaced. */
  repeated = 0;
  readonly replaced = new Map<number, string>();
  /** Those of the reviews that this load has written. */
  readonly businessIds: string[] = [];
  private readonly written = new Growing(Uint8Array);
  private earlier?: EarlierReviews;
  private before = { ...this.count };
  private readonly seen = { reviews: new Ids(), tips: new Ids() };
  private readonly tipUsers = new Growing(Uint32Array);
  private readonly columns = Object.fromEntries(
    Object.entries(COLUMNS).map(([name, Type]) => [name, new Growing<NumberArray>(Type)]),
  ) as Record<ColumnName, Growing<NumberArray>>;
  private readonly sql: Record<"review" | "merged" | "tip" | "stored", Statement>;

  constructor(
    private readonly dataset: Dataset,
    private readonly notes: Notes,
    private readonly businesses: Ids,
    private readonly users: Ids,
  ) {
    const { sqlite } = dataset;
    this.sql = {
      review: sqlite.prepare("INSERT INTO reviews VALUES (?,?,?,?,?,?,?,?,?,?)"),
      merged: sqlite.prepare("REPLACE INTO reviews VALUES (?,?,?,?,?,?,?,?,?,?)"),
      tip: sqlite.prepare("INSERT INTO tips VALUES (?,?,?,?,?,?)"),
      stored: sqlite.prepare("SELECT * FROM reviews WHERE row = ?").raw(),
    };
  }

  reviewAt(row: number): Review {
    return (this.sql.stored.get(row) as unknown[]).slice(1) as unknown as Review;
  }

  /** Takes note of the reviews and tips that the database already holds, so that they are linked afresh. */
  async resume(stored: Dataset, earlier: EarlierReviews) {
    this.earlier = earlier;
    await visitRows<Review>(stored, "reviews", (row, review) => {
      earlier.remember(row, review);
      this.setReviewColumns((this.count.reviews = row), review);
    });
    await visitRows<Tip>(stored, "tips", (row, tip) => {
      const [businessId, userId, date, , text] = tip;
      const content = [businessId, userId, date, repairText(text)];
      this.seen.tips.place(this.seen.tips.number(content.join("\n")), row);
      this.setTipColumns((this.count.tips = row), tip);
    });
  }

  startFile() {
    this.earlier?.startFile();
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
    const [, firstBusiness, firstUser, firstStars, firstDate, , , , firstText] = this.reviewAt(
      ids.row(number),
    );
    const mayBeOne = !isRowNumber(id) || (firstBusiness === businessId && firstDate === date);
    if (mayBeOne && firstStars === stars && firstText === text) {
      this.notes.add("merged", "reviews", "Rows that repeat an id were merged", id);
    } else if (mayBeOne && businessId && userId && firstBusiness === businessId && firstUser === userId) {
      this.notes.add("merged", "reviews", "Other versions of one review gave way to the first", id);
    } else {
      this.notes.add("warning", "reviews", "Different reviews that share an id were all kept", id);
      return false;
    }
    return true;
  }

  /** The stored review gains what it lacked, and gives way to a newer version. */
  private mergeInto({ row, stored, version }: Repeat, review: Review) {
    this.repeated++;
    const example = review[0] ?? undefined;
    if (version === "older") {
      const message = "Reviews that came again in an older or shortened version stayed as they were";
      return this.notes.add("chosen", "reviews", message, example);
    }
    const [kept, other] = version === "newer" ? [review, stored] : [stored, review];
    const merged = kept.map((value, at) => value ?? other[at]);
    if (!isLasting(stored[0]) && isLasting(review[0])) merged[0] = review[0];
    if (merged.some((value, at) => value !== stored[at]))
      this.write("merged", row, merged as unknown as Review);
    if (version === "same") return;
    this.replaced.set(row, textOfReview(review));
    this.notes.add(
      "chosen",
      "reviews",
      "Reviews that came again edited were replaced by the new version",
      example,
    );
  }

  /** Says whether it became a new row. One that repeats another does not. */
  addReview(review: Review): boolean {
    const repeat = this.earlier?.find(review);
    if (repeat) this.mergeInto(repeat, review);
    if (repeat || this.isRepeat(review)) return false;
    this.write("review", ++this.count.reviews, review);
    return true;
  }

  private write(as: "review" | "merged", row: number, review: Review) {
    this.sql[as].run(row, ...review);
    this.setReviewColumns(row, review);
    const business = this.columns["review.business"].values[row];
    if (review[1] === null || this.written.values[business]) return;
    this.written.set(business, 1);
    this.businessIds.push(review[1]);
  }

  private setReviewColumns(
    row: number,
    [, businessId, userId, stars, date, useful, funny, cool, text]: Review,
  ) {
    const { columns } = this;
    columns["review.business"].set(row, this.businesses.number(businessId));
    columns["review.user"].set(row, this.users.number(userId));
    columns["review.stars"].set(row, stars);
    columns["review.day"].set(row, day(date));
    columns["review.length"].set(row, capped(text.length));
    columns["review.useful"].set(row, votes(useful));
    columns["review.funny"].set(row, votes(funny));
    columns["review.cool"].set(row, votes(cool));
  }

  addTip(tip: Tip): boolean {
    const [businessId, userId, date, , text] = tip;
    if (this.inEarlierFile("tips", [businessId, userId, date, text])) return false;
    const row = ++this.count.tips;
    this.sql.tip.run(row, ...tip);
    this.setTipColumns(row, tip);
    return true;
  }

  private setTipColumns(row: number, [businessId, userId, date]: Tip) {
    this.columns["tip.business"].set(row, this.businesses.number(businessId));
    this.columns["tip.day"].set(row, day(date));
    this.tipUsers.set(row, this.users.number(userId));
  }

  /** How many reviews name no business. It holds only until `finish` links them. */
  get unowned(): number {
    const numbers = this.columns["review.business"].upTo(this.count.reviews) as Uint32Array;
    return numbers.reduce((count, number) => count + Number(number === 0), -1);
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
