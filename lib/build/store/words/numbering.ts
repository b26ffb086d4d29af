import { Growing } from "@/lib/build/store/growing";
import { Ids } from "@/lib/build/store/ids";
import { toBlob } from "@/lib/corpus/dataset";
import type { Vocabulary, VocabularyArrays } from "@/lib/corpus/words/vocabulary";
import { UserError } from "@/lib/runtime/errors";
import { counted } from "@/lib/runtime/wording";
import { fold } from "@/lib/text/fold";
import { FIRST_ID } from "@/lib/text/reading/units";

/** A little under what the stream's units can hold. */
const MAX_SPELLINGS = 16_000_000;

const LINE_FEED = 10;

/** Names in one block, with a line feed before and after each. `unused` places come before the first. */
class Names {
  readonly text = new Growing(Uint8Array);
  readonly starts = new Growing(Uint32Array);
  private last: number;

  constructor(unused: number) {
    this.last = unused;
    this.text.set(0, LINE_FEED);
  }

  add(name: string) {
    const start = this.starts.values[this.last] + 1;
    const end = start + toBlob(this.text.roomFor(start + 3 * name.length)).write(name, start);
    this.text.set(end, LINE_FEED);
    this.starts.set(++this.last, end);
  }

  packed() {
    return { text: this.text.upTo(this.starts.values[this.last]), starts: this.starts.upTo(this.last) };
  }
}

/**
 * Numbers a database's spellings and words in the order in which they come, and so builds its vocabulary. It keeps no
 * strings, since the collector would go through millions of them every second or two.
 */
export class Numbering {
  readonly wordOf = new Growing(Uint32Array);
  readonly reviews = new Growing(Uint32Array);
  lastWord = 0;
  private spellingCount = 0;
  private readonly numbers = { spellings: new Ids(), words: new Ids() };
  private readonly names = { spellings: new Names(FIRST_ID), words: new Names(1) };
  private readonly lastId = new Growing(Uint32Array);
  private readonly earlierId = new Growing(Uint32Array);

  /** Goes on from a stored vocabulary, whose spellings and words keep their numbers. */
  resume(vocabulary: Vocabulary) {
    for (let id = FIRST_ID; id < vocabulary.size; id++) this.idOf(vocabulary.spelling(id));
    const reviews = vocabulary.array("reviews");
    this.reviews.roomFor(reviews.length).set(reviews);
  }

  idOf(spelling: string): number {
    const number = this.numbers.spellings.number(spelling);
    const id = FIRST_ID + number - 1;
    if (number <= this.spellingCount) return id;
    if (++this.spellingCount > MAX_SPELLINGS) {
      throw new UserError(
        `The texts hold over ${counted(MAX_SPELLINGS)} different words, so they are probably not prose.\nNothing was changed. Name the column of text with --column text=NAME.`,
      );
    }
    const folded = fold(spelling);
    const word = this.numbers.words.number(folded);
    if (word > this.lastWord) this.names.words.add(folded);
    this.lastWord = Math.max(this.lastWord, word);
    this.names.spellings.add(spelling === folded ? "" : spelling);
    this.wordOf.set(id, word);
    this.earlierId.set(id, this.lastId.values[word] ?? 0);
    this.lastId.set(word, id);
    return id;
  }

  arrays(): VocabularyArrays {
    const [words, spellings] = [this.names.words.packed(), this.names.spellings.packed()];
    const lastId = FIRST_ID + this.spellingCount - 1;
    return {
      words: words.text,
      wordStarts: words.starts,
      spellings: spellings.text,
      spellingStarts: spellings.starts,
      reviews: this.reviews.upTo(this.lastWord),
      lastId: this.lastId.upTo(this.lastWord),
      wordOf: this.wordOf.upTo(lastId),
      earlierId: this.earlierId.upTo(lastId),
    };
  }
}
