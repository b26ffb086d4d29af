import { tokens, type Token } from "@/lib/text/words";
import { contentTerms } from "./content-terms";

/** A word is a name when more than this share of its uses inside a sentence start with a capital. */
const CAPITALISED_SHARE = 0.6;

const isCapital = (code: number) => code >= 65 && code <= 90;
const isSmall = (code: number) => code >= 97 && code <= 122;

/** Whether a word's first letter can tell: it follows another word, and is not all in capitals. */
const showsCase = (text: string, all: Token[], at: number) =>
  at > 0 &&
  all[at - 1].end === all[at].start - 1 &&
  text[all[at].start - 1] === " " &&
  isSmall(text.charCodeAt(all[at].start + 1));

/** A text's content terms, without the words that it capitalises inside a sentence. */
export const termsWithoutNames = (text: string, all = tokens(text)) =>
  contentTerms(
    text,
    all.filter(({ start }, at) => !(isCapital(text.charCodeAt(start)) && showsCase(text, all, at))),
  );

/** Learns which words are names of businesses, people and places, so that their other uses can go too. */
export class Names {
  private readonly balance = new Map<string, number>();

  observe(text: string, all: Token[]) {
    all.forEach(({ word, start }, at) => {
      if (!showsCase(text, all, at)) return;
      const vote = Number(isCapital(text.charCodeAt(start))) - CAPITALISED_SHARE;
      this.balance.set(word, (this.balance.get(word) ?? 0) + vote);
    });
  }

  /** Whether a word, or either word of a phrase, is a name. */
  has(term: string): boolean {
    return term.split(" ").some((word) => (this.balance.get(word) ?? 0) > 0);
  }
}
