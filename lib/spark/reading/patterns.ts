import { negationRule, parseTerms, type Lexicon } from "@/lib/text/lexicon";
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
const END = `(?!${W})`;

const WHOLE_WORD = new RegExp(`^${WORD_CHARACTER}+$`, "u");

/** Patterns that follow one another, most of them for a single character. */
type Steps = string[];

const escaped = (character: string) =>
  /\w/.test(character) ? character : `\\x{${character.codePointAt(0)?.toString(16)}}`;

const spelled = (words: readonly string[], between = ""): Steps =>
  words.flatMap((word, at) => [...(at > 0 ? [between] : []), ...[...word].map(escaped)]);

/** Java tries alternatives one by one, so those that start alike share their start. */
function anyOf(alternatives: Steps[]): string {
  if (alternatives.length < 2) return alternatives[0]?.join("") ?? "(?!)";
  const rests = new Map<string, Steps[]>();
  for (const [first = "", ...rest] of alternatives) rests.set(first, [...(rests.get(first) ?? []), rest]);
  const branches = [...rests].map(([first, rest]) => first && first + anyOf(rest));
  return branches.length > 1 ? `(?:${branches.join("|")})` : branches[0];
}

/** One cheap test that rules out most places. */
const atFirstOf = (alternatives: Steps[]) =>
  `(?=[${[...new Set(alternatives.map(([first]) => first))].join("")}])`;

/** Java's \b knows every alphabet's letters, and JavaScript's only ASCII. */
export const SENTENCE_END_PATTERN = `(?=[^\\w ])(?:${SENTENCE_END.replaceAll("\\b", "(?<!\\w)")})`;

const GAPS = `${NEGATION_GAP}++`;

const backwards = (phrases: readonly (readonly string[])[]) =>
  anyOf(phrases.map((words) => spelled(words, GAPS).reverse()));

const BRIDGE = backwards(BRIDGES.map((word) => [word]));
const NEGATOR = backwards([...NEGATORS.map((word) => [word]), ...NEGATOR_PAIRS]) + END;

/** The gap before a negated word, in text that has been reversed, since a look behind must be of bounded length. */
export const CLAUSE_GAP = `(?i)${NEGATION_GAP}(?=${NEGATION_GAP}*+(?:${BRIDGE}${GAPS}){0,${MAX_BRIDGES}}(?:${NEGATOR}|t${GAPS}(?!${NEGATOR})n))`;

export const ADJACENT_GAP = `(?i) (?<=${ADJACENT_NEGATOR} )`;

const stepsOf = ({ words, openEnd }: Term): Steps => [
  ...spelled(words, `[^${LETTERS}]++`),
  ...(openEnd ? [] : [END]),
];

/** A whole word that has one of these forms. A phrase's form must not be taken for a word and its neighbour. */
function wordAmong(forms: string[], caseSensitive: boolean): string {
  const step = (character: string) =>
    caseSensitive ? `[${spellingsOf(character).map(escaped).join("")}]` : escaped(character);
  return anyOf(forms.filter((form) => WHOLE_WORD.test(form)).map((form) => [...form].map(step))) + END;
}

/** A lexicon's uses, in prepared text whose negated words are marked. */
export interface UsePatterns {
  /** Matches the whole of each word that counts. */
  word?: string;
  phrases: { form: string; pattern: string }[];
  /** Matches, with no width, within the first word of every use. */
  any: string;
  /** A text that holds none of these has no use. */
  stems: string[];
}

export function patternsOf(lexicon: Lexicon, onlyForm?: string): UsePatterns {
  const { caseSensitive, excludeForms } = lexicon;
  const terms = parseTerms(lexicon.terms, caseSensitive);
  const phrases = terms
    .filter(isPhrase)
    .map((term) => ({ form: formatTerm(foldTerm(term)), steps: stepsOf(term) }))
    .filter(({ form }) => !excludeForms.includes(form) && (onlyForm ?? form) === form);
  const [leading, inner] = [false, true].map((openStart) =>
    terms.filter((term) => !isPhrase(term) && term.openStart === openStart).map(stepsOf),
  );
  const counted =
    (excludeForms.length > 0 ? `(?!${wordAmong(excludeForms, caseSensitive)})` : "") +
    (onlyForm === undefined ? "" : `(?=${wordAmong([onlyForm], caseSensitive)})`);
  const word = `(?=${anyOf(leading)}${inner.length > 0 ? `|${W}*?${atFirstOf(inner)}${anyOf(inner)}` : ""})${counted}`;
  const phrase = anyOf(phrases.map(({ steps }) => steps));
  const hopeful = atFirstOf(terms.map(stepsOf));
  const start = (inner.length > 0 ? "" : hopeful) + START;
  // Unless something depends on the whole word, a substring need not be traced back to its word's start.
  const anywhere = inner.length > 0 && counted === "" && !negationRule(lexicon);
  return {
    word: leading.length + inner.length > 0 ? `${start}${word}${W}++` : undefined,
    phrases: phrases.map(({ form, steps }) => ({
      form,
      pattern: atFirstOf([steps]) + START + steps.join(""),
    })),
    any: anywhere
      ? `${hopeful}(?=${anyOf(inner)}|(?=${anyOf(leading)}|${phrase})${START})`
      : `${start}(?=${word}|${phrase})`,
    stems: [...new Set(terms.map(({ words }) => words.toSorted((a, b) => b.length - a.length)[0]))],
  };
}
