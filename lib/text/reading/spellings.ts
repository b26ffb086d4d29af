import { fold } from "@/lib/text/fold";
import { spellingOf } from "./grammar";
import { fits, type Lexis, type WordPattern } from "./lexis";
import { roleOf } from "./negation";
import { FIRST_ID } from "./units";

/** A plain ASCII word up to this long is its own key: two numbers, at seven bits a character. */
export const KEYED_LENGTH = 9;

function slotOf(low: number, high: number) {
  const hash = Math.imul(low ^ Math.imul(high, 0x85ebca6b), 0x9e3779b1);
  return (hash >> 13) ^ hash;
}

const unused = <Value>(value: Value) => Array<Value>(FIRST_ID).fill(value);

/** Numbers the words that a reader meets. It makes a string only for one that is new to it. */
export class Spellings implements Lexis {
  readonly words = unused("");
  readonly roles = unused(0);
  private readonly spellings = unused("");
  /** An open-addressed table of four numbers a slot: the key's two, the id, and the start of what was typed. */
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

  /** The number of the word from `start` to `end`. Its key is a hash and its length, so its letters are compared too. */
  idOf(codes: Uint16Array, start: number, end: number): number {
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ codes[at], 0x9e3779b1);
    return this.idByKey(codes, start, end, hash, start - end);
  }

  /** The same, given its key. `high` is negative unless the word is its own key. */
  idByKey(codes: Uint16Array, start: number, end: number, low: number, high: number): number {
    const { slots } = this;
    const mask = slots.length - 4;
    for (let slot = slotOf(low, high) & mask; ; slot = (slot + 4) & mask) {
      if (slots[slot] === low && slots[slot + 1] === high) {
        if (high >= 0 || this.isTyped(slots[slot + 3], codes, start, end)) return slots[slot + 2];
      } else if (slots[slot + 2] === 0) {
        slots.set([low, high, this.size, this.filled], slot);
        return this.add(codes, start, end);
      }
    }
  }

  private isTyped(own: number, codes: Uint16Array, start: number, end: number) {
    while (start < end && this.typed[own++] === codes[start]) start++;
    return start === end;
  }

  private add(codes: Uint16Array, start: number, end: number): number {
    const id = this.size;
    if (this.filled + end - start > this.typed.length) {
      const larger = new Uint16Array(2 * (this.filled + end - start));
      larger.set(this.typed);
      this.typed = larger;
    }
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
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 4;
    for (let from = 0; from < old.length; from += 4) {
      if (old[from + 2] === 0) continue;
      let slot = slotOf(old[from], old[from + 1]) & mask;
      while (slots[slot + 2] !== 0) slot = (slot + 4) & mask;
      for (let part = 0; part < 4; part++) slots[slot + part] = old[from + part];
    }
  }
}
