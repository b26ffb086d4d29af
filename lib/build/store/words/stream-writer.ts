import type { Database, Statement } from "better-sqlite3";
import { Growing } from "@/lib/build/store/growing";
import { toBlob } from "@/lib/corpus/dataset";
import { BLOCK_UNITS, type TextKind } from "@/lib/corpus/words/stream";
import { END, WORD_UNITS, writeWord } from "@/lib/text/reading/units";

/** Writes texts to a word stream, one row after another from row `first`. */
export class StreamWriter {
  private readonly insert: Statement;
  private readonly held = new Growing(Uint16Array);
  /** Where each held text ends. */
  private ends: number[] = [];

  constructor(
    sqlite: Database,
    kind: TextKind,
    public first = 1,
  ) {
    this.insert = sqlite.prepare(`INSERT INTO ${kind}_stream (first, block) VALUES (?, ?)`);
  }

  add(ids: Uint32Array, marks: Uint8Array, from: number, to: number) {
    const start = this.ends.at(-1) ?? 0;
    const units = this.held.roomFor(start + WORD_UNITS * (to - from));
    let end = start;
    for (let at = from; at < to; at++) end = writeWord(units, end, ids[at], marks[at]);
    if (this.ends.length + 3 + end > BLOCK_UNITS) {
      this.flush();
      units.copyWithin(0, start, end);
      end -= start;
    }
    this.ends.push(end);
  }

  flush() {
    const { ends } = this;
    if (ends.length === 0) return;
    const header = ends.length + 2;
    const block = new Uint16Array(header + ends[ends.length - 1]);
    block.set([ends.length, ...ends.map((_, at) => header + (ends[at - 1] ?? 0)), END]);
    block.set(this.held.values.subarray(0, block.length - header), header);
    this.insert.run(this.first, toBlob(block));
    this.first += ends.length;
    this.ends = [];
  }
}
