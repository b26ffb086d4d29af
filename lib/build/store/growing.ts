import type { NumberArray } from "@/lib/corpus/shared-cache";

/** A typed array that grows as it is written. Unwritten places are 0. */
export class Growing<T extends NumberArray> {
  values: T;

  constructor(private readonly Type: new (length: number) => T) {
    this.values = new Type(1024);
  }

  set(at: number, value: number) {
    if (at >= this.values.length) this.reserve(Math.ceil(at * 1.5));
    this.values[at] = value;
  }

  /** All of it, with at least the places 0 to `last`. */
  roomFor(last: number): T {
    if (last >= this.values.length) this.reserve(Math.ceil(last * 1.25) + 1);
    return this.values;
  }

  /** Places 0 to `last`. */
  upTo(last: number): T {
    return this.roomFor(last).subarray(0, last + 1) as T;
  }

  private reserve(length: number) {
    const larger = new this.Type(length);
    larger.set(this.values);
    this.values = larger;
  }
}
