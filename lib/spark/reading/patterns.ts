import type { Lexicon } from "@/lib/text/lexicon";
import { parseTerms } from "@/lib/text/lexicon-finders";
import { foldTerm, formatTerm, isPhrase, type Term } from "@/lib/text/terms";
import { spellingsOf } from "./folding";
import { GAPS, NEGATED_MARK } from "./words";

// Terms as Java's regular expressions, over the words that ./words.ts leaves.

const W = `[^${GAPS}${NEGATED_MARK}]`;
/** Not after the mark of negation, either. */
const START = `(?<![^${GAPS}])`;
const END = `(?!${W})`;

/** Patterns that follow one another, most of them for a single character. */
type Steps = string[];

const escaped = (character: string) =>
  /\w/.test(character) ? character : `\\x{${character.codePointAt(0)?.toString(16)}}`;

const spelled = (word: string): Steps => [...word].map(escaped);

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

const gap = (mayEndSentence: boolean) => `${mayEndSentence ? `[${GAPS}]++` : "[ \t,]"}${NEGATED_MARK}?`;

const stepsOf = ({ words, stops, openEnd }: Term): Steps => [
  ...words.flatMap((word, at) => [...(at > 0 ? [gap(stops[at - 1])] : []), ...spelled(word)]),
  ...(openEnd ? [] : [END]),
];

/** The longest part of a term that every way of typing it holds. */
const stemOf = ({ words }: Term) =>
  words.flatMap((word) => word.split(/[':;=]/)).toSorted((a, b) => b.length - a.length)[0];

/** A whole word that has one of these forms. A phrase's form must not be taken for a word and its neighbour. */
function wordAmong(forms: string[], caseSensitive: boolean): string {
  const step = (character: string) =>
    caseSensitive ? `[${spellingsOf(character).map(escaped).join("")}]` : escaped(character);
  return (
    anyOf(forms.filter((form) => form !== "" && !/[\s,]/.test(form)).map((form) => [...form].map(step))) + END
  );
}

/** A lexicon's uses, in a text's words. */
export interface UsePatterns {
  /** Matches the whole of each word that counts. */
  word?: string;
  phrases: { form: string; pattern: string }[];
  /** Matches, with no width, within the first word of every use. */
  any: string;
  /** A text that holds none of these has no use. */
  stems: string[];
  /** Matches in every sentence that a use can reach. */
  needed: string;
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
  const anywhere = inner.length > 0 && counted === "" && lexicon.negation === "count";
  const stems = [...new Set(terms.map(stemOf))];
  return {
    word: leading.length + inner.length > 0 ? `${start}${word}${W}++` : undefined,
    phrases: phrases.map(({ form, steps }) => ({
      form,
      pattern: atFirstOf([steps]) + START + steps.join(""),
    })),
    any: anywhere
      ? `${hopeful}(?=${anyOf(inner)}|(?=${anyOf(leading)}|${phrase})${START})`
      : `${start}(?=${word}|${phrase})`,
    stems,
    needed: terms.some(({ stops }) => stops.includes(true))
      ? ""
      : atFirstOf(stems.map(spelled)) + anyOf(stems.map(spelled)),
  };
}
