import {
  BATCH_BYTES,
  BrokenFile,
  CUT_OFF,
  MAX_DEPTH,
  MAX_RECORD_BYTES,
  TOO_LONG,
  type Batch,
} from "@/lib/formats/batch";
import type { Chunks } from "@/lib/formats/read/bytes";

const [LF, CR, SPACE, QUOTE, COMMA, BACKSLASH] = Buffer.from('\n\r ",\\');
const NULL = Buffer.from("null");
const [OPEN_LIST, CLOSE_LIST, OPEN, CLOSE] = Buffer.from("[]{}");

const STRAY_TEXT = "this is not valid JSON (there is text between the records)";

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

  private sawObject = false;
  /** How many letters of a null between the records have been read. */
  private nullLetters = 0;

  /** With `bare`, a string or a null outside any object is a record too. */
  constructor(private readonly bare: boolean) {}

  get inRecord() {
    return this.depth > 0 || this.inString;
  }

  private fault(cause: string) {
    this.batches.push({
      kind: "fault",
      fault: { line: this.inRecord ? this.recordLine : this.line, cause },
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

  private readNull(byte: number) {
    const fits = byte === NULL[this.nullLetters];
    this.nullLetters = fits ? (this.nullLetters + 1) % NULL.length : 0;
    this.recordLine = this.line;
    if (!fits) this.fault(STRAY_TEXT);
    else if (this.nullLetters === 0) this.emit(NULL);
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
        if (!this.inRecord) this.emit(chunk.subarray(start, at + 1));
      } else if (byte > SPACE && byte !== COMMA) {
        if (byte === OPEN && (this.lastMark === LF || this.lastMark === CLOSE)) this.lost = false;
        if (byte === QUOTE && this.bare && !this.sawObject) this.lost = false;
        this.sawObject ||= byte === OPEN;
        this.lastMark = byte;
        if (this.depth > 0) {
          if (byte === QUOTE) this.inString = true;
          else if ((byte === OPEN || byte === OPEN_LIST) && ++this.depth > MAX_DEPTH) {
            this.fault(`a record is nested more than ${MAX_DEPTH} deep`);
          } else if ((byte === CLOSE || byte === CLOSE_LIST) && --this.depth === 0) {
            this.emit(chunk.subarray(start, at + 1));
          }
        } else if (this.bare && !this.lost && (this.nullLetters > 0 || byte === NULL[0])) this.readNull(byte);
        else if (this.bare && !this.lost && byte === QUOTE)
          [this.inString, this.recordLine, start] = [true, this.line, at];
        else if (byte === OPEN_LIST) this.lists++;
        else if (byte === CLOSE_LIST && this.lists > 0) this.lists--;
        else if (byte === OPEN && !this.lost) [this.depth, this.recordLine, start] = [1, this.line, at];
        else if (!this.lost) this.fault(STRAY_TEXT);
      }
      this.previous = byte;
    }
    if (this.inRecord) this.heldBytes += this.held[this.held.push(chunk.subarray(start)) - 1].length;
    if (this.heldBytes > MAX_RECORD_BYTES) throw new BrokenFile(TOO_LONG);
    return this.batches.splice(0);
  }
}

export async function* jsonValues(chunks: Chunks, bare = false): AsyncIterable<Batch> {
  const scanner = new Scanner(bare);
  try {
    for await (const chunk of chunks) yield* scanner.scan(chunk);
    if (scanner.inRecord) throw new BrokenFile(CUT_OFF);
    if (scanner.lists > 0)
      throw new BrokenFile("the file ends before its array does, so it is probably incomplete");
  } catch (error) {
    if (!(error instanceof BrokenFile)) throw error;
    throw new BrokenFile(error.message, scanner.inRecord ? scanner.recordLine : scanner.line);
  }
}
