import { BATCH_BYTES, BrokenFile, MAX_RECORD_BYTES, TOO_LONG, type Batch } from "@/lib/formats/batch";
import { countLines, type Chunks } from "@/lib/formats/read/bytes";

/** Cuts at line ends and leaves the parsing to whoever takes the batch. */
export async function* jsonLines(chunks: Chunks): AsyncIterable<Batch> {
  let held: Buffer[] = [];
  let length = 0;
  let line = 1;
  function take(parts: Buffer[]): Batch {
    // A buffer of its own, not a slice of Node's pool, can be handed to another thread without a copy.
    const bytes = Buffer.allocUnsafeSlow(parts.reduce((sum, part) => sum + part.length, 0));
    parts.reduce((at, part) => at + part.copy(bytes, at), 0);
    const firstLine = line;
    line += countLines(bytes);
    return { kind: "lines", bytes, firstLine };
  }
  try {
    for await (const chunk of chunks) {
      const end = length + chunk.length < BATCH_BYTES ? 0 : chunk.lastIndexOf(10) + 1;
      if (end > 0) {
        yield take([...held, chunk.subarray(0, end)]);
        [held, length] = [[], 0];
      }
      held.push(chunk.subarray(end));
      length += chunk.length - end;
      if (length > MAX_RECORD_BYTES) throw new BrokenFile(TOO_LONG);
    }
  } catch (error) {
    if (!(error instanceof BrokenFile)) throw error;
    const rest = Buffer.concat(held);
    yield take([rest.subarray(0, rest.lastIndexOf(10) + 1)]);
    throw new BrokenFile(error.message, line);
  }
  if (length > 0) yield take(held);
}
