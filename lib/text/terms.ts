import { UserError } from "@/lib/runtime/errors";
import { fold, stripAccents, tokens } from "./words";

export const MAX_TERM_LENGTH = 100;
export const MAX_PHRASE_WORDS = 8;

/** A word (`legit`), prefix (`authentic*`), suffix (`*ish`), substring (`*authentic*`) or phrase (`real deal`). */
export interface Term {
  /** Without accents, and in lower case unless case matters. Several make a phrase. */
  words: string[];
  openStart: boolean;
  openEnd: boolean;
}

/** Reads one term. Punctuation only separates words, so "hole-in-the-wall" and "isn't" are phrases. */
export function parseTerm(typed: string, caseSensitive = false): Term {
  const text = typed.trim().replace(/^["“”]+|["“”]+$/g, "");
  const shown = `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
  if (text.length > MAX_TERM_LENGTH) {
    throw new UserError(
      `${shown} is over the limit of ${MAX_TERM_LENGTH} characters. Separate terms with commas.`,
    );
  }
  const core = text.replace(/^\*+|\*+$/g, "");
  const words = tokens(core).map(({ word, start, end }) =>
    caseSensitive ? stripAccents(core.slice(start, end)) : word,
  );
  if (words.length === 0) {
    throw new UserError(
      `${shown} has no letters or digits. Write a word, a prefix such as authentic*, or a phrase.`,
    );
  }
  if (core.includes("*"))
    throw new UserError(`${shown} has a * inside it. A * goes only at the start or the end.`);
  const term = { words, openStart: text.startsWith("*"), openEnd: text.endsWith("*") };
  if (isPhrase(term) && term.openStart)
    throw new UserError(`${shown} is a phrase, which can end with * but not start with it.`);
  if (words.length > MAX_PHRASE_WORDS) {
    throw new UserError(
      `${shown} is over the limit of ${MAX_PHRASE_WORDS} words in a phrase. Separate terms with commas.`,
    );
  }
  return term;
}

export const isPhrase = (term: Term) => term.words.length > 1;

export const formatTerm = ({ words, openStart, openEnd }: Term) =>
  `${openStart ? "*" : ""}${words.join(" ")}${openEnd ? "*" : ""}`;

export const foldTerm = (term: Term): Term => ({ ...term, words: term.words.map(fold) });

/** The terms of a list written with commas or line breaks. */
export const splitTerms = (text: string) =>
  text
    .split(/[,\n]/)
    .map((term) => term.trim())
    .filter(Boolean);
