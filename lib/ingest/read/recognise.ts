import type { DataFile } from "@/lib/ingest/batch";
import { peek } from "./bytes";
import type { Entry } from "./containers";
import { jsonLines } from "./json-lines";

/** Opens an entry by its content, or says what it is if it holds no records. */
export async function recognise(entry: Entry): Promise<DataFile | string> {
  const { head, chunks } = await peek(entry.chunks, 512);
  if (head[0] !== 0x7b) return "not a table";
  const { name, named } = entry;
  return { name, named, format: "JSON lines", unit: "line", batches: jsonLines(chunks) };
}
