import { Growing } from "@/lib/build/store/growing";
import type { Vocabulary, VocabularyArrays } from "@/lib/corpus/words/vocabulary";
import { UserError } from "@/lib/runtime/errors";
import { counted } from "@/lib/runtime/wording";
import { fold } from "@/lib/text/fold";
import { FIRST_ID } from "@/lib/text/reading/units";

/** A little under what both a Map and the stream's units can hold. */
const MAX_SPELLINGS = 16_000_000;

/** `unused` places come before the first. */
function packed(names: string[], unused: number) {
  const starts = new Uint32Array(unused + names.length + 1);
  names.forEach((name, at) => (starts[unused + at + 1] = starts[unused + at] + Buffer.byteLength(name) + 1));
  return { text: Buffer.from(["", ...names, ""].join("\n")), starts };
}

/** Numbers a database's spellings and words in the order in which they come, and so builds its vocabulary. */
export class Numbering {
  readonly wordOf = new Growing(Uint32Array);
  readonly reviews = new Growing(Uint32Array);
  private readonly ids = new Map<string, number>();
  private readonly words = new Map<string, number>();
  private readonly lastId = new Growing(Uint32Array);
  private readonly earlierId = new Growing(Uint32Array);

  get lastWord() {
    return this.words.size;
  }

  /** Goes on from a stored vocabulary, whose spellings and words keep their numbers. */
  resume(vocabulary: Vocabulary) {
    for (let id = FIRST_ID; id < vocabulary.size; id++) this.ids.set(vocabulary.spelling(id), id);
    const words = vocabulary.array("reviews").length - 1;
    for (let word = 1; word <= words; word++) this.words.set(vocabulary.wordNumbered(word), word);
    for (const name of ["wordOf", "reviews", "lastId", "earlierId"] as const) {
      const stored = vocabulary.array(name);
      this[name].upTo(stored.length).set(stored);
    }
  }

  idOf(spelling: string): number {
    const known = this.ids.get(spelling);
    if (known) return known;
    if (this.ids.size === MAX_SPELLINGS) {
      throw new UserError(
        `The texts hold over ${counted(MAX_SPELLINGS)} different words, so they are probably not prose.\nNothing was changed. Name the column of text with --column text=NAME.`,
      );
    }
    const [id, folded] = [FIRST_ID + this.ids.size, fold(spelling)];
    const word = this.words.get(folded) ?? this.words.size + 1;
    this.ids.set(spelling, id);
    this.words.set(folded, word);
    this.wordOf.set(id, word);
    this.earlierId.set(id, this.lastId.values[word] ?? 0);
    this.lastId.set(word, id);
    return id;
  }

  arrays(): VocabularyArrays {
    const [words, spellings] = [
      packed([...this.words.keys()], 1),
      packed(
        Array.from(this.ids.keys(), (spelling) => (this.words.has(spelling) ? "" : spelling)),
        FIRST_ID,
      ),
    ];
    const lastId = FIRST_ID + this.ids.size - 1;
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
