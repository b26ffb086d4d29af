import type { Token } from "@/lib/text/words";

/** A word is a name when more than this share of its uses inside a sentence start with a capital. */
const CAPITALISED_SHARE = 0.6;

const isCapital = (code: number) => code >= 65 && code <= 90;
const isSmall = (code: number) => code >= 97 && code <= 122;

/** Learns which words are names of businesses, people and places from how reviewers capitalise them. */
export class Names {
  private readonly balance = new Map<string, number>();

  observe(text: string, all: Token[]) {
    for (let at = 1; at < all.length; at++) {
      const { word, start } = all[at];
      const insideSentence = all[at - 1].end === start - 1 && text[start - 1] === " ";
      if (!insideSentence || !isSmall(text.charCodeAt(start + 1))) continue;
      const vote = Number(isCapital(text.charCodeAt(start))) - CAPITALISED_SHARE;
      this.balance.set(word, (this.balance.get(word) ?? 0) + vote);
    }
  }

  /** Whether a word, or either word of a phrase, is a name. */
  has(term: string): boolean {
    return term.split(" ").some((word) => (this.balance.get(word) ?? 0) > 0);
  }
}
