/** A term of the word charts is one word or two, by number. A lone word's `second` is 0. */
export interface Terms {
  first: Uint32Array;
  second: Uint32Array;
}

/** Numbers terms from 0 as they are added. A Map would take several times as long over a whole stream. */
export class TermTable {
  size = 0;
  /** Open-addressed, with three numbers a slot: the two words, and one more than the term's number. */
  private slots = new Uint32Array(3 << 10);
  private shift = 22;

  static of({ first, second }: Terms) {
    const table = new TermTable();
    first.forEach((word, at) => table.add(word, second[at]));
    return table;
  }

  private slotOf(first: number, second: number) {
    const { slots } = this;
    let slot = 3 * (Math.imul(Math.imul(first, 0x2c1b3c6d) + second, 0x9e3779b1) >>> this.shift);
    while (slots[slot + 2] !== 0 && (slots[slot] !== first || slots[slot + 1] !== second))
      slot = slot + 3 === slots.length ? 0 : slot + 3;
    return slot;
  }

  /** -1 for a term that was never added. */
  find(first: number, second: number): number {
    return this.slots[this.slotOf(first, second) + 2] - 1;
  }

  add(first: number, second: number): number {
    const slot = this.slotOf(first, second);
    if (this.slots[slot + 2] !== 0) return this.slots[slot + 2] - 1;
    this.put(slot, first, second, this.size++);
    if (6 * this.size > this.slots.length) {
      const all = this.terms();
      this.slots = new Uint32Array(2 * this.slots.length);
      this.shift--;
      all.first.forEach((word, at) => this.put(this.slotOf(word, all.second[at]), word, all.second[at], at));
    }
    return this.size - 1;
  }

  private put(slot: number, first: number, second: number, term: number) {
    this.slots[slot] = first;
    this.slots[slot + 1] = second;
    this.slots[slot + 2] = term + 1;
  }

  terms(): Terms {
    const { slots, size } = this;
    const [first, second] = [new Uint32Array(size), new Uint32Array(size)];
    for (let slot = 0; slot < slots.length; slot += 3) {
      if (slots[slot + 2] === 0) continue;
      first[slots[slot + 2] - 1] = slots[slot];
      second[slots[slot + 2] - 1] = slots[slot + 1];
    }
    return { first, second };
  }
}
