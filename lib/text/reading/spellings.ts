import { fold } from "@/lib/text/fold";
import { spellingOf } from "./grammar";
import { fits, type Lexis, type WordPattern } from "./lexis";
import { roleOf } from "./negation";
import { FIRST_ID } from "./units";

/** Takes one more code unit into a word's hash. */
export const hashOn = (hash: number, code: number) => Math.imul(hash ^ code, 0x9e3779b1);

const slotOf = (hash: number) => (hash >> 13) ^ hash;

const unused = <Value>(value: Value) => Array<Value>(FIRST_ID).fill(value);

/** Numbers the words that a reader meets. It makes a string only for one that is new to it. */
export class Spellings implements Lexis {
  readonly words = unused("");
  readonly roles = unused(0);
  private readonly spellings = unused("");
  /** An open-addressed table of four numbers a slot: hash, id, and the start and length of what was typed. */
  private slots = new Int32Array(4 * 512);
  private typed = new Uint16Array(2048);
  private filled = 0;

  get size() {
    return this.words.length;
  }

  spelling(id: number) {
    return this.spellings[id];
  }

  word(id: number) {
    return this.words[id];
  }

  spellingsOf(pattern: WordPattern) {
    const found: number[] = [];
    for (let id = FIRST_ID; id < this.size; id++) if (fits(this.words[id], pattern)) found.push(id);
    return found;
  }

  /** The number of the word from `start` to `end`, whose hash is `hash`. */
  idOf(codes: Uint16Array, start: number, end: number, hash: number): number {
    const { slots, typed } = this;
    const mask = slots.length - 4;
    for (let slot = slotOf(hash) & mask; ; slot = (slot + 4) & mask) {
      if (slots[slot + 1] === 0) return this.add(codes, start, end, hash, slot);
      if (slots[slot] !== hash || slots[slot + 3] !== end - start) continue;
      let at = start;
      for (let own = slots[slot + 2]; at < end && typed[own] === codes[at]; own++) at++;
      if (at === end) return slots[slot + 1];
    }
  }

  private add(codes: Uint16Array, start: number, end: number, hash: number, slot: number): number {
    const id = this.size;
    if (this.filled + end - start > this.typed.length) {
      const larger = new Uint16Array(2 * (this.filled + end - start));
      larger.set(this.typed);
      this.typed = larger;
    }
    const { slots } = this;
    slots[slot] = hash;
    slots[slot + 1] = id;
    slots[slot + 2] = this.filled;
    slots[slot + 3] = end - start;
    let typed = "";
    for (let at = start; at < end; at++)
      typed += String.fromCharCode((this.typed[this.filled++] = codes[at]));
    const spelling = spellingOf(typed);
    const word = fold(spelling);
    this.spellings.push(spelling);
    this.words.push(word);
    this.roles.push(roleOf(word));
    if (8 * id > this.slots.length) this.grow();
    return id;
  }

  private grow() {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(4 * old.length));
    const mask = slots.length - 4;
    for (let from = 0; from < old.length; from += 4) {
      if (old[from + 1] === 0) continue;
      let slot = slotOf(old[from]) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 4) & mask;
      for (let part = 0; part < 4; part++) slots[slot + part] = old[from + part];
    }
  }
}
