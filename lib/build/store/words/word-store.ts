import { setImmediate } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { mergeFully, mergeStep } from "@/lib/build/store/bulk";
import { Growing } from "@/lib/build/store/growing";
import { fromBlob, required, toBlob, type Dataset } from "@/lib/corpus/dataset";
import { TOKEN_BYTES, writeToken } from "@/lib/corpus/words/postings";
import { readStream, TEXT_KINDS, type TextKind } from "@/lib/corpus/words/stream";
import { storedVocabularyName, vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { AFTER_NOT, NEGATED } from "@/lib/text/reading/marks";
import { decode } from "@/lib/text/reading/units";
import { writeIndexBatch } from "./index-batch";
import { Numbering } from "./numbering";
import { readTexts, type ReadTexts } from "./read-texts";
import type { ReviewIndexer } from "./review-indexer";
import { StreamWriter } from "./stream-writer";

/** Set on every word of the text in hand, beside the marks that all of its uses there share. */
const MET = 4;

type Words = Pick<ReadTexts, "ids" | "marks">;

/** Stores texts that have been read: their stream, their index and the vocabulary. */
export class WordStore {
  private readonly numbering = new Numbering();
  private readonly streams: Record<TextKind, StreamWriter>;
  private readonly count = { review: 0, tip: 0 };
  private readonly idsByLexis = new LRUCache<string, Growing<Uint32Array>>({ max: 8 });
  private readonly shared = new Growing(Uint8Array);
  private readonly distinct = new Growing(Uint32Array);
  private readonly tokens = new Growing(Uint8Array);

  constructor(
    private readonly dataset: Dataset,
    private readonly indexer: ReviewIndexer,
  ) {
    this.streams = {
      review: new StreamWriter(dataset.sqlite, "review"),
      tip: new StreamWriter(dataset.sqlite, "tip"),
    };
  }

  /** Goes on from the texts of `stored`, of which the database must be a copy. */
  resume(stored: Dataset) {
    this.numbering.resume(vocabularyOf(stored));
    for (const kind of TEXT_KINDS) {
      this.count[kind] = stored.report.rows[`${kind}s`];
      this.streams[kind].first = this.count[kind] + 1;
    }
  }

  /** Gives other texts to reviews that were stored before `resume`, and writes their blocks of the stream again. */
  async replaceReviews(texts: Map<number, string>) {
    const { dataset } = this;
    const blockOf = dataset.sqlite.prepare<[number], { first: number; block: Buffer }>(
      "SELECT first, block FROM review_stream WHERE first <= ? ORDER BY first DESC LIMIT 1",
    );
    const remove = dataset.sqlite.prepare("DELETE FROM review_stream WHERE first = ?");
    let next = 0;
    for (const row of Uint32Array.from(texts.keys()).sort()) {
      if (row < next) continue;
      const { first, block } = required(blockOf.get(row), `review ${row}`);
      next = first + fromBlob(block, Uint16Array)[0];
      const readings: Words[] = [];
      const rows = Uint32Array.from({ length: next - first }, (_, at) => first + at);
      readStream(dataset, "review", rows, (_, run) => {
        const { count, ids, marks } = decode(run);
        readings.push({ ids: ids.slice(0, count), marks: marks.slice(0, count) });
      });
      remove.run(first);
      const stream = new StreamWriter(dataset.sqlite, "review", first);
      readings.forEach((stored, at) => {
        const text = texts.get(first + at);
        const { ids, marks } = text === undefined ? stored : this.reindexed(first + at, stored, text);
        stream.add(ids, marks, 0, ids.length);
      });
      stream.flush();
      await setImmediate();
    }
  }

  /** An index without content forgets a row only when it is told the row's tokens. */
  private reindexed(row: number, stored: Words, text: string): Words {
    const read = readTexts([text]);
    const words = { ids: read.ids.map((at) => this.numbering.idOf(read.spellings[at])), marks: read.marks };
    const write = this.dataset.sqlite.prepare(
      "INSERT INTO review_index (review_index, rowid, text) VALUES (?, ?, ?)",
    );
    for (const [command, { ids, marks }, step] of [
      ["delete", stored, -1],
      [null, words, 1],
    ] as const) {
      const end = this.writeTokens("review", ids, marks, 0, ids.length, 0, step);
      write.run(command, BigInt(row), toBlob(this.tokens.values.subarray(0, end)));
    }
    return words;
  }

  /** Adds the texts at which `kept` is true, as the next rows. */
  async add(kind: TextKind, { spellings, lexis, readerIds, ids, marks, ends }: ReadTexts, kept: boolean[]) {
    if (kept.length === 0) return;
    const known = this.idsByLexis.get(lexis) ?? new Growing(Uint32Array);
    this.idsByLexis.set(lexis, known);
    const numbers = readerIds.map((id) => known.values[id] ?? 0);
    const tokenEnds: number[] = [];
    kept.forEach((isKept, text) => {
      if (!isKept) return;
      const [from, to] = [ends[text - 1] ?? 0, ends[text]];
      for (let at = from; at < to; at++)
        ids[at] = numbers[ids[at]] ||= this.numbering.idOf(spellings[ids[at]]);
      this.streams[kind].add(ids, marks, from, to);
      tokenEnds.push(this.writeTokens(kind, ids, marks, from, to, tokenEnds.at(-1) ?? 0));
    });
    readerIds.forEach((id, at) => known.set(id, numbers[at]));
    const batch = {
      firstRow: this.count[kind] + 1,
      bytes: this.tokens.values.slice(0, tokenEnds.at(-1) ?? 0),
      ends: tokenEnds,
    };
    this.count[kind] += tokenEnds.length;
    if (kind === "review") await this.indexer.add(batch);
    else writeIndexBatch(this.dataset.sqlite, kind, batch);
  }

  /** Writes each of a text's words once, and again for a mark of negation that its every use has. */
  private writeTokens(
    kind: TextKind,
    ids: Uint32Array,
    marks: Uint8Array,
    from: number,
    to: number,
    end: number,
    /** What the text adds to each of its words' count of reviews. */
    step = 1,
  ) {
    const { numbering } = this;
    const wordOf = numbering.wordOf.values;
    const reviews = numbering.reviews.upTo(numbering.lastWord);
    const shared = this.shared.upTo(numbering.lastWord);
    const distinct = this.distinct.upTo(to - from);
    const bytes = this.tokens.upTo(end + 3 * TOKEN_BYTES * (to - from));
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
    for (let at = 0; at < count; at++) {
      const word = distinct[at];
      end = writeToken(bytes, end, word);
      if (shared[word] & NEGATED) end = writeToken(bytes, end, word, NEGATED);
      if (shared[word] & AFTER_NOT) end = writeToken(bytes, end, word, AFTER_NOT);
      if (kept) reviews[word] += step;
      shared[word] = 0;
    }
    return end;
  }

  /** A hint that the reviews have probably all come. */
  pause() {
    if (this.count.review > 0) this.indexer.pause();
  }

  /** The database's transaction stays open. */
  async finish() {
    for (const stream of Object.values(this.streams)) stream.flush();
    for (const [name, array] of Object.entries(this.numbering.arrays()))
      this.dataset.putArray(storedVocabularyName(name), array);
    await mergeFully((first) => mergeStep(this.dataset.sqlite, "tip_index", first));
    await this.indexer.finish();
  }
}
