import { BrokenFile } from "@/lib/formats/batch";
import type { Chunks } from "@/lib/formats/read/bytes";
import { UserError } from "@/lib/runtime/errors";

/** A library's complaint about packed data, in the user's terms. Other errors stay as they are. */
export function broken(kind: string, error: unknown): unknown {
  if (error instanceof BrokenFile || error instanceof UserError) return error;
  if (!(error instanceof Error) || "syscall" in error) return error;
  return new BrokenFile(
    /unexpected end|end of central directory|unexpected EOF/i.test(error.message)
      ? `the ${kind} ends too soon, so the download is probably incomplete`
      : `the ${kind} is damaged (${error.message})`,
  );
}

export async function* explained(kind: string, chunks: AsyncIterable<unknown>): Chunks {
  try {
    yield* chunks as Chunks;
  } catch (error) {
    throw broken(kind, error);
  }
}
