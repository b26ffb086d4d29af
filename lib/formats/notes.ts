import type { IngestNote, Table } from "@/db/report";

const EXAMPLES = 5;

export const BAD_ROWS = "Rows that could not be read were skipped";

/** These are listed at greater length, so that the user can find and mend them. */
const BAD_ROW_EXAMPLES = 100;

/** Counts each kind of oddity, and keeps its first few cases. */
export class Notes {
  private readonly byMessage = new Map<string, IngestNote>();

  add(kind: IngestNote["kind"], table: Table | null, message: string, example?: string, count = 1) {
    this.merge({ kind, table, message, count, examples: example === undefined ? [] : [example] });
  }

  merge(note: IngestNote) {
    if (note.count === 0) return;
    const key = `${note.table} ${note.message}`;
    const known = this.byMessage.get(key);
    if (!known) return void this.byMessage.set(key, note);
    known.count += note.count;
    const room = (note.message === BAD_ROWS ? BAD_ROW_EXAMPLES : EXAMPLES) - known.examples.length;
    if (room > 0)
      known.examples.push(...note.examples.filter((each) => !known.examples.includes(each)).slice(0, room));
  }

  list(): IngestNote[] {
    const order = ["warning", "chosen", "skipped", "merged", "repaired", "unjoined"];
    return [...this.byMessage.values()].sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind));
  }
}
