import { parseTerms, type Lexicon } from "@/lib/study/lexicon";
import {
  ADJACENT_NEGATOR,
  BRIDGES,
  MAX_BRIDGES,
  NEGATION_GAP,
  NEGATOR_PAIRS,
  NEGATORS,
} from "@/lib/text/negation";
import { SENTENCE_END } from "@/lib/text/sentences";
import { foldTerm, formatTerm, isPhrase, type Term } from "@/lib/text/terms";
import { WORD_CHARACTER } from "@/lib/text/words";
import { spellingsOf } from "./folding";

// The rules of lib/text as Java's regular expressions, which are what Spark runs.

/** Stripping accents turns these two spaces into others, so no prepared text holds one of its own. */
export const NEGATED_MARK = "\u2000";
export const USE_MARK = "\u2001";

// Java looks behind by half a character unless the pattern holds one beyond U+FFFF, hence the extra letter.
const LETTERS = `\\w${WORD_CHARACTER.slice(1, -1)}\u{10400}`;
const W = `[${LETTERS}]`;
const START = `(?<![${LETTERS}${NEGATED_MARK}])`;

const WHOLE_WORD = new RegExp(`^${WORD_CHARACTER}+$`, "u");

const anyOf = (patterns: string[]) => `(?:${patterns.join("|") || "(?!)"})`;

const escaped = (text: string) =>
  text.replace(/\W/gu, (character) => `\\x{${character.codePointAt(0)?.toString(16)}}`);

const anyCase = (form: string) =>
  [...form].map((character) => `[${escaped(spellingsOf(character).join(""))}]`).join("");

const reversed = (word: string) => [...word].reverse().join("");

/** Java's \b knows every alphabet's letters, and JavaScript's only ASCII. */
export const SENTENCE_END_PATTERN = SENTENCE_END.replaceAll("\\b", "(?<!\\w)");

const GAPS = `${NEGATION_GAP}++`;
const NEGATOR = `${anyOf([...NEGATORS.map(reversed), ...NEGATOR_PAIRS.map((pair) => pair.map(reversed).reverse().join(GAPS))])}(?!${W})`;

/** The gap before a negated word, in text that has been reversed, since a look behind must be of bounded length. */
export const CLAUSE_GAP = `(?i)${NEGATION_GAP}(?=${NEGATION_GAP}*+(?:${anyOf(BRIDGES.map(reversed))}${GAPS}){0,${MAX_BRIDGES}}(?:${NEGATOR}|t${GAPS}(?!${NEGATOR})n))`;

export const ADJACENT_GAP = `(?i) (?<=${ADJACENT_NEGATOR} )`;

function bodyOf({ words, openEnd }: Term): string {
  return words.map(escaped).join(`[^${LETTERS}]++`) + (openEnd ? "" : `(?!${W})`);
}

/** Where the uses of a lexicon start, in prepared text whose negated words are marked. */
export interface UsePatterns {
  /** Matches the whole of each word that counts. */
  word?: string;
  phrases: { form: string; pattern: string }[];
  /** Matches, with no width, at the start of every use. */
  any: string;
  /** A text that holds none of these has no use. */
  stems: string[];
}

export function patternsOf(lexicon: Lexicon, onlyForm?: string): UsePatterns {
  const { caseSensitive, excludeForms } = lexicon;
  const terms = parseTerms(lexicon.terms, caseSensitive);
  const single = terms.filter((term) => !isPhrase(term));
  const bodies = (openStart: boolean) =>
    anyOf(single.filter((term) => term.openStart === openStart).map(bodyOf));
  // A phrase's form has a space in it, and must not be taken for a word and its neighbour.
  const among = (forms: string[]) =>
    `${anyOf(forms.filter((form) => WHOLE_WORD.test(form)).map(caseSensitive ? anyCase : escaped))}(?!${W})`;
  const word =
    `(?=${bodies(false)}${single.some(({ openStart }) => openStart) ? `|${W}*?${bodies(true)}` : ""})` +
    (excludeForms.length > 0 ? `(?!${among(excludeForms)})` : "") +
    (onlyForm === undefined ? "" : `(?=${among([onlyForm])})`);
  const phrases = terms
    .filter(isPhrase)
    .map((term) => ({ form: formatTerm(foldTerm(term)), body: bodyOf(term) }))
    .filter(({ form }) => !excludeForms.includes(form) && (onlyForm ?? form) === form);
  return {
    word: single.length > 0 ? `${START}${word}${W}++` : undefined,
    phrases: phrases.map(({ form, body }) => ({ form, pattern: START + body })),
    any: `${START}(?=${anyOf([word, ...phrases.map(({ body }) => body)])})`,
    stems: [...new Set(terms.map(({ words }) => words.toSorted((a, b) => b.length - a.length)[0]))],
  };
}
