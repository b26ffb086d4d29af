import { wordPattern, type Token } from "./words";

// A negator negates the words after it, up to and including the first that is not a bridge. So "not very
// authentic" is negated, while "not only authentic" and "doesn't get more authentic" affirm.

const list = (text: string) => text.split(/\s+/);

export const NEGATORS = list(`not no never nothing neither nor non hardly barely without cannot lacks lacked
  lacking isnt wasnt arent werent aint dont doesnt didnt wouldnt`);

/** Negators of two words. "n't" is a third kind: the word "t" after a word that ends in "n". */
export const NEGATOR_PAIRS = [
  ["far", "from"],
  ["anything", "but"],
  ["less", "than"],
  ["lack", "of"],
] as const;

export const BRIDGES = list(`a an the any very so that too really quite exactly at all most even as super
  entirely totally truly completely particularly terribly overly remotely necessarily especially actually 100
  be is was s it its this these they re i would what call say think consider considered sure how if taste
  tastes feel seem seems look expect expecting your much close to near anywhere`);

export const MAX_BRIDGES = 6;

/** What may stand between the words of one negation. Any other punctuation ends it. */
export const NEGATION_GAP = "[ \\t\\u00a0'’‘\"“”*%-]";

const negators = new Set(NEGATORS);
const bridges = new Set(BRIDGES);
const pairs = new Set(NEGATOR_PAIRS.map((pair) => pair.join(" ")));
const pairEnds = new Set<string>(NEGATOR_PAIRS.map((pair) => pair[1]));
const GAP = new RegExp(`^${NEGATION_GAP}+$`);

const joined = (text: string, all: Token[], at: number) =>
  GAP.test(text.slice(all[at - 1].end, all[at].start));

function isNegator(text: string, all: Token[], at: number): boolean {
  const { word } = all[at];
  if (negators.has(word)) return true;
  if (at === 0) return false;
  const before = all[at - 1].word;
  const completes =
    word === "t" ? before.endsWith("n") : pairEnds.has(word) && pairs.has(`${before} ${word}`);
  return completes && joined(text, all, at);
}

/** Whether token number `at` of `text` is negated. */
export function isNegated(text: string, all: Token[], at: number): boolean {
  for (let next = at; next > 0 && at - next <= MAX_BRIDGES; next--) {
    const negator = isNegator(text, all, next - 1);
    if (!(negator || bridges.has(all[next - 1].word)) || !joined(text, all, next)) return false;
    if (negator) return true;
  }
  return false;
}

/** "clause" is the rule above. "adjacent" is the published one: the text just before is "not " or "no ". */
export type NegationRule = "clause" | "adjacent";

export const ADJACENT_NEGATOR = "not?";

const pairPatterns = NEGATOR_PAIRS.map((pair) => pair.join(`${NEGATION_GAP}+`));
const NEGATOR = wordPattern(
  (w) =>
    `(?:${w === "\\w" ? "\\b" : `(?<!${w})`}(?:${[...NEGATORS, ...pairPatterns].join("|")})|n${NEGATION_GAP}+t)(?!${w})`,
  "g",
);
const NEXT_WORD = wordPattern((w) => `${NEGATION_GAP}+(${w}+)`, "y");
const ADJACENT = wordPattern((w) => `${ADJACENT_NEGATOR} (?=${w})`, "g");

/** Where each negated word of a folded text starts, without splitting the text into words. */
export function negatedStarts(folded: string, ascii: boolean, rule: NegationRule): number[] {
  const starts: number[] = [];
  const negator = (rule === "clause" ? NEGATOR : ADJACENT)(ascii);
  const nextWord = NEXT_WORD(ascii);
  negator.lastIndex = 0;
  while (negator.test(folded)) {
    if (rule === "adjacent") {
      starts.push(negator.lastIndex);
      continue;
    }
    nextWord.lastIndex = negator.lastIndex;
    for (let crossed = 0; crossed <= MAX_BRIDGES; crossed++) {
      const word = nextWord.exec(folded)?.[1];
      if (word === undefined) break;
      starts.push(nextWord.lastIndex - word.length);
      if (!bridges.has(word)) break;
    }
  }
  return starts;
}
