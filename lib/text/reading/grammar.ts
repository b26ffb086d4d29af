// What a word is, and what the characters between words mean. All of it applies to text without accents.
// The patterns are in the dialect that JavaScript and Java share, since Spark runs them too.

const list = (text: string) => text.trim().split(/\s+/);

const anyCase = (pattern: string) =>
  pattern.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

export const APOSTROPHES = "'’‘´`ʼ′";
const APOSTROPHE = `[${APOSTROPHES}]`;

/** Thai, Lao, Burmese, Khmer, kana and Chinese have no spaces, so each of their letters is a word. */
export const UNSPACED_RANGES =
  "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff\u{20000}-\u{3ffff}";
export const UNSPACED = `(?=[\\p{L}\\p{N}])[${UNSPACED_RANGES}]`;

export const LETTER = `(?:(?![ʼ${UNSPACED_RANGES}])[\\p{L}\\p{N}_])`;

/** Currency signs and emoji, without the skin tones. */
const SYMBOL = "[$€£¥\u2600-\u27bf\u2b50\u{1f300}-\u{1f3fa}\u{1f400}-\u{1faff}]";

const EMOTICON = `(?:[:;=]['-]?[()DdPp]|[:=]-?/(?!/)|<3)(?!${LETTER})`;

/** After these, "'s" is a verb or "us". After any other word it is a word of its own, so that "joe" finds "Joe's". */
const BEFORE_IS = list("it he she that there here what who where when why how let");

const CONTRACTED = `(?:${APOSTROPHE}(?:(?<=[nN].)[tT]|${anyCase("ll|ve|re|d|m")})(?!${LETTER}))*`;

/** Matches the word that starts here, if one does. */
export const WORD = [
  `(?:${anyCase(BEFORE_IS.join("|"))})${APOSTROPHE}[sS](?!${LETTER})`,
  `${LETTER}+(?:(?<=[0-9])\\.(?=[0-9])${LETTER}+)*${CONTRACTED}`,
  `(?<=${LETTER})${APOSTROPHE}[sS](?!${LETTER})`,
  UNSPACED,
  SYMBOL,
  EMOTICON,
  // As in "A+" and "2/10".
  `(?<=${LETTER})\\+(?!\\+*${LETTER})`,
  "(?<=[0-9])/(?=[0-9])",
].join("|");

/** Read as these when the apostrophe is left out. "its", "were", "well" and "ill" are words too, and stay so. */
export const CONTRACTIONS = list(`
  ain't aren't can't couldn't didn't doesn't don't hadn't hasn't haven't isn't mustn't shouldn't wasn't weren't
  won't wouldn't i'm i've you're you've you'll you'd they're they've they'll they'd we've it'll he's she's
  that's there's here's what's who's would've could've should've`);

const APOSTROPHE_AT = new Map(CONTRACTIONS.map((each) => [each.replace("'", ""), each.indexOf("'")]));
const ANY_APOSTROPHE = new RegExp(APOSTROPHE, "g");

/** One spelling for the ways to type a word, keeping its letter case: "Dont" is "Don't", and ":-)" is ":)". */
export function spellingOf(typed: string): string {
  const at = APOSTROPHE_AT.get(typed.toLowerCase());
  if (at !== undefined) return `${typed.slice(0, at)}'${typed.slice(at)}`;
  if (/^\w+$/.test(typed)) return typed;
  return typed.replace(/(?<=^[:;=])['-]/, "").replace(ANY_APOSTROPHE, "'");
}

export const EXCLAMATIONS = "!！";
export const QUESTIONS = "?？";

/** These end a sentence. So does a full stop, unless it is before a digit or straight after a title. */
export const SENTENCE_ENDS = `\n\r…。${EXCLAMATIONS}${QUESTIONS}`;
export const TITLES = list("St Mr Mrs Ms Dr Mt Ft vs");

/** What may stand between the words of one clause. So may a hyphen, if it stands there alone. */
export const WITHIN_CLAUSE = ` \t\u00a0"“”*%/${APOSTROPHES}`;
