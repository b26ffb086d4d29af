import { isUtf8 } from "node:buffer";
import { BrokenFile } from "@/lib/formats/batch";
import { startsWith, type Chunks } from "@/lib/formats/read/bytes";

/** What a byte-order mark says, or else the zeros that UTF-16 has in every other byte of plain text. */
export function markedEncoding(head: Buffer): string | undefined {
  if (startsWith(head, "\xef\xbb\xbf")) return "utf-8";
  if (startsWith(head, "\xff\xfe")) return "utf-16le";
  if (startsWith(head, "\xfe\xff")) return "utf-16be";
  const start = head.toString("latin1", 0, 12).replace(/[^\0]/g, "x").replaceAll("\0", "0");
  return start === "x0".repeat(6) ? "utf-16le" : start === "0x".repeat(6) ? "utf-16be" : undefined;
}

async function* transcoded(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding, { fatal: true });
  function decode(chunk?: Buffer) {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw new BrokenFile(
        chunk
          ? `the text is not valid ${encoding}`
          : "the file ends inside a character, so it is probably incomplete",
      );
    }
  }
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}

/** Where the last character starts, if it may go on in the next chunk. */
function wholeLength(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3) && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}

const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

// Without `stream`, some releases of Node read Windows-1252 as Latin-1, which has no curly quotes.
const windows1252 = new TextDecoder("windows-1252");

function mended(bytes: Buffer, onGuess: (example: string) => void): Buffer {
  if (isUtf8(bytes)) return bytes;
  const text = bytes.toString("latin1").replace(HIGH_BYTES, (found, at: number) => {
    const character = bytes.subarray(at, at + found.length);
    if (isUtf8(character)) return character.toString();
    onGuess(windows1252.decode(bytes.subarray(Math.max(0, at - 15), at + 15), { stream: true }));
    return windows1252.decode(character, { stream: true });
  });
  return Buffer.from(text);
}

/**
 * Gives any text as UTF-8 without a byte-order mark. When no encoding is known, bytes that are not UTF-8
 * are read as Windows-1252, wherever in the file they first appear, and `onGuess` hears of each.
 */
export async function* asUtf8(
  chunks: Chunks,
  encoding: string | undefined,
  onGuess: (example: string) => void,
): Chunks {
  if (encoding !== undefined && encoding !== "utf-8") return yield* transcoded(chunks, encoding);
  let rest: Buffer = Buffer.alloc(0);
  let first = true;
  for await (const chunk of chunks) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    const whole = wholeLength(bytes);
    rest = bytes.subarray(whole);
    if (whole === 0) continue;
    yield mended(bytes.subarray(first && startsWith(bytes, "\xef\xbb\xbf") ? 3 : 0, whole), onGuess);
    first = false;
  }
  yield mended(rest, onGuess);
}
