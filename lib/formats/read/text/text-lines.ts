import { BrokenFile, MAX_RECORD_BYTES, TOO_LONG, type Batch } from "@/lib/formats/batch";
import type { Chunks } from "@/lib/formats/read/bytes";

/** Each line that is not blank, as a record that is only a string. No chunk may end inside a character. */
export async function* textLines(chunks: Chunks): AsyncIterable<Batch> {
  let rest = "";
  let firstLine = 1;
  function take(lines: string[]): Batch {
    const records = lines.map((line) => line.trim()).filter((line) => line !== "" && line !== "\x1a");
    const batch = { kind: "records" as const, records, firstLine };
    firstLine += records.length;
    return batch;
  }
  for await (const chunk of chunks) {
    const lines = chunk.toString().split(/[\r\n]+/);
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    yield take(lines);
    if (rest.length > MAX_RECORD_BYTES) throw new BrokenFile(TOO_LONG);
  }
  yield take([rest]);
}
