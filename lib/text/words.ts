// The one tokenizer. The text indexes, the matcher, the word lists and the model all read words this way.

/** A word is a run of letters, digits and underscores, so "isn't" is "isn" and "t". */
export const WORD_CHARACTER = "[\\p{L}\\p{N}\\p{M}_]";

const WORD = new RegExp(`${WORD_CHARACTER}+`, "gu");
const ASCII_WORD = /\w+/g;
const NOT_ASCII = /[\u0080-\uffff]/;

export interface Span {
  start: number;
  end: number;
}

export interface Token extends Span {
  /** In lower case, without accents. */
  word: string;
}

export const stripAccents = (text: string) =>
  NOT_ASCII.test(text) ? text.normalize("NFD").replace(/\p{M}/gu, "") : text;

export const isAscii = (text: string) => !NOT_ASCII.test(text);

// Greek's final sigma is the one letter whose lower case depends on its neighbours.
export const fold = (text: string) =>
  isAscii(text) ? text.toLowerCase() : stripAccents(text).toLowerCase().replaceAll("ς", "σ");

/** Builds a pattern from the class of word characters, twice: the ASCII version is several times faster. */
export function wordPattern(build: (wordCharacter: string) => string, flags: string) {
  const ascii = new RegExp(build("\\w"), flags);
  let unicode: RegExp | undefined;
  return (forAscii: boolean) =>
    forAscii ? ascii : (unicode ??= new RegExp(build(WORD_CHARACTER), `${flags}u`));
}

export function words(text: string): string[] {
  if (!NOT_ASCII.test(text)) return text.toLowerCase().match(ASCII_WORD) ?? [];
  return tokens(text).map((token) => token.word);
}

/** The words of `text` with their offsets, in UTF-16 code units. */
export function tokens(text: string): Token[] {
  const ascii = !NOT_ASCII.test(text);
  const source = ascii ? text.toLowerCase() : text;
  const pattern = ascii ? ASCII_WORD : WORD;
  const found: Token[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const word = ascii ? match[0] : fold(match[0]);
    if (word) found.push({ word, start: match.index, end: pattern.lastIndex });
  }
  return found;
}
