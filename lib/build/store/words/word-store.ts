import { setImmediate } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { Growing } from "@/lib/build/store/growing";
import { fromBlob, required, type Dataset } from "@/lib/corpus/dataset";
import { readStream, TEXT_KINDS, type TextKind } from "@/lib/corpus/words/stream";
import { storedVocabularyName, vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { decode } from "@/lib/text/reading/units";
import { IndexWriter, type Words } from "./index-writer";
import { Numbering } from "./numbering";
import { readTexts, spellingAt, type ReadTexts } from "./read-texts";
import { StreamWriter } from "./stream-writer";

/** Stores texts that have been read: their stream, their index and the vocabulary. */
export class WordStore {
  private readonly numbering = new Numbering();
  private readonly streams: Record<TextKind, StreamWriter>;
  private readonly count = { review: 0, tip: 0 };
  private readonly idsByLexis = new LRUCache<string, Growing<Uint32Array>>({ max: 8 });
  private readonly index: IndexWriter;

  constructor(private readonly dataset: Dataset) {
    this.index = new IndexWriter(dataset, this.numbering);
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

  private reindexed(row: number, stored: Words, text: string): Words {
    const read = readTexts([text]);
    const words = { ids: read.ids.map((at) => this.numbering.idOf(spellingAt(read, at))), marks: read.marks };
    this.index.replaceReview(row, stored, words);
    return words;
  }

  /** Adds the texts at which `kept` is true, as the next rows. */
  add(kind: TextKind, read: ReadTexts, kept: boolean[]) {
    if (kept.length === 0) return;
    const { lexis, readerIds, ids, marks, ends } = read;
    const known = this.idsByLexis.get(lexis) ?? new Growing(Uint32Array);
    this.idsByLexis.set(lexis, known);
    const numbers = readerIds.map((id) => known.values[id] ?? 0);
    kept.forEach((isKept, text) => {
      if (!isKept) return;
      const [from, to] = [text > 0 ? ends[text - 1] : 0, ends[text]];
      for (let at = from; at < to; at++)
        ids[at] = numbers[ids[at]] ||= this.numbering.idOf(spellingAt(read, ids[at]));
      this.streams[kind].add(ids, marks, from, to);
      this.index.add(kind, ++this.count[kind], read, from, to);
    });
    readerIds.forEach((id, at) => known.set(id, numbers[at]));
  }

  /** The database's transaction stays open. */
  async finish() {
    for (const stream of Object.values(this.streams)) stream.flush();
    for (const [name, array] of Object.entries(this.numbering.arrays()))
      this.dataset.putArray(storedVocabularyName(name), array);
    await this.index.finish();
  }
}
