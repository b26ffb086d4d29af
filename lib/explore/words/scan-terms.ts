import type { Dataset } from "@/lib/corpus/dataset";
import { readStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { END, FIRST_HALF, FIRST_ID, idAt } from "@/lib/text/reading/units";
import { TermTable, type Terms } from "./term-table";

const [ALONE, OPENS, CLOSES] = [1, 2, 4];

/** Visits each term once for each of these reviews that a search for it would find. */
export function scanTerms(
  dataset: Dataset,
  terms: Terms,
  rows: Uint32Array,
  visit: (term: number, row: number) => void,
) {
  const vocabulary = vocabularyOf(dataset);
  const wordOf = vocabulary.array("wordOf");
  const table = TermTable.of(terms);
  const places = new Uint8Array(vocabulary.array("reviews").length);
  terms.first.forEach((word, at) => {
    places[word] |= terms.second[at] ? OPENS : ALONE;
    places[terms.second[at]] |= CLOSES;
  });
  const lastRows = new Uint32Array(table.size);
  function meet(term: number, row: number) {
    if (term >= 0 && lastRows[term] !== row) visit(term, (lastRows[term] = row));
  }
  readStream(dataset, "review", rows, (row, { units, from, to }) => {
    for (let at = from, opener = 0; at < to; at++) {
      const unit = units[at];
      if (unit < FIRST_ID) {
        if (unit >= END) opener = 0;
        continue;
      }
      const word = wordOf[unit < FIRST_HALF ? unit : idAt(units, at++)];
      const place = places[word];
      if (place & ALONE) meet(table.find(word, 0), row);
      if (opener !== 0 && place & CLOSES) meet(table.find(opener, word), row);
      opener = place & OPENS ? word : 0;
    }
  });
}
