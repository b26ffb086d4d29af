import { LRUCache } from "lru-cache";
import { mergeFully, mergeStep } from "@/lib/build/store/bulk";
import { Growing } from "@/lib/build/store/growing";
import type { Dataset } from "@/lib/corpus/dataset";
import { TOKEN_BYTES, writeToken } from "@/lib/corpus/words/postings";
import type { TextKind } from "@/lib/corpus/words/stream";
import { storedVocabularyName } from "@/lib/corpus/words/vocabulary";
import { AFTER_NOT, NEGATED } from "@/lib/text/reading/marks";
import { writeIndexBatch } from "./index-batch";
import { Numbering } from "./numbering";
import type { ReadTexts } from "./read-texts";
import type { ReviewIndexer } from "./review-indexer";
import { StreamWriter } from "./stream-writer";

/** Set on every word of the text in hand, beside the marks that all of its uses there share. */
const MET = 4;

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
      if (kept) reviews[word]++;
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
