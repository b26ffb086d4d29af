import type { IngestReport, Table } from "@/db/report";
import type { Dataset } from "@/lib/corpus/dataset";
import type { TextKind } from "@/lib/corpus/words/stream";
import type { Notes } from "@/lib/formats/notes";
import type { Prepared } from "@/lib/formats/records/prepare";
import type { Review } from "@/lib/formats/records/review";
import { counted } from "@/lib/runtime/wording";
import { beginBulkLoad } from "./bulk";
import { BusinessStore } from "./businesses";
import { CheckinStore } from "./checkins";
import { businessNamed, ReviewedBusinesses } from "./reviewed";
import { TextStore } from "./texts";
import { UserStore } from "./users";
import { indexBusinesses } from "./words/business-index";
import type { ReadTexts } from "./words/read-texts";
import type { ReviewIndexer } from "./words/review-indexer";
import { WordStore } from "./words/word-store";

export type Storable = Prepared & { read: Record<TextKind, ReadTexts> };

/** Fills a new database with prepared rows, in one transaction. */
export class Store {
  private readonly businesses: BusinessStore;
  private readonly users: UserStore;
  private readonly texts: TextStore;
  private readonly checkins: CheckinStore;
  private readonly words: WordStore;
  private readonly reviewed: ReviewedBusinesses;
  private synthetic = false;
  private elsewhere = false;
  private businessFile = false;
  private unowned = 0;

  constructor(
    private readonly dataset: Dataset,
    private readonly notes: Notes,
    indexer: ReviewIndexer,
    /** The name of the business whose reviews do not name it. */
    private readonly owner?: string,
  ) {
    beginBulkLoad(dataset.sqlite);
    this.businesses = new BusinessStore(dataset, notes);
    this.reviewed = new ReviewedBusinesses(dataset, this.businesses, notes);
    this.users = new UserStore(dataset, notes);
    this.texts = new TextStore(dataset, notes, this.businesses.ids, this.users.ids);
    this.words = new WordStore(dataset, indexer);
    this.checkins = new CheckinStore(dataset, notes, this.businesses.ids);
  }

  startFile() {
    this.texts.startFile();
    this.checkins.startFile();
  }

  private owned(review: Review): Review {
    const [id, businessId, ...rest] = review;
    if (businessId !== null) return review;
    if (this.owner === undefined) return (this.unowned++, review);
    const business = businessNamed(this.owner);
    this.reviewed.addNamed(business);
    return [id, business.id, ...rest];
  }

  async add(prepared: Storable) {
    for (const business of prepared.businesses) this.businesses.add(business);
    for (const business of prepared.joined.businesses) this.businesses.add(business, true);
    for (const business of prepared.named) this.reviewed.addNamed(business);
    for (const user of prepared.users) this.users.add(user);
    for (const user of prepared.joined.users) this.users.add(user, true);
    const reviews = prepared.reviews.map((review) => this.texts.addReview(this.owned(review)));
    const tips = prepared.tips.map((tip) => this.texts.addTip(tip));
    for (const checkin of prepared.checkins) this.checkins.add(checkin);
    this.synthetic ||= prepared.synthetic;
    this.elsewhere ||= prepared.elsewhere;
    // Google describes each location in a file of its own, which says nothing of the others.
    this.businessFile ||= prepared.readings.some(
      ({ table, fields }) => table === "businesses" && !fields.resource,
    );
    await this.words.add("review", prepared.read.review, reviews);
    await this.words.add("tip", prepared.read.tip, tips);
    if (reviews.length === 0) this.words.pause();
  }

  async finish(): Promise<Pick<IngestReport, "synthetic" | "elsewhere" | "rows" | "visits">> {
    const { businesses, users, texts, checkins, notes } = this;
    this.reviewed.joinByName();
    // Yelp's own ids have a business file, which the pages ask for.
    if (this.elsewhere && !this.businessFile) this.reviewed.makeFromIds(this.owner);
    const unowned =
      "Reviews name no business. If they are of one, pass --business NAME, or else --column business_name=NAME";
    if (this.elsewhere && businesses.count === 0)
      notes.add("warning", "reviews", unowned, undefined, this.unowned);
    const { reviews, tips } = texts.finish();
    businesses.finish();
    const missing = (table: Table, what: string, count: number) =>
      notes.add("unjoined", table, `Rows whose ${what} is not in the data were kept`, undefined, count);
    // Other sites' reviews seldom come with a table of authors or businesses, and lack nothing by that.
    if (!this.elsewhere || businesses.count > 0) missing("reviews", "business", reviews.business);
    if (!this.elsewhere || users.count > 0) missing("reviews", "author", reviews.author);
    missing("tips", "business", tips.business);
    missing("tips", "author", tips.author);
    missing("checkins", "business", checkins.finish());
    if (businesses.count > 0 && reviews.business > texts.count.reviews / 2) {
      const joined = `${counted(texts.count.reviews - reviews.business)} of ${counted(texts.count.reviews)}`;
      const message = `${joined} reviews find their business, so the files are probably from two releases or two samples`;
      notes.add("warning", "reviews", message, undefined, reviews.business);
    }
    const { sqlite } = this.dataset;
    await indexBusinesses(sqlite);
    await this.words.finish();
    sqlite.exec("COMMIT");
    return {
      synthetic: this.synthetic,
      elsewhere: this.elsewhere,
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
