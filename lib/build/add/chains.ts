import { Growing } from "@/lib/build/store/growing";
import { Ids } from "@/lib/build/store/ids";

/** The rows that have each key, in the order in which they came. */
export class Chains {
  private readonly keys = new Ids();
  private readonly last = new Growing(Uint32Array);
  private readonly following = new Growing(Uint32Array);

  add(key: string, row: number) {
    const number = this.keys.number(key);
    if (this.keys.row(number) === 0) this.keys.place(number, row);
    else this.following.set(this.last.values[number], row);
    this.last.set(number, row);
  }

  /** 0 when no row has the key. */
  first(key: string): number {
    return this.keys.row(this.keys.find(key));
  }

  /** 0 after the last. */
  next(row: number): number {
    return this.following.values[row] ?? 0;
  }
}
