import type { Dataset } from "@/lib/corpus/dataset";
import { readStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { END, FIRST_HALF, idAt, type Run } from "@/lib/text/reading/units";
import { TermTable, type Terms } from "./term-table";

/** The sieve has this many bits, few enough to stay in the processor's cache. */
const SIEVE_BITS = 20;

const sieved = (first: number, second: number) =>
  Math.imul(Math.imul(first, 0x2c1b3c6d) + second, 0x85ebca6b) >>> (32 - SIEVE_BITS);

interface Lookups {
  wordOf: Uint32Array;
  /** By word: one more than the number of the term that it is alone, or 0. */
  alone: Uint32Array;
  /** A bit for each pair. It spares the table nearly all pairs that are no term. */
  sieve: Int32Array;
  /** By one more than a term's number: the last review that held it. */
  lastRows: Uint32Array;
  table: TermTable;
}

// These loops do not branch on whether a word is a term, which the processor could not predict.
function termsIn(
  { units, from, to }: Run,
  row: number,
  { wordOf, alone, sieve, lastRows, table }: Lookups,
  found: Uint32Array,
  pairs: Uint32Array,
) {
  let count = 0;
  let paired = 0;
  lastRows[0] = row;
  for (let at = from, before = 0; at < to; at++) {
    const unit = units[at];
    if (unit < END) continue;
    // A sentence end is word 0.
    const word = wordOf[unit < FIRST_HALF ? unit : idAt(units, at++)];
    const term = alone[word];
    found[count] = term;
    count += (lastRows[term] - row) >>> 31;
    lastRows[term] = row;
    const bit = sieved(before, word);
    pairs[paired] = before;
    pairs[paired + 1] = before = word;
    paired += ((sieve[bit >>> 5] >>> (bit & 31)) & 1) << 1;
  }
  for (let at = 0; at < paired; at += 2) {
    const term = pairs[at + 1] === 0 ? 0 : table.find(pairs[at], pairs[at + 1]) + 1;
    found[count] = term;
    count += (lastRows[term] - row) >>> 31;
    lastRows[term] = row;
  }
  return count;
}

/** Visits each term once for each of these ascending reviews that a search for it would find. */
export function scanTerms(
  dataset: Dataset,
  terms: Terms,
  rows: Uint32Array,
  visit: (term: number, row: number) => void,
) {
  const vocabulary = vocabularyOf(dataset);
  const lookups = {
    wordOf: vocabulary.array("wordOf"),
    alone: new Uint32Array(vocabulary.array("reviews").length),
    sieve: new Int32Array(1 << (SIEVE_BITS - 5)),
    lastRows: new Uint32Array(terms.first.length + 1),
    table: TermTable.of(terms),
  };
  terms.first.forEach((word, at) => {
    const bit = sieved(word, terms.second[at]);
    if (terms.second[at]) lookups.sieve[bit >>> 5] |= 1 << (bit & 31);
    else lookups.alone[word] = at + 1;
  });
  let [found, pairs] = [new Uint32Array(), new Uint32Array()];
  readStream(dataset, "review", rows, (row, run) => {
    const room = 2 * (run.to - run.from) + 2;
    if (room > found.length) [found, pairs] = [new Uint32Array(2 * room), new Uint32Array(2 * room)];
    const count = termsIn(run, row, lookups, found, pairs);
    for (let at = 0; at < count; at++) visit(found[at] - 1, row);
  });
}
