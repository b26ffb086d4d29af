import { isUtf8 } from "node:buffer";
import { MAX_DEPTH } from "@/lib/formats/batch";

const TOKEN =
  /\s*(?:([[\]{}(),:])|[ub]?'([^'\\]*(?:\\.[^'\\]*)*)'|[ub]?"([^"\\]*(?:\\.[^"\\]*)*)"|([^\s[\]{}(),:'"]+))/sy;
const WORDS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["none", null],
  ["null", null],
  ["nan", null],
]);
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t" };
const CLOSERS: Record<string, string> = { "[": "]", "{": "}", "(": ")" };

const unescape = (text: string) =>
  text.replace(/\\(?:x([\da-f]{2})|u([\da-f]{4})|U([\da-f]{8})|(.))/gs, (_, x, u, long, other: string) =>
    other === undefined ? String.fromCodePoint(parseInt(x ?? u ?? long, 16)) : (ESCAPES[other] ?? other),
  );

/** Reads a Python literal, or JSON. Gives `undefined` for anything else. */
export function parsePython(text: string): unknown {
  let at = 0;
  function next() {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text);
    if (!token) throw new SyntaxError();
    at = TOKEN.lastIndex;
    return token;
  }
  function value([, mark, single, double, word]: RegExpExecArray, depth: number): unknown {
    if (word !== undefined) {
      if (WORDS.has(word.toLowerCase())) return WORDS.get(word.toLowerCase());
      const number = Number(word.replace(/L$/, ""));
      if (Number.isNaN(number)) throw new SyntaxError();
      return number;
    }
    if (mark === undefined) return unescape(single ?? double);
    if (!CLOSERS[mark] || depth > MAX_DEPTH) throw new SyntaxError();
    const items: unknown[] = [];
    for (let token = next(); token[1] !== CLOSERS[mark]; token = token[1] === "," ? next() : token) {
      const item = value(token, depth + 1);
      if (mark === "{" && next()[1] !== ":") throw new SyntaxError();
      items.push(mark === "{" ? [item, value(next(), depth + 1)] : item);
      token = next();
    }
    return mark === "{" ? Object.fromEntries(items as [string, unknown][]) : items;
  }
  try {
    const parsed = value(next(), 0);
    return text.slice(at).trim() === "" ? parsed : undefined;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

const STRING = /^[ub](?:'([^'\\]*(?:\\.[^'\\]*)*)'|"([^"\\]*(?:\\.[^"\\]*)*)")$/s;

/** The text that Python printed as b'…' or u'…'. Any other cell stays as it is. */
export function unprinted(cell: string): string {
  const match = (cell[1] === "'" || cell[1] === '"') && STRING.exec(cell);
  if (!match) return cell;
  try {
    const text = unescape(match[1] ?? match[2]);
    const bytes = Buffer.from(text, "latin1");
    return cell[0] === "b" && !/[^\0-\xff]/.test(text) && isUtf8(bytes) ? bytes.toString() : text;
  } catch (error) {
    if (error instanceof RangeError) return cell;
    throw error;
  }
}

/** The value of a cell that holds a printed list, dictionary or string; any other cell as it is. */
export function revived(cell: unknown): unknown {
  return typeof cell === "string" && /^\s*([[{]|[ub]?['"])/.test(cell) ? (parsePython(cell) ?? cell) : cell;
}
