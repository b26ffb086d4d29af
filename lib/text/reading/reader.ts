import { stripAccents } from "@/lib/text/fold";
import { EXCLAMATIONS, QUESTIONS, SENTENCE_ENDS, TITLES, WITHIN_CLAUSE, WORD } from "./grammar";
import { AFTER_NOT, ASKED, ENDS_SENTENCE, EXCLAIMED, PAUSED, type Reading } from "./marks";
import { markNegated } from "./negation";
import { KEYED_LENGTH, Spellings } from "./spellings";

/** A reading with each word's offsets in `plain`, which is the text without its accents. */
export interface PlacedReading extends Reading {
  plain: string;
  starts: Uint32Array;
  ends: Uint32Array;
}

const WORD_HERE = new RegExp(WORD, "uy");
const IS_TITLE = new Set(TITLES);

// Nearly every word is plain ASCII with plain ASCII around it. These let such a word do without the pattern.
const [LETTER, MAY_GO_ON, MAY_START] = [1, 2, 4];
const KINDS = new Uint8Array(0x10000).fill(MAY_GO_ON | MAY_START, 128);
for (const [kind, test] of [
  [LETTER, /\w/],
  [MAY_GO_ON, /['`]/],
  [MAY_START, /['`$:;=<+/]/],
] as const)
  for (let code = 0; code < 128; code++) if (test.test(String.fromCharCode(code))) KINDS[code] |= kind;

const [SPACE, HYPHEN, STOP] = [32, 45, 46];
const HIGH_SURROGATES = 0xd800 >> 10;
const isDigit = (code: number) => code >= 48 && code <= 57;

const codesOf = (characters: string, marks: number) =>
  [...characters].map((character): [number, number] => [character.charCodeAt(0), marks]);

/** What a character between words says. Any other is a pause. */
const GAP_MARKS = new Map([
  ...codesOf(`${WITHIN_CLAUSE}-`, 0),
  ...codesOf(SENTENCE_ENDS, ENDS_SENTENCE),
  ...codesOf(EXCLAMATIONS, ENDS_SENTENCE | EXCLAIMED),
  ...codesOf(QUESTIONS, ENDS_SENTENCE | ASKED),
]);

/** `codes` is the text again, with a space after it. A typed array reads much faster than a string. */
function roomFor(length: number) {
  const codes = new Uint16Array(length);
  const [ids, starts, ends] = [0, 0, 0].map(() => new Uint32Array(length));
  return {
    count: 0,
    plain: "",
    ids,
    marks: new Uint8Array(length),
    starts,
    ends,
    codes,
    bytes: Buffer.from(codes.buffer),
  };
}

type Room = ReturnType<typeof roomFor>;

/** Whether "no" or "not" stands just before `end`, even as the end of a longer word. */
function endsInNo(codes: Uint16Array, end: number) {
  const last = (codes[end - 1] | 32) === 116 ? end - 2 : end - 1;
  return last > 0 && (codes[last - 1] | 32) === 110 && (codes[last] | 32) === 111;
}

/** The marks of the characters from `from` to `to`, which follow the word that started at `start`. */
function gapMarks({ plain, codes }: Room, start: number, from: number, to: number): number {
  let marks = 0;
  for (let at = from; at < to; at++) {
    const code = codes[at];
    if (code === SPACE) continue;
    if (code === STOP) {
      const afterTitle = at === from && from - start <= 3 && IS_TITLE.has(plain.slice(start, from));
      marks |= afterTitle || isDigit(codes[at + 1]) ? PAUSED : ENDS_SENTENCE;
    } else marks |= code === HYPHEN && to - from > 1 ? PAUSED : (GAP_MARKS.get(code) ?? PAUSED);
  }
  return marks;
}

function findWords({ plain, codes, ids, starts, ends }: Room, lexis: Spellings): number {
  const kinds = KINDS;
  const { length } = plain;
  let count = 0;
  for (let at = 0; at < length;) {
    const start = at;
    let code = codes[at];
    let low = 0;
    let high = 0;
    for (; kinds[code] === 1; code = codes[++at]) {
      high = (high << 7) | (low >>> 25);
      low = (low << 7) | code;
    }
    const keyedEnd = at - start <= KEYED_LENGTH ? at : -1;
    if (code !== SPACE) {
      const inNumber = code === STOP && at > start && isDigit(codes[at - 1]);
      if (inNumber || kinds[code] & (at === start ? MAY_START : MAY_GO_ON)) {
        WORD_HERE.lastIndex = start;
        if (WORD_HERE.test(plain)) at = Math.max(at, WORD_HERE.lastIndex);
      }
    }
    if (at === start) {
      at += code >> 10 === HIGH_SURROGATES && codes[at + 1] >> 10 === HIGH_SURROGATES + 1 ? 2 : 1;
      continue;
    }
    ids[count] = at === keyedEnd ? lexis.idByKey(codes, start, at, low, high) : lexis.idOf(codes, start, at);
    starts[count] = start;
    ends[count++] = at;
    if (code === SPACE) at++;
  }
  return count;
}

function markGaps(room: Room) {
  const { plain, codes, count, marks, starts, ends } = room;
  marks[0] = 0;
  for (let at = 0; at < count; at++) {
    const from = ends[at];
    const last = at === count - 1;
    const to = last ? plain.length : starts[at + 1];
    if (!last && to === from + 1 && codes[from] === SPACE) {
      marks[at + 1] = endsInNo(codes, from) ? AFTER_NOT : 0;
      continue;
    }
    const gap = gapMarks(room, starts[at], from, to) | (last ? ENDS_SENTENCE : 0);
    marks[at] |= gap & ~PAUSED;
    marks[at + 1] = gap & ENDS_SENTENCE ? 0 : gap;
  }
}

let room = roomFor(8192);

/** A reader that lives long forgets its spellings past this many. */
const MAX_SPELLINGS = 250_000;

/** The one reader of English: for reviews at ingest, a pasted review, a quote on screen, and what is typed to find them. */
export class Reader {
  lexis = new Spellings();

  /** The result is overwritten by the next call, of this reader or any other. */
  read(text: string): PlacedReading {
    const plain = stripAccents(text);
    if (plain.length >= room.codes.length) room = roomFor(plain.length + 1);
    room.plain = plain;
    room.bytes.write(plain, "utf16le");
    room.codes[plain.length] = SPACE;
    room.count = findWords(room, this.lexis);
    markGaps(room);
    markNegated(room, this.lexis.words, this.lexis.roles);
    return room;
  }

  /** Bounds its memory. True when it has, and the numbers of earlier readings mean nothing any more. */
  rest() {
    if (this.lexis.size <= MAX_SPELLINGS) return false;
    this.lexis = new Spellings();
    return true;
  }
}
