import type { Dataset } from "@/lib/corpus/dataset";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { ENDS_SENTENCE, PAUSED, type Reading } from "@/lib/text/reading/marks";
import { isStopWord } from "@/lib/text/stop-words";

/** Stop words that turn or sharpen the next word, as in "not worth" and "too salty". */
const OPENERS = new Set(["not", "no", "never", "too"]);

// What a spelling is, as bits. One in small letters or with a first capital shows whether it is a name.
const [KNOWN, CONTENT, OPENS, SHOWS_CASE, CAPITALISED] = [1, 2, 4, 8, 16];

/** Picks the words and two-word phrases that say something, from readings of a database's stream. */
export class ContentTerms {
  private readonly kinds: Uint8Array;
  private readonly wordOf: Uint32Array;

  constructor(private readonly dataset: Dataset) {
    this.wordOf = vocabularyOf(dataset).array("wordOf");
    this.kinds = new Uint8Array(this.wordOf.length);
  }

  private kindOf(id: number): number {
    if (this.kinds[id] !== 0) return this.kinds[id];
    const spelling = vocabularyOf(this.dataset).spelling(id);
    const word = spelling.toLowerCase();
    const role = isStopWord(word) ? (OPENERS.has(word) ? OPENS : 0) : CONTENT | OPENS;
    const letterCase = /^.[a-z]/.test(spelling)
      ? SHOWS_CASE | (/^[A-Z]/.test(spelling) ? CAPITALISED : 0)
      : 0;
    return (this.kinds[id] = KNOWN | role | letterCase);
  }

  /** Visits each term as often as it is used, leaving out a word that has a capital inside a clause. No phrase crosses punctuation. */
  visit({ count, ids, marks }: Reading, visit: (first: number, second: number) => void) {
    let opener = 0;
    for (let at = 0; at < count; at++) {
      const inside = isInside(marks, at);
      const kind = this.kindOf(ids[at]);
      const word = this.wordOf[ids[at]];
      const isName = inside && kind & CAPITALISED;
      if (kind & CONTENT && !isName) {
        visit(word, 0);
        if (inside && opener) visit(opener, word);
      }
      opener = kind & OPENS && !isName ? word : 0;
    }
  }

  /** Visits each use of a word that shows whether it is a name. */
  visitCases({ count, ids, marks }: Reading, visit: (word: number, capitalised: boolean) => void) {
    for (let at = 0; at < count; at++) {
      const kind = this.kindOf(ids[at]);
      if (kind & SHOWS_CASE && isInside(marks, at)) visit(this.wordOf[ids[at]], (kind & CAPITALISED) !== 0);
    }
  }
}

const isInside = (marks: Uint8Array, at: number) =>
  at > 0 && !(marks[at] & PAUSED || marks[at - 1] & ENDS_SENTENCE);
