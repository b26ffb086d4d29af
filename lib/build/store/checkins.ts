import { checkins } from "@/db/schema";
import { fromBlob, toBlob, type Dataset } from "@/lib/corpus/dataset";
import type { Notes } from "@/lib/formats/notes";
import type { Checkin } from "@/lib/formats/records/checkin";
import type { Ids } from "./ids";

/** What one file says of one business. */
interface Part {
  file: number;
  clock: Checkin["clock"];
  times: Uint32Array[];
  grid?: Uint32Array;
}

const sum = (grid?: Uint32Array) => grid?.reduce((total, visits) => total + visits, 0) ?? 0;

function sorted(lists: Uint32Array[]): Uint32Array {
  const all = new Uint32Array(lists.reduce((length, list) => length + list.length, 0));
  lists.reduce((at, list) => (all.set(list, at), at + list.length), 0);
  return all.sort();
}

/** Every time in either sorted list, as often as the list that has it more. */
function union(a: Uint32Array, b: Uint32Array): Uint32Array {
  let at = 0;
  const onlyInB = b.filter((time) => {
    while (a[at] < time) at++;
    return a[at] === time ? (at++, false) : true;
  });
  return sorted([a, onlyInB]);
}

/** Gathers each business's visits into one row. Rows of one file add up; two files may hold the same visits. */
export class CheckinStore {
  count = 0;
  visits = 0;
  private file = 0;
  private readonly held = new Map<string | symbol, Part[]>();

  constructor(
    private readonly dataset: Dataset,
    private readonly notes: Notes,
    private readonly businesses: Ids,
  ) {}

  /** Takes back the stored rows, as if from a file before the first. */
  resume() {
    const { db } = this.dataset;
    for (const { businessId, clock, times, grid } of db.select().from(checkins).all()) {
      const part: Part = { file: this.file, clock, times: times ? [fromBlob(times, Uint32Array)] : [] };
      if (grid) part.grid = fromBlob(grid, Uint32Array);
      this.held.set(businessId ?? Symbol(), [part]);
    }
    db.delete(checkins).run();
  }

  startFile() {
    this.file++;
  }

  add({ businessId, clock, times, hours }: Checkin) {
    const key = businessId ?? Symbol();
    const parts = this.held.get(key) ?? [];
    if (parts.length === 0) this.held.set(key, parts);
    else this.notes.add("merged", "checkins", "Rows of one business were combined", businessId ?? undefined);
    // A row of several visits is a business's whole history, so a second such row is a copy, not an addition.
    const whole = times.length > 1 || hours.length > 1;
    if (whole || parts.at(-1)?.file !== this.file) parts.push({ file: this.file, clock, times: [] });
    const part = parts[parts.length - 1];
    if (times.length > 0) part.times.push(Uint32Array.from(times));
    for (const [slot, visits] of hours) (part.grid ??= new Uint32Array(168))[slot] += visits;
  }

  /** Counts the rows whose business is not in the data. */
  finish(): number {
    const insert = this.dataset.sqlite.prepare("INSERT INTO checkins VALUES (?,?,?,?,?,?,?)");
    let unjoined = 0;
    for (const [key, parts] of this.held) {
      const id = typeof key === "string" ? key : null;
      const times = parts.map((part) => sorted(part.times)).reduce(union);
      const clock = times.length > 0 ? "utc" : parts[0].clock;
      const grids = parts.flatMap((part) => (times.length === 0 && part.clock === clock && part.grid) || []);
      const grid = grids[0]?.map((_, slot) => grids.reduce((most, each) => Math.max(most, each[slot]), 0));
      if (grids.length < parts.filter((part) => part.grid).length) {
        this.notes.add(
          "skipped",
          "checkins",
          "Hourly counts gave way to another release's visits",
          id ?? undefined,
        );
      }
      const business = this.businesses.row(this.businesses.number(id));
      const visits = times.length + sum(grid);
      insert.run(
        ++this.count,
        id,
        business,
        visits,
        clock,
        grid ? null : toBlob(times),
        grid ? toBlob(grid) : null,
      );
      this.visits += visits;
      if (business === 0) unjoined++;
    }
    this.held.clear();
    return unjoined;
  }
}
