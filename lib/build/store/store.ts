import type { IngestReport, Table } from "@/db/report";
import type { Dataset } from "@/lib/corpus/dataset";
import type { Notes } from "@/lib/formats/notes";
import type { Prepared } from "@/lib/formats/records/prepare";
import { counted } from "@/lib/runtime/wording";
import { beginBulkLoad, mergeFully, mergeStep } from "./bulk";
import { BusinessStore } from "./businesses";
import { CheckinStore } from "./checkins";
import type { IndexBatch } from "./index-batch";
import type { ReviewIndexer } from "./review-indexer";
import { TextStore } from "./texts";
import { UserStore } from "./users";

export type Storable = Prepared & { index: IndexBatch };

const SMALL_INDEXES = ["tip_index", "business_index"] as const;

/** Fills a new database with prepared rows, in one transaction. */
export class Store {
  private readonly businesses: BusinessStore;
  private readonly users: UserStore;
  private readonly texts: TextStore;
  private readonly checkins: CheckinStore;
  private synthetic = false;

  constructor(
    private readonly dataset: Dataset,
    private readonly notes: Notes,
    private readonly indexer: ReviewIndexer,
  ) {
    beginBulkLoad(dataset.sqlite, ["review_index", ...SMALL_INDEXES]);
    this.businesses = new BusinessStore(dataset, notes);
    this.users = new UserStore(dataset, notes);
    this.texts = new TextStore(dataset, notes, this.businesses.ids, this.users.ids);
    this.checkins = new CheckinStore(dataset, notes, this.businesses.ids);
  }

  startFile() {
    this.texts.startFile();
    this.checkins.startFile();
  }

  async add(prepared: Storable) {
    for (const business of prepared.businesses) this.businesses.add(business);
    for (const business of prepared.joined.businesses) this.businesses.add(business, true);
    for (const user of prepared.users) this.users.add(user);
    for (const user of prepared.joined.users) this.users.add(user, true);
    const rows = prepared.reviews.map((review) => this.texts.addReview(review));
    for (const tip of prepared.tips) this.texts.addTip(tip);
    for (const checkin of prepared.checkins) this.checkins.add(checkin);
    this.synthetic ||= prepared.synthetic;
    if (rows.length > 0) await this.indexer.add(prepared.index, rows);
    else if (this.texts.count.reviews > 0) this.indexer.pause();
  }

  async finish(): Promise<Pick<IngestReport, "synthetic" | "rows" | "visits">> {
    const { businesses, users, texts, checkins, notes } = this;
    const { reviews, tips } = texts.finish();
    businesses.finish();
    const missing = (table: Table, what: string, count: number) =>
      notes.add("unjoined", table, `Rows whose ${what} is not in the data were kept`, undefined, count);
    missing("reviews", "business", reviews.business);
    missing("reviews", "author", reviews.author);
    missing("tips", "business", tips.business);
    missing("tips", "author", tips.author);
    missing("checkins", "business", checkins.finish());
    if (businesses.count > 0 && reviews.business > texts.count.reviews / 2) {
      const joined = `${counted(texts.count.reviews - reviews.business)} of ${counted(texts.count.reviews)}`;
      const message = `${joined} reviews find their business, so the files are probably from two releases or two samples`;
      notes.add("warning", "reviews", message, undefined, reviews.business);
    }
    const { sqlite } = this.dataset;
    for (const index of SMALL_INDEXES) await mergeFully((first) => mergeStep(sqlite, index, first));
    await this.indexer.finish();
    sqlite.exec("COMMIT");
    return {
      synthetic: this.synthetic,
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
