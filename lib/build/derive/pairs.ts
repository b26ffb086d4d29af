import { Growing } from "@/lib/build/store/growing";
import type { Dataset } from "@/lib/corpus/dataset";
import { RowList } from "@/lib/corpus/words/row-lists";
import { readStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { TermTable, type Terms } from "@/lib/explore/words/term-table";
import { END, FIRST_HALF, idAt, type Run } from "@/lib/text/reading/units";

/** A bit for each pair spares the table nearly all that are no term. So few stay in the processor's cache. */
const SIEVE_BITS = 20;

const sieved = (first: number, second: number) =>
  Math.imul(Math.imul(first, 0x2c1b3c6d) + second, 0x85ebca6b) >>> (32 - SIEVE_BITS);

/** Writes the pairs that pass the sieve, without a branch on that, which the processor could not predict. */
function sift({ units, from, to }: Run, wordOf: Uint32Array, sieve: Int32Array, passed: Uint32Array) {
  let end = 0;
  for (let at = from, before = 0; at < to; at++) {
    const unit = units[at];
    if (unit < END) continue;
    // A sentence end is word 0.
    const word = wordOf[unit < FIRST_HALF ? unit : idAt(units, at++)];
    const bit = sieved(before, word);
    passed[end] = before;
    passed[end + 1] = before = word;
    end += ((sieve[bit >>> 5] >>> (bit & 31)) & 1) << 1;
  }
  return end;
}

/** For each term that is a pair, those of these ascending reviews in which its words follow each other. */
export function findPairs(dataset: Dataset, terms: Terms, rows: Uint32Array): (RowList | undefined)[] {
  const wordOf = vocabularyOf(dataset).array("wordOf");
  const [table, sieve] = [TermTable.of(terms), new Int32Array(1 << (SIEVE_BITS - 5))];
  const lists = Array.from(terms.second, (second, at) => {
    if (second === 0) return undefined;
    const bit = sieved(terms.first[at], second);
    sieve[bit >>> 5] |= 1 << (bit & 31);
    return new RowList();
  });
  const room = new Growing(Uint32Array);
  readStream(dataset, "review", rows, (row, run) => {
    const passed = room.roomFor(2 * (run.to - run.from) + 2);
    for (let at = 0, end = sift(run, wordOf, sieve, passed); at < end; at += 2) {
      const term = table.find(passed[at], passed[at + 1]);
      if (term >= 0) lists[term]?.add(row);
    }
  });
  return lists;
}
