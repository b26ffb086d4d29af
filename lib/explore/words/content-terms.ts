import { isStopWord } from "@/lib/text/stop-words";
import { tokens, type Token } from "@/lib/text/words";

/** Stop words that turn or sharpen the next word, as in "not worth" and "too salty". */
const OPENERS = new Set(["not", "no", "never", "too"]);

const BETWEEN_PHRASE_WORDS = " -";

/** The distinct words and two-word phrases of a text, without stop words. No phrase crosses punctuation. */
export function contentTerms(text: string, all: Token[] = tokens(text)): Set<string> {
  const terms = new Set<string>();
  let opener: Token | undefined;
  for (const token of all) {
    if (isStopWord(token.word)) {
      opener = OPENERS.has(token.word) ? token : undefined;
      continue;
    }
    terms.add(token.word);
    if (opener?.end === token.start - 1 && BETWEEN_PHRASE_WORDS.includes(text[opener.end]))
      terms.add(`${opener.word} ${token.word}`);
    opener = token;
  }
  return terms;
}
