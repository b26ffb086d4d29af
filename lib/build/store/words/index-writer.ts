import type { Statement } from "better-sqlite3";
import { mergeFully } from "@/lib/build/store/bulk";
import { Growing } from "@/lib/build/store/growing";
import { toBlob, type Dataset } from "@/lib/corpus/dataset";
import { subtract, union } from "@/lib/corpus/rows";
import { LISTED_WORDS, listedRows, listNumber, TOKEN_BYTES, writeToken } from "@/lib/corpus/words/postings";
import { RowList, unpackRows } from "@/lib/corpus/words/row-lists";
import { TEXT_KINDS, type TextKind } from "@/lib/corpus/words/stream";
import { AFTER_NOT, NEGATED } from "@/lib/text/reading/marks";
import { ListLog } from "./list-log";
import type { Numbering } from "./numbering";

/** Set on every word of the text in hand, beside the marks that all of its uses there share. */
const MET = 4;

/** The lists are stored in parts of this many reviews, which bounds what is held in memory. */
const PART_REVIEWS = 2 ** 17;

/** A text as its spellings' ids and their marks. */
export interface Words {
  ids: Uint32Array;
  marks: Uint8Array;
}

/** Writes which texts hold each word, as lib/corpus/words/postings.ts reads it, and counts each word's reviews. */
export class IndexWriter {
  private readonly shared = new Growing(Uint8Array);
  private readonly distinct = new Growing(Uint32Array);
  private readonly tokens = new Growing(Uint8Array);
  /** The new rows, and the earlier ones that a list loses or gains by an edit. */
  private readonly logs = { added: new ListLog(), lost: new ListLog(), gained: new ListLog() };
  private readonly sql: Record<TextKind | "part" | "noList", Statement>;

  constructor(
    private readonly dataset: Dataset,
    private readonly numbering: Numbering,
  ) {
    const { sqlite } = dataset;
    const entry = (kind: TextKind) =>
      sqlite.prepare(`INSERT INTO ${kind}_index (${kind}_index, rowid, text) VALUES (?, CAST(? AS INT), ?)`);
    this.sql = {
      review: entry("review"),
      tip: entry("tip"),
      part: sqlite.prepare("INSERT INTO review_lists (list, gaps) VALUES (?, ?)"),
      noList: sqlite.prepare("DELETE FROM review_lists WHERE list = ?"),
    };
  }

  /** Rows must ascend. */
  add(kind: TextKind, row: number, words: Words, from: number, to: number) {
    this.enter(kind, row, this.findDistinct(kind, words, from, to), this.logs.added, 1);
    if (kind === "review" && row % PART_REVIEWS === 0) this.storeAdded();
  }

  /** An index without content forgets a row only when it is told the row's words. Rows must ascend. */
  replaceReview(row: number, stored: Words, words: Words) {
    const distinct = (own: Words) => this.findDistinct("review", own, 0, own.ids.length);
    this.enter("review", row, distinct(stored), this.logs.lost, -1);
    this.enter("review", row, distinct(words), this.logs.gained, 1);
  }

  /** Leaves a text's words in `distinct` and their marks in `shared`, and says how many they are. */
  private findDistinct(kind: TextKind, { ids, marks }: Words, from: number, to: number) {
    const wordOf = this.numbering.wordOf.values;
    const shared = this.shared.roomFor(this.numbering.lastWord);
    const distinct = this.distinct.roomFor(to - from);
    const kept = kind === "review" ? NEGATED | AFTER_NOT : 0;
    let count = 0;
    for (let at = from; at < to; at++) {
      const word = wordOf[ids[at]];
      const before = shared[word];
      // No branch on whether the word is new to the text, which the processor cannot predict.
      const isNew = (before >> 2) ^ 1;
      distinct[count] = word;
      count += isNew;
      shared[word] = (before | -isNew) & (MET | (marks[at] & kept));
    }
    return count;
  }

  /** Enters each word once, and again for a mark of negation that its every use has. A `step` of -1 takes them out. */
  private enter(kind: TextKind, row: number, count: number, log: ListLog, step: number) {
    const [shared, distinct] = [this.shared.values, this.distinct.values];
    const reviews = this.numbering.reviews.roomFor(this.numbering.lastWord);
    const bytes = this.tokens.roomFor(3 * TOKEN_BYTES * count);
    const [listed, counted] = kind === "review" ? [LISTED_WORDS, step] : [0, 0];
    const lists = log.lists.roomFor(log.length + 3 * count);
    let logged = log.length;
    let end = 0;
    for (let at = 0; at < count; at++) {
      const word = distinct[at];
      for (let mark = 0, left = shared[word] ^ MET; ; left ^= mark = left & -left) {
        if (word < listed) lists[logged++] = listNumber(word, mark);
        else end = writeToken(bytes, end, word, mark);
        if (left === 0) break;
      }
      reviews[word] += counted;
      shared[word] = 0;
    }
    if (logged > log.length) log.endReview(row, logged);
    if (end > 0) this.sql[kind].run(step < 0 ? "delete" : null, row, Buffer.from(bytes.buffer, 0, end));
  }

  private storePart(list: number, gaps: Uint8Array) {
    if (gaps.length > 0) this.sql.part.run(list, toBlob(gaps));
  }

  private storeAdded() {
    this.logs.added.take().forEach((gaps, list) => this.storePart(list, gaps));
  }

  private storeEdits() {
    const gained = this.logs.gained.take();
    this.logs.lost.take().forEach((lost, list) => {
      // An edit leaves most of a review's words as they were.
      if (Buffer.compare(lost, gained[list]) === 0) return;
      const kept = subtract(listedRows(this.dataset, list), unpackRows([lost]));
      const whole = new RowList();
      for (const row of union([kept, unpackRows([gained[list]])])) whole.add(row);
      this.sql.noList.run(list);
      this.storePart(list, whole.packed());
    });
  }

  async finish() {
    this.storeAdded();
    if (this.logs.lost.length + this.logs.gained.length > 0) this.storeEdits();
    for (const kind of TEXT_KINDS) await mergeFully(this.dataset.sqlite, `${kind}_index`);
  }
}
