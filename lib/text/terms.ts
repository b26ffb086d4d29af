import { UserError } from "@/lib/runtime/errors";
import { fold, stripAccents } from "./fold";
import { CONTRACTIONS, TITLES, UNSPACED } from "./reading/grammar";
import type { WordPattern } from "./reading/lexis";
import { ENDS_SENTENCE } from "./reading/marks";
import { tokensOf } from "./reading/passage";

const MAX_TERM_LENGTH = 100;
const MAX_PHRASE_WORDS = 8;

/** A word (`legit`), prefix (`authentic*`), suffix (`*ish`), substring (`*authentic*`) or phrase (`real deal`). */
export interface Term {
  /** Without accents, and in lower case unless case matters. Several make a phrase. */
  words: string[];
  /** For each word, whether a sentence may end after it, because one was typed there: `yelp.com`. */
  stops: boolean[];
  openStart: boolean;
  openEnd: boolean;
}

const IS_UNSPACED = new RegExp(`^${UNSPACED}`, "u");
const isOpenable = (word = "") => /^[\p{L}\p{N}_']/u.test(word) && !IS_UNSPACED.test(word);

const stems = CONTRACTIONS.flatMap((each) => /^(.+n)'t$/.exec(each)?.[1] ?? []);

/** Saved addresses and scripts may write "isn't" as "isn t". */
const SPLIT_CONTRACTION = new RegExp(`\\b(${stems.join("|")}) (t)\\b`, "gi");

/** Reads the words of a term, which has had its stars taken off. It has none if it is only punctuation. */
export function termOf(
  typed: string,
  open: { openStart: boolean; openEnd: boolean },
  keepsCase = false,
): Term {
  const text = typed.replace(SPLIT_CONTRACTION, "$1'$2");
  const tokens = tokensOf(text);
  const last = tokens.length - 1;
  const openStart = open.openStart && isOpenable(tokens[0]?.word);
  const openEnd = open.openEnd && isOpenable(tokens[last]?.word);
  const words = tokens.map(({ spelling, start, end }, at) => {
    const written = stripAccents(text.slice(start, end));
    // "cant*" is the start of "cantina", and no contraction.
    const isPart = ((openStart && at === 0) || (openEnd && at === last)) && written.length < spelling.length;
    return isPart ? written : spelling;
  });
  const stops = tokens.map(({ marks }, at) => at < last && (marks & ENDS_SENTENCE) !== 0);
  return { words: keepsCase ? words : words.map(fold), stops, openStart, openEnd };
}

/** Reads one term. Punctuation separates words, so "hole-in-the-wall" is a phrase. */
export function parseTerm(typed: string, caseSensitive = false): Term {
  const text = typed.trim().replace(/^["“”]+|["“”]+$/g, "");
  const shown = `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
  if (text.length > MAX_TERM_LENGTH) {
    throw new UserError(
      `${shown} is over the limit of ${MAX_TERM_LENGTH} characters. Separate terms with commas.`,
    );
  }
  const core = text.replace(/^\*+|\*+$/g, "");
  const term = termOf(core, { openStart: text.startsWith("*"), openEnd: text.endsWith("*") }, caseSensitive);
  if (term.words.length === 0) {
    throw new UserError(
      `${shown} has no letters or digits. Write a word, a prefix such as authentic*, or a phrase.`,
    );
  }
  if (core.includes("*"))
    throw new UserError(`${shown} has a * inside it. A * goes only at the start or the end.`);
  if (isPhrase(term) && term.openStart)
    throw new UserError(`${shown} is a phrase, which can end with * but not start with it.`);
  if (term.words.filter(isOpenable).length > MAX_PHRASE_WORDS) {
    throw new UserError(
      `${shown} is over the limit of ${MAX_PHRASE_WORDS} words in a phrase. Separate terms with commas.`,
    );
  }
  return term;
}

export const isPhrase = (term: Term) => term.words.length > 1;

/** What to write between two words so that they read back the same. */
function gapBetween(before: string, after: string, stop: boolean): string {
  if (stop) return TITLES.includes(before) ? "! " : ". ";
  const unspaced = IS_UNSPACED.test(before) && IS_UNSPACED.test(after);
  return unspaced || /^['+/]/.test(after) || /^[$€£¥/]$/.test(before) ? "" : " ";
}

export function formatTerm({ words, stops, openStart, openEnd }: Term): string {
  const text = words.map((word, at) => (at > 0 ? gapBetween(words[at - 1], word, stops[at - 1]) : "") + word);
  return `${openStart ? "*" : ""}${text.join("")}${openEnd ? "*" : ""}`;
}

export const patternsOf = ({ words, openStart, openEnd }: Term): WordPattern[] =>
  words.map((text, at) => ({
    text,
    openStart: openStart && at === 0,
    openEnd: openEnd && at === words.length - 1,
  }));

export const foldTerm = (term: Term): Term => ({ ...term, words: term.words.map(fold) });
