import { MAX_RECORD_BYTES } from "@/lib/formats/batch";
import { peek, type Chunks } from "@/lib/formats/read/bytes";

const NEXT_LINE_BYTES = 1024;

/** An object that does not end its line, and is not one of many that were joined without line ends. */
const isUnfinished = (sample: string) => /^\s*\{[^\r\n]*\r?\n?$/.test(sample) && !/\}\s*\{"/.test(sample);

/**
 * Whether a file is JSON lines whose first line fills the sample, as the 360 KB of the official user file's does.
 * It reads to the start of the second line, and gives back the stream from its start.
 */
export async function pastLongFirstLine(sample: string, source: Chunks) {
  if (!isUnfinished(sample)) return { oneALine: false, chunks: source };
  const start = sample.indexOf("{");
  let seen = 0;
  const first = await peek(source, MAX_RECORD_BYTES, (chunk) => {
    const from = Math.max(0, start - seen);
    seen += chunk.length;
    return chunk.includes(10, from);
  });
  const end = first.head.indexOf(10, start);
  if (end < 0) return { oneALine: false, chunks: first.chunks };
  const { head, chunks } = await peek(first.chunks, end + NEXT_LINE_BYTES);
  return { oneALine: /^\s*\n\{/.test(head.toString("latin1", end, end + NEXT_LINE_BYTES)), chunks };
}
