import { setImmediate } from "node:timers/promises";
import type { Dataset } from "@/lib/dataset/dataset";
import type { IngestReport, Table } from "@/lib/dataset/report";
import { counted, type Notes } from "@/lib/ingest/notes";
import type { Prepared } from "@/lib/ingest/records/prepare";
import { BusinessStore } from "./businesses";
import { CheckinStore } from "./checkins";
import { TextStore } from "./texts";
import { UserStore } from "./users";

const INDEXES = ["review_index", "tip_index", "business_index"];

/** How much of an index FTS5 gathers in memory before it writes a segment. */
const HASH_BYTES = 64 * 2 ** 20;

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
  ) {
    // The file is thrown away unless it is finished, so it needs no journal. The driver forbids that by default.
    dataset.sqlite.unsafeMode().exec("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; BEGIN");
    for (const index of INDEXES) {
      this.command(index, "hashsize", HASH_BYTES);
      this.command(index, "automerge", 0);
      this.command(index, "crisismerge", 256);
    }
    this.businesses = new BusinessStore(dataset, notes);
    this.users = new UserStore(dataset, notes);
    this.texts = new TextStore(dataset, notes, this.businesses.ids, this.users.ids);
    this.checkins = new CheckinStore(dataset, notes, this.businesses.ids);
  }

  private command(index: string, name: string, value: number) {
    this.dataset.sqlite.exec(`INSERT INTO ${index} (${index}, rank) VALUES ('${name}', ${value})`);
  }

  startFile() {
    this.texts.startFile();
    this.checkins.startFile();
  }

  add(prepared: Prepared) {
    for (const business of prepared.businesses) this.businesses.add(business);
    for (const business of prepared.joined.businesses) this.businesses.add(business, true);
    for (const user of prepared.users) this.users.add(user);
    for (const user of prepared.joined.users) this.users.add(user, true);
    for (const review of prepared.reviews) this.texts.addReview(review);
    for (const tip of prepared.tips) this.texts.addTip(tip);
    for (const checkin of prepared.checkins) this.checkins.add(checkin);
    this.synthetic ||= prepared.synthetic;
  }

  /** Merges an index into one segment, a little at a time so that Ctrl-C is heard. */
  private async optimise(index: string) {
    const changes = this.dataset.sqlite.prepare<[], number>("SELECT total_changes()").pluck();
    for (let pages = -2000, worked = true; worked; pages = 2000) {
      const before = changes.get() ?? 0;
      this.command(index, "merge", pages);
      worked = (changes.get() ?? 0) - before > 1;
      await setImmediate();
    }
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
    this.dataset.sqlite.exec("COMMIT; BEGIN");
    for (const index of INDEXES) await this.optimise(index);
    this.dataset.sqlite.exec("COMMIT");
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
