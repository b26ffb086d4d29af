import { Parser } from "htmlparser2";
import { BrokenFile, MAX_DEPTH, MAX_RECORD_BYTES, TOO_LONG } from "@/lib/formats/batch";
import type { Member } from "@/lib/formats/read/packed/zip";

export type Attributes = Partial<Record<string, string>>;

/** Elements are named without their prefix, which each writer chooses freely. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes, parent?: string): void;
  /** A run of text may come in several pieces. */
  text?(text: string, element?: string, parent?: string): void;
  close?(name: string): void;
}

/** The parser holds a tag or a comment until it ends. */
const MAX_TAG_BYTES = MAX_RECORD_BYTES / 16;

export const damaged = (detail: string, row?: number) =>
  new BrokenFile(`the workbook is damaged (${detail})`, row);

export const localName = (name: string) => name.slice(name.indexOf(":") + 1);

/** Visits a part of a workbook, and pauses after each chunk so that the caller can take what it gave. */
export async function* visitInSteps(part: Member, visitor: XmlVisitor): AsyncIterable<void> {
  const path: string[] = [];
  let [sinceEvent, closed] = [0, false];
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        const name = localName(tag);
        visitor.open(name, attributes, path.at(-1));
        if (path.push(name) > MAX_DEPTH) throw damaged(`${part.name} is nested more than ${MAX_DEPTH} deep`);
        sinceEvent = 0;
      },
      ontext(text) {
        visitor.text?.(text, path.at(-1), path.at(-2));
        sinceEvent = 0;
      },
      onclosetag(tag) {
        path.pop();
        visitor.close?.(localName(tag));
        closed = path.length === 0;
      },
    },
    { xmlMode: true },
  );
  const decoder = new TextDecoder("utf-8", { fatal: true });
  function decode(chunk: Buffer) {
    try {
      return decoder.decode(chunk, { stream: true });
    } catch {
      throw damaged(`${part.name} is not UTF-8`);
    }
  }
  let afterReturn = false;
  for await (const chunk of part.read()) {
    const text = decode(afterReturn && chunk[0] === 10 ? chunk.subarray(1) : chunk);
    afterReturn = chunk.at(-1) === 13;
    if ((sinceEvent += chunk.length) > MAX_TAG_BYTES) throw damaged(`a tag in ${part.name} does not end`);
    // XML reads every line end as a line feed, and the parser leaves that to its caller.
    parser.write(text.replace(/\r\n?/g, "\n"));
    yield;
  }
  // Ending the parser would close the open elements, and make half a row look whole.
  if (!closed) throw damaged(`${part.name} ends too soon`);
}

export async function visit(part: Member, visitor: XmlVisitor) {
  const steps = visitInSteps(part, visitor)[Symbol.asyncIterator]();
  while (!(await steps.next()).done);
}

/** Gathers the pieces of a cell's text, up to the limit of a record. */
export class CellText {
  private pieces: string[] = [];
  private runs: string[] = [];
  private length = 0;

  add(piece: string) {
    if ((this.length += piece.length) > MAX_RECORD_BYTES) throw new BrokenFile(TOO_LONG);
    // Each entity is a piece, and millions of small strings take many times the room of one.
    if (this.pieces.push(piece) === 4096) this.runs.push(this.pieces.splice(0).join(""));
  }

  /** Characters that XML cannot hold are written as _x000D_, and a real "_x" as _x005F_x. */
  take(): string {
    if (this.length === 0) return "";
    const text = this.runs.join("") + this.pieces.join("");
    [this.pieces, this.runs, this.length] = [[], [], 0];
    return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}

/** A string's own text, whole or in runs, and not the guide to its pronunciation. */
export const isStringText = (element?: string, parent?: string) => element === "t" && parent !== "rPh";
