import { Growing } from "@/lib/build/store/growing";
import type { Review } from "@/lib/formats/records/review";
import { repairText } from "@/lib/text/repair";
import { Chains } from "./chains";
import { areVersions, isLasting, isOutdone, isRowNumber, isSameTime, isSerial } from "./versions";

/** How a review that comes now stands to the stored one that it repeats. */
export interface Repeat {
  row: number;
  stored: Review;
  version: "same" | "newer" | "older";
}

/** An upgraded database holds its texts as they were before mending. */
const wordingOf = (review: Review) => repairText(review[8]);

const contentOf = (review: Review) => `${review[3]} ${review[4]?.slice(0, 10)} ${wordingOf(review)}`;

/** An id that this many different reviews have tells none of them apart. */
const MAX_SHARING = 100;

/** Finds, among the reviews that a database held before an addition, the one that a review repeats. */
export class EarlierReviews {
  private readonly byId = new Chains();
  private readonly byContent = new Chains();
  /** By row. These spare most candidates a visit to the database. */
  private readonly lasting = new Growing(Uint8Array);
  private readonly businessIds: (string | null)[] = [null];
  private readonly interned = new Map<string | null, string | null>();
  /** The last file that repeated each row. A row answers for one review of a file, so equal ones stay as many. */
  private readonly metIn = new Growing(Uint32Array);
  /** By the first row of some content: the first that this file has not repeated. */
  private readonly unmet = new Map<number, number>();
  /** The rows that this file has repeated under their own row number, which it may do twice. */
  private readonly metByNumber = new Set<number>();
  private file = 0;

  constructor(
    private readonly storedAt: (row: number) => Review,
    private readonly isOneBusiness: (a: string, b: string) => boolean,
  ) {}

  remember(row: number, review: Review) {
    const [id, businessId] = review;
    if (id !== null) this.byId.add(id, row);
    this.byContent.add(contentOf(review), row);
    this.lasting.set(row, Number(isLasting(id)));
    if (!this.interned.has(businessId)) this.interned.set(businessId, businessId);
    this.businessIds[row] = this.interned.get(businessId) ?? null;
  }

  startFile() {
    this.file++;
    this.unmet.clear();
    this.metByNumber.clear();
  }

  find(review: Review): Repeat | undefined {
    const sharing = this.sharingId(review);
    const repeat =
      this.copyById(review, sharing) ??
      this.copyByContent(review, sharing.length > 1) ??
      this.edited(review, sharing);
    if (repeat) this.metIn.set(repeat.row, this.file);
    return repeat;
  }

  private isMet(row: number) {
    return this.metIn.values[row] === this.file;
  }

  private fitsBusiness(row: number, [, businessId]: Review) {
    const known = this.businessIds[row];
    return known === null || businessId === null || this.isOneBusiness(known, businessId);
  }

  private sharingId([id]: Review) {
    const rows: number[] = [];
    for (let row = id === null ? 0 : this.byId.first(id); row !== 0; row = this.byId.next(row))
      if (rows.push(row) === MAX_SHARING) break;
    return rows.map((row) => ({ row, stored: this.storedAt(row) }));
  }

  private copyById(review: Review, sharing: Omit<Repeat, "version">[]): Repeat | undefined {
    const [id, , , stars, date] = review;
    if (id === null) return undefined;
    const copy = sharing.find(
      ({ row, stored }) =>
        (!isRowNumber(id) || !this.isMet(row) || this.metByNumber.has(row)) &&
        stored[3] === stars &&
        wordingOf(stored) === wordingOf(review) &&
        (!isSerial(id) || (this.fitsBusiness(row, review) && isSameTime(stored[4], date))),
    );
    if (copy && isRowNumber(id)) this.metByNumber.add(copy.row);
    return copy && { ...copy, version: "same" };
  }

  private copyByContent(review: Review, shared: boolean): Repeat | undefined {
    const [id, , author, , date] = review;
    const first = this.byContent.first(contentOf(review));
    if (first === 0) return undefined;
    let row = this.unmet.get(first) ?? first;
    while (row !== 0 && this.isMet(row)) this.unmet.set(first, (row = this.byContent.next(row)));
    for (const hasId = isLasting(id) && !shared; row !== 0; row = this.byContent.next(row)) {
      if (this.isMet(row) || (hasId && this.lasting.values[row]) || !this.fitsBusiness(row, review)) continue;
      const stored = this.storedAt(row);
      const fitsAuthor = author === null || stored[2] === null || author === stored[2];
      if (fitsAuthor && isSameTime(stored[4], date)) return { row, stored, version: "same" };
    }
    return undefined;
  }

  private edited(review: Review, sharing: Omit<Repeat, "version">[]): Repeat | undefined {
    const [id, , author] = review;
    if (id === null) return undefined;
    const other = sharing.find(
      ({ row, stored }) =>
        this.fitsBusiness(row, review) && areVersions(id, stored, review, sharing.length > 1),
    );
    if (!other) return undefined;
    if (!this.isMet(other.row))
      return { ...other, version: isOutdone(other.stored, review) ? "older" : "newer" };
    // As in any one file, a second review under an id is a version of the first only if its author says so.
    return author === null ? undefined : { ...other, version: "older" };
  }
}
