import type { Statement } from "better-sqlite3";
import type { Dataset } from "@/lib/corpus/dataset";
import type { Notes } from "@/lib/formats/notes";
import type { User } from "@/lib/formats/records/user";
import { Ids, standInId } from "./ids";

export class UserStore {
  readonly ids = new Ids();
  count = 0;
  private readonly earlierWithoutId = new Set<string>();
  private readonly put: Statement;
  private readonly get: Statement<[number], unknown[]>;

  constructor(
    { sqlite }: Dataset,
    private readonly notes: Notes,
  ) {
    this.put = sqlite.prepare("INSERT OR REPLACE INTO users VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?)");
    this.get = sqlite.prepare<[number], unknown[]>("SELECT * FROM users WHERE row = ?").raw();
  }

  /** Takes note of a user whom the database already holds. */
  resume(row: number, [id, ...fields]: User) {
    this.count = row;
    if (id === standInId(row)) this.earlierWithoutId.add(JSON.stringify(fields));
    else this.ids.place(this.ids.number(id), row);
  }

  add(user: User, joined = false) {
    const [id, ...fields] = user;
    if (id === null && this.earlierWithoutId.has(JSON.stringify(fields)))
      return this.notes.add("merged", "users", "Rows that an earlier file also holds were loaded once");
    const number = this.ids.number(id);
    const row = this.ids.row(number);
    if (row === 0) {
      this.ids.place(number, ++this.count);
      if (id === null) this.notes.add("repaired", "users", "Rows without an id were given one");
      return void this.put.run(this.count, id ?? standInId(this.count), ...fields);
    }
    const known = (this.get.get(row) as unknown[]).slice(1);
    this.put.run(row, ...user.map((value, at) => known[at] ?? value));
    if (joined) return;
    const message = user.some((value, at) => value !== null && (known[at] ?? value) !== value)
      ? "Rows that repeat an id with other values only filled the gaps in the first"
      : "Rows that repeat an id were merged";
    this.notes.add("merged", "users", message, id ?? undefined);
  }
}
