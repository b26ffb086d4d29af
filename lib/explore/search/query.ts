import { formatTerm, type Term } from "@/lib/text/terms";
import { words } from "@/lib/text/words";

export interface SearchQuery {
  /** A result has all of these, and none of `exclude`. */
  terms: Term[];
  exclude: Term[];
}

/** An optional minus, then a quoted phrase (whose closing quote may be missing) or a run without spaces. */
const PIECE = /-?["“”][^"“”]*["“”]?\*?|[^\s"“”]+/g;

/** Reads a search as people type it. Nothing is an error: punctuation only joins or separates words. */
export function parseSearch(typed: string): SearchQuery {
  const [terms, exclude] = [new Map<string, Term>(), new Map<string, Term>()];
  for (const [piece] of typed.matchAll(PIECE)) {
    // "tacos,burritos" is two words, while "hole-in-the-wall" and "isn't" are phrases.
    for (const part of /["“”]/.test(piece) ? [piece] : piece.split(/[,;!?](?!\d)/)) {
      const term = { words: words(part), openStart: false, openEnd: /\*["“”.)]*$/.test(part) };
      if (term.words.length > 0) (/^-[^-]/.test(part) ? exclude : terms).set(formatTerm(term), term);
    }
  }
  return { terms: [...terms.values()], exclude: [...exclude.values()] };
}
