import { tokensOf } from "@/lib/text/reading/passage";
import { formatTerm, termOf, type Term } from "@/lib/text/terms";

export interface SearchQuery {
  /** A result has all of these, or with `any` at least one, and none of `exclude`. */
  terms: Term[];
  exclude: Term[];
  any: boolean;
  /** Typed characters that are no part of any word, and no ordinary punctuation either. */
  leftOut: string[];
  /** Typed words that other search engines take for operators. */
  operators: string[];
}

/** An optional minus, then a quoted phrase (whose closing quote may be missing) or a run without spaces. */
const PIECE = /-?["“”][^"“”]*["“”]?\*?|[^\s"“”]+/g;

/** "tacos,burritos" is two words, while "hole-in-the-wall" is a phrase and ";)" a smile. */
const BETWEEN_TERMS = /[,!?](?!\d)|;(?!\d|-?[()DPdp]$)/;

/** Nobody expects these to be searched for when they stand beside a word. */
const ORDINARY = /[\s\p{M}\p{Cf}\p{Pd}\p{Emoji_Modifier}"“”'’‘.,;:!?()。，、！？]/gu;

const PREFIX_STAR = /\*+["“”.)]*$/;

const OPERATOR = /^(OR|AND|NOT)$/;

function charactersLeftOut(part: string): string[] {
  const tokens = tokensOf(part);
  if (tokens.length === 0) return [...part.replace(/[\s\p{M}\p{Cf}"“”]/gu, "")];
  const gaps = [...tokens, { start: part.length }].map(({ start }, at) =>
    part.slice(tokens[at - 1]?.end ?? 0, start),
  );
  const after = gaps.pop()?.replace(PREFIX_STAR, "");
  return [...[...gaps, after].join("").replace(ORDINARY, "")];
}

/** Reads a search as people type it. Nothing is an error. With `any`, "OR" is dropped, since it says just that. */
export function parseSearch(typed: string, any = false): SearchQuery {
  const [terms, exclude] = [new Map<string, Term>(), new Map<string, Term>()];
  const [leftOut, operators] = [new Set<string>(), new Set<string>()];
  for (const [piece] of typed.matchAll(PIECE)) {
    if (any && /^or$/i.test(piece)) continue;
    if (OPERATOR.test(piece) || piece === "or") operators.add(piece);
    const parts = /["“”]/.test(piece) || tokensOf(piece).length === 0 ? [piece] : piece.split(BETWEEN_TERMS);
    for (const part of parts) {
      const term = termOf(part, { openStart: false, openEnd: PREFIX_STAR.test(part) });
      if (term.words.length > 0) (/^-[^-]/.test(part) ? exclude : terms).set(formatTerm(term), term);
      for (const character of charactersLeftOut(part)) leftOut.add(character);
    }
  }
  return {
    terms: [...terms.values()],
    exclude: [...exclude.values()],
    any,
    leftOut: [...leftOut],
    operators: [...operators],
  };
}

/** Says where the search may differ from what was meant. */
export function searchNotes({ leftOut, operators, any }: SearchQuery): string[] {
  const listed = (all: string[]) => new Intl.ListFormat("en").format(all.map((each) => `“${each}”`));
  const notes = operators.map((word) => {
    const advice = {
      or: "For texts with any of the words, match any.",
      not: "To leave a word out, write -word.",
      and: any ? "For texts with all of the words, match all." : "Every word must occur anyway.",
    };
    return `“${word}” was searched for as a word. ${advice[word.toLowerCase() as keyof typeof advice]}`;
  });
  if (leftOut.length === 0) return notes;
  return [
    `${listed(leftOut)} cannot be searched for here, and ${leftOut.length > 1 ? "were" : "was"} left out.`,
    ...notes,
  ];
}
