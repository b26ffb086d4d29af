import type { IngestReport, Table } from "@/db/report";
import { EarlierReviews } from "@/lib/build/add/earlier-reviews";
import { storedBusinesses, visitRows } from "@/lib/build/add/stored-rows";
import type { Dataset } from "@/lib/corpus/dataset";
import { allRows, union } from "@/lib/corpus/rows";
import type { TextKind } from "@/lib/corpus/words/stream";
import type { Notes } from "@/lib/formats/notes";
import type { Business } from "@/lib/formats/records/business";
import type { Prepared } from "@/lib/formats/records/prepare";
import type { Review } from "@/lib/formats/records/review";
import type { User } from "@/lib/formats/records/user";
import { counted } from "@/lib/runtime/wording";
import { beginBulkLoad } from "./bulk";
import { BusinessStore } from "./businesses/business-store";
import { businessNamed, ReviewedBusinesses } from "./businesses/reviewed";
import { CheckinStore } from "./checkins";
import { Provenance } from "./provenance";
import { TextStore } from "./texts";
import { UserStore } from "./users";
import { OF_WHOLE } from "./whole-notes";
import { indexBusinesses } from "./words/business-index";
import type { ReadTexts } from "./words/read-texts";
import { WordStore } from "./words/word-store";

export type Storable = Prepared & { read: Record<TextKind, ReadTexts> };

/** Fills a new database, or the copy of one, with prepared rows, in one transaction. */
export class Store {
  private readonly businesses: BusinessStore;
  private readonly users: UserStore;
  private readonly texts: TextStore;
  private readonly checkins: CheckinStore;
  private readonly words: WordStore;
  private readonly reviewed: ReviewedBusinesses;
  private readonly provenance = new Provenance();
  private readonly owner?: Business;
  private earlier?: IngestReport;
  /** These two are of the files being read, whatever the database held before. */
  private elsewhere = false;
  private businessFile = false;

  constructor(
    private readonly dataset: Dataset,
    private readonly notes: Notes,
    /** The name of the business whose reviews do not name it. */
    owner?: string,
  ) {
    this.owner = owner === undefined ? undefined : businessNamed(owner);
    beginBulkLoad(dataset.sqlite);
    this.businesses = new BusinessStore(dataset, notes);
    this.reviewed = new ReviewedBusinesses(dataset, this.businesses, notes, owner);
    this.users = new UserStore(dataset, notes);
    this.texts = new TextStore(dataset, notes, this.businesses.ids, this.users.ids);
    this.words = new WordStore(dataset);
    this.checkins = new CheckinStore(dataset, notes, this.businesses.ids);
  }

  /** Goes on from what `stored` holds, of which the database must be a copy. */
  async resume(stored: Dataset) {
    const { texts, reviewed, users } = this;
    this.earlier = stored.report;
    this.provenance.resume(stored);
    reviewed.resume(storedBusinesses(stored));
    await visitRows<User>(stored, "users", (row, user) => users.resume(row, user));
    await texts.resume(
      stored,
      new EarlierReviews(
        (row) => texts.reviewAt(row),
        (a, b) => reviewed.areOne(a, b),
      ),
    );
    this.checkins.resume();
    this.words.resume(stored);
  }

  /** How the reviews that were read stand to the earlier ones, and the rows that are new or replaced. */
  changes() {
    const { repeated, replaced, count } = this.texts;
    const added = allRows(count.reviews).subarray(this.earlier?.rows.reviews);
    return {
      repeated,
      replaced: replaced.size,
      rows: union([Uint32Array.from(replaced.keys()).sort(), added]),
    };
  }

  startFile(name: string) {
    this.provenance.startFile(name);
    this.texts.startFile();
    this.checkins.startFile();
  }

  private owned(review: Review): Review {
    if (this.owner === undefined) return review;
    const [id, businessId, ...rest] = review;
    if (businessId !== null) return review;
    this.reviewed.addNamed(this.owner);
    return [id, this.owner.id, ...rest];
  }

  add(prepared: Storable) {
    this.provenance.add(prepared);
    for (const business of prepared.businesses) this.businesses.add(business);
    for (const business of prepared.joined.businesses) this.businesses.add(business, true);
    for (const business of prepared.named) this.reviewed.addNamed(business);
    for (const user of prepared.users) this.users.add(user);
    for (const user of prepared.joined.users) this.users.add(user, true);
    const reviews = prepared.reviews.map((review) => this.texts.addReview(this.owned(review)));
    const tips = prepared.tips.map((tip) => this.texts.addTip(tip));
    for (const checkin of prepared.checkins) this.checkins.add(checkin);
    this.elsewhere ||= prepared.elsewhere;
    // Google describes each location in a file of its own, which says nothing of the others.
    this.businessFile ||= prepared.readings.some(
      ({ table, fields }) => table === "businesses" && !fields.resource,
    );
    this.words.add("review", prepared.read.review, reviews);
    this.words.add("tip", prepared.read.tip, tips);
  }

  async finish(): Promise<Pick<IngestReport, "synthetic" | "elsewhere" | "rows" | "visits">> {
    const { businesses, users, texts, checkins, notes } = this;
    const { reviewed, earlier } = this;
    const described = businesses.count > 0;
    // Yelp's own ids have a business file, which the pages ask for.
    const fromIds = this.elsewhere && !this.businessFile;
    if (fromIds) reviewed.makeFromIds(texts.businessIds);
    reviewed.joinByName(described);
    const elsewhere = this.elsewhere || earlier?.elsewhere === true;
    reviewed.nameByIds(fromIds);
    if (elsewhere && (businesses.count === 0 || earlier))
      notes.add("warning", "reviews", OF_WHOLE.unowned, undefined, texts.unowned);
    const { reviews, tips } = texts.finish();
    businesses.finish();
    const missing = (table: Table, message: string, count: number) =>
      notes.add("unjoined", table, message, undefined, count);
    // Other sites' reviews seldom come with a table of authors or businesses, and lack nothing by that.
    if (!elsewhere || businesses.count > 0) missing("reviews", OF_WHOLE.noBusiness, reviews.business);
    if (!elsewhere || users.count > 0) missing("reviews", OF_WHOLE.noAuthor, reviews.author);
    missing("tips", OF_WHOLE.noBusiness, tips.business);
    missing("tips", OF_WHOLE.noAuthor, tips.author);
    missing("checkins", OF_WHOLE.noBusiness, checkins.finish());
    if (businesses.count > 0 && reviews.business > texts.count.reviews / 2) {
      const joined = `${counted(texts.count.reviews - reviews.business)} of ${counted(texts.count.reviews)}`;
      notes.add("warning", "reviews", `${joined} ${OF_WHOLE.fewJoined}`, undefined, reviews.business);
    }
    const { sqlite } = this.dataset;
    await indexBusinesses(sqlite);
    await this.words.replaceReviews(texts.replaced);
    await this.words.finish();
    sqlite.exec("COMMIT");
    return {
      synthetic: this.provenance.synthetic,
      elsewhere,
      rows: {
        businesses: businesses.count,
        reviews: texts.count.reviews,
        users: users.count,
        tips: texts.count.tips,
        checkins: checkins.count,
      },
      visits: checkins.visits,
    };
  }
}
