import { Growing } from "./growing";

/**
 * Numbers ids from 1 as they are first seen, and remembers a row for each. It keeps a 64-bit hash in place
 * of each id, a fifth of a Map's memory: the chance that any two of 7 million ids collide is one in 750,000.
 */
export class Ids {
  private count = 0;
  private slots = new Uint32Array(1024);
  private readonly hashes = new Growing(Int32Array);
  private readonly rows = new Growing(Uint32Array);

  /** 0 for no id. */
  number(id: string | null): number {
    return id === null ? 0 : this.lookUp(id, true);
  }

  /** 0 for an id that has no number yet. */
  find(id: string): number {
    return this.lookUp(id, false);
  }

  private lookUp(id: string, numbering: boolean): number {
    let low = 0x811c9dc5;
    let high = 0x9e3779b9;
    for (let at = 0; at < id.length; at++) {
      const code = id.charCodeAt(at);
      low = Math.imul(low ^ code, 0x85ebca6b);
      low ^= low >>> 15;
      high = Math.imul(high ^ code, 0xc2b2ae35);
      high ^= high >>> 13;
    }
    const slot = this.slotFor(low | 0, high | 0);
    if (this.slots[slot] !== 0 || !numbering) return this.slots[slot];
    this.slots[slot] = ++this.count;
    this.hashes.set(2 * this.count, low);
    this.hashes.set(2 * this.count + 1, high);
    if (2 * this.count > this.slots.length) this.grow();
    return this.count;
  }

  /** 0 until `place` has given the id a row. */
  row(number: number): number {
    return this.rows.values[number] ?? 0;
  }

  place(number: number, row: number) {
    if (number !== 0) this.rows.set(number, row);
  }

  /** Turns numbers into rows, in place, and counts those after the first that have none. */
  link(numbers: Uint32Array): number {
    let unlinked = 0;
    for (let at = 1; at < numbers.length; at++) if ((numbers[at] = this.row(numbers[at])) === 0) unlinked++;
    return unlinked;
  }

  private slotFor(low: number, high: number): number {
    const { slots } = this;
    const hashes = this.hashes.values;
    const mask = slots.length - 1;
    let slot = low & mask;
    for (let taken; (taken = slots[slot]) !== 0; slot = (slot + 1) & mask) {
      if (hashes[2 * taken] === low && hashes[2 * taken + 1] === high) break;
    }
    return slot;
  }

  private grow() {
    this.slots = new Uint32Array(2 * this.slots.length);
    const hashes = this.hashes.values;
    for (let number = 1; number <= this.count; number++) {
      this.slots[this.slotFor(hashes[2 * number], hashes[2 * number + 1])] = number;
    }
  }
}

/** What stands in for the id of a business or a user that has none. Nothing can be joined by it. */
export const standInId = (row: number) => `no-id-${row}`;
