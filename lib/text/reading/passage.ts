import { stripAccents } from "@/lib/text/fold";
import type { Lexis } from "./lexis";
import { ENDS_SENTENCE } from "./marks";
import { Reader } from "./reader";
import { END, WORD_UNITS, writeWord, type Run } from "./units";

/** In UTF-16 code units. */
export interface Span {
  start: number;
  end: number;
}

export interface Token extends Span {
  spelling: string;
  word: string;
  marks: number;
}

/** For each offset of the text without accents, its offset in the text itself. */
function offsetsIn(text: string): number[] {
  const offsets: number[] = [];
  let at = 0;
  for (const character of text) {
    for (let units = stripAccents(character).length; units > 0; units--) offsets.push(at);
    at += character.length;
  }
  return [...offsets, at];
}

/** Up to the last mark that ends a sentence, and whatever closes around it. */
const ENDING = /^[^]*[.!?\n\r…。！？][)\]"”’']*/;

/** A text that is shown to someone: its reading, and where each word stands in it. */
export class Passage {
  readonly lexis: Lexis;
  readonly tokens: Token[] = [];
  readonly run: Run;
  /** For each unit of `run`, the token that it belongs to. */
  readonly tokenAt: Uint32Array;
  private split?: Span[];

  constructor(
    readonly text: string,
    reader = new Reader(),
  ) {
    const { count, ids, marks, starts, ends, plain } = reader.read(text);
    const lexis = (this.lexis = reader.lexis);
    const offsets = plain === text ? undefined : offsetsIn(text);
    const units = new Uint16Array(1 + WORD_UNITS * count).fill(END, 0, 1);
    this.tokenAt = new Uint32Array(units.length);
    let to = 1;
    for (let at = 0; at < count; at++) {
      const [start, end] = offsets ? [offsets[starts[at]], offsets[ends[at]]] : [starts[at], ends[at]];
      this.tokens.push({
        start,
        end,
        spelling: lexis.spelling(ids[at]),
        word: lexis.word(ids[at]),
        marks: marks[at],
      });
      for (const next = writeWord(units, to, ids[at], marks[at]); to < next; to++) this.tokenAt[to] = at;
    }
    this.run = { units, from: 1, to };
  }

  /** Together they cover all of the text. */
  sentences(): Span[] {
    const { text, tokens } = this;
    const ends = tokens.flatMap(({ end, marks }, at) =>
      marks & ENDS_SENTENCE && tokens[at + 1]
        ? end + (ENDING.exec(text.slice(end, tokens[at + 1].start))?.[0].length ?? 0)
        : [],
    );
    return text === "" ? [] : [...ends, text.length].map((end, at) => ({ start: ends[at - 1] ?? 0, end }));
  }

  sentenceAround(offset: number): Span {
    return (
      (this.split ??= this.sentences()).find(({ end }) => offset < end) ?? { start: 0, end: this.text.length }
    );
  }
}

/** A span without the white space at its ends. */
export function trimmed(text: string, { start, end }: Span): Span {
  const own = text.slice(start, end);
  return { start: end - own.trimStart().length, end: start + own.trimEnd().length };
}

/** Reads several texts with one lexis, so that one finder serves them all. */
export function passagesOf(texts: string[]) {
  const reader = new Reader();
  return { passages: texts.map((text) => new Passage(text, reader)), lexis: reader.lexis as Lexis };
}

const reader = new Reader();

/** The words of a short text, such as a name or a term. */
export const tokensOf = (text: string) => (reader.rest(), new Passage(text, reader).tokens);

/** A name's words, in letters and digits alone: "Joe's B&B" is "joes", "b", "b". */
export function nameWords(name: string): string[] {
  reader.rest();
  const { count, ids } = reader.read(name);
  const words: string[] = [];
  for (let at = 0; at < count; at++) {
    const word = reader.lexis.word(ids[at]);
    if (word === "'s") words[words.length - 1] += "s";
    else if (/^[\p{L}\p{N}_]/u.test(word)) words.push(word.replace(/['.]/g, ""));
  }
  return words;
}
