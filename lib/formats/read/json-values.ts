import {
  BATCH_BYTES,
  BrokenFile,
  CUT_OFF,
  MAX_DEPTH,
  MAX_RECORD_BYTES,
  TOO_LONG,
  type Batch,
} from "@/lib/formats/batch";
import type { Chunks } from "./bytes";

const [LF, CR, SPACE, QUOTE, COMMA, BACKSLASH] = Buffer.from('\n\r ",\\');
const [OPEN_LIST, CLOSE_LIST, OPEN, CLOSE] = Buffer.from("[]{}");

/** Finds the objects in a JSON array, or in a run of objects laid out in any way, without parsing them. */
class Scanner {
  line = 1;
  recordLine = 1;
  depth = 0;
  /** How many arrays are open around the records. */
  lists = 0;
  private inString = false;
  private escaped = false;
  /** After a fault, everything is passed over up to the next "{" that starts a line or follows "}". */
  private lost = false;
  private previous = LF;
  private lastMark = LF;
  private held: Buffer[] = [];
  private heldBytes = 0;
  private batches: Batch[] = [];
  private batchBytes = 0;

  private fault(cause: string) {
    this.batches.push({
      kind: "fault",
      fault: { line: this.depth > 0 ? this.recordLine : this.line, cause },
    });
    [this.depth, this.inString, this.escaped, this.lost, this.held, this.heldBytes] = [
      0,
      false,
      false,
      true,
      [],
      0,
    ];
  }

  private emit(tail: Buffer) {
    const text = (this.held.length > 0 ? Buffer.concat([...this.held, tail]) : tail).toString();
    [this.held, this.heldBytes] = [[], 0];
    let batch = this.batches.at(-1);
    if (batch?.kind !== "json" || this.batchBytes > BATCH_BYTES) {
      this.batches.push((batch = { kind: "json", texts: [], lines: [] }));
      this.batchBytes = 0;
    }
    batch.texts.push(text);
    batch.lines.push(this.recordLine);
    this.batchBytes += text.length;
  }

  scan(chunk: Buffer): Batch[] {
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte === CR || byte === LF) {
        if (this.inString) this.fault("this is not valid JSON (a string is not closed)");
        if (byte === CR || this.previous !== CR) this.line++;
        if (this.depth === 0) this.lastMark = LF;
      } else if (this.inString) {
        this.inString = this.escaped || byte !== QUOTE;
        this.escaped = !this.escaped && byte === BACKSLASH;
      } else if (byte > SPACE && byte !== COMMA) {
        if (byte === OPEN && (this.lastMark === LF || this.lastMark === CLOSE)) this.lost = false;
        this.lastMark = byte;
        if (this.depth > 0) {
          if (byte === QUOTE) this.inString = true;
          else if ((byte === OPEN || byte === OPEN_LIST) && ++this.depth > MAX_DEPTH) {
            this.fault(`a record is nested more than ${MAX_DEPTH} deep`);
          } else if ((byte === CLOSE || byte === CLOSE_LIST) && --this.depth === 0) {
            this.emit(chunk.subarray(start, at + 1));
          }
        } else if (byte === OPEN_LIST) this.lists++;
        else if (byte === CLOSE_LIST && this.lists > 0) this.lists--;
        else if (byte === OPEN && !this.lost) [this.depth, this.recordLine, start] = [1, this.line, at];
        else if (!this.lost) this.fault("this is not valid JSON (there is text between the records)");
      }
      this.previous = byte;
    }
    if (this.depth > 0) this.heldBytes += this.held[this.held.push(chunk.subarray(start)) - 1].length;
    if (this.heldBytes > MAX_RECORD_BYTES) throw new BrokenFile(TOO_LONG);
    return this.batches.splice(0);
  }
}

export async function* jsonValues(chunks: Chunks): AsyncIterable<Batch> {
  const scanner = new Scanner();
  try {
    for await (const chunk of chunks) yield* scanner.scan(chunk);
    if (scanner.depth > 0) throw new BrokenFile(CUT_OFF);
    if (scanner.lists > 0)
      throw new BrokenFile("the file ends before its array does, so it is probably incomplete");
  } catch (error) {
    if (!(error instanceof BrokenFile)) throw error;
    throw new BrokenFile(error.message, scanner.depth > 0 ? scanner.recordLine : scanner.line);
  }
}
