/** One word of a term, which may be open at either end. */
export interface WordPattern {
  text: string;
  openStart: boolean;
  openEnd: boolean;
}

export function fits(word: string, { text, openStart, openEnd }: WordPattern): boolean {
  if (openStart) return openEnd ? word.includes(text) : word.endsWith(text);
  return openEnd ? word.startsWith(text) : word === text;
}

/** What the numbers of a reading stand for: a reader's own spellings, or a database's. */
export interface Lexis {
  /** One more than the highest number. */
  readonly size: number;
  /** Without accents, but with letter case. */
  spelling(id: number): string;
  /** The same in lower case. */
  word(id: number): string;
  /** Every spelling whose word fits a pattern in lower case. */
  spellingsOf(pattern: WordPattern): number[];
}
