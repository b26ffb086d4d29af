import fc from "fast-check";
import { lexiconOf, NEGATIONS } from "@/lib/text/lexicon";
import * as rule from "@/lib/text/reading/negation";

// Reading and matching done the slow, obvious way, from docs/methods.md: strings, word by word, with no stream and
// no index. It shares only the lists of negation's words with the reader, and covers the characters used below.

const bare = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").replace(/[’´]/g, "'");

const WORD = /寿|司|🌮|\$|:\)|(?:[^\P{L}寿司]|[\p{N}_]|(?<=\d)\.(?=\d))+(?:(?<=n)'t|(?<=\bit)'s)?|'s/gu;

function split(text) {
  const plain = bare(text);
  const found = [...plain.matchAll(WORD)];
  return found.map(({ 0: raw, index }, at) => {
    const before = found[at - 1];
    const gap = before ? plain.slice(before.index + before[0].length, index) : "!";
    const stops = (before?.[0] === "St" ? gap.replace(/^\./, "") : gap).replace(
      /\.$/,
      /^\d/.test(raw) ? "" : ".",
    );
    const spelling = raw.replace(/^(don|isn)t$/i, "$1't");
    return {
      spelling,
      word: spelling.toLowerCase(),
      opensSentence: /[.!?\n…]/.test(stops),
      opensClause: !/^([ \u00a0"]*|-)$/.test(gap),
      afterNot: /not? $/i.test(plain.slice(0, index)),
    };
  });
}

function roleAt(all, at) {
  const pair = all[at].opensClause ? undefined : rule.PAIR_ROLES.get(`${all[at - 1].word} ${all[at].word}`);
  return pair ?? rule.ROLES.get(all[at].word) ?? rule.PLAIN;
}

function isNegated(all, at) {
  const negator = all.findLastIndex((_, each) => each < at && roleAt(all, each) in rule.REACH);
  if (negator < 0 || at - negator > rule.MAX_COVERED) return false;
  let reach = rule.REACH[roleAt(all, negator)];
  for (let each = negator + 1; each <= at; each++) {
    const role = roleAt(all, each);
    if (role === rule.ALTERNATIVE && reach === 0) reach = 1;
    if (all[each].opensClause || role === rule.CLOSES || reach === 0) return false;
    if (role === rule.TURNS && each < at) return false;
    if (role === rule.PLAIN) reach--;
  }
  return true;
}

const readings = new Map();

function usesOf(text, terms, keepCase) {
  const all = readings.get(text) ?? split(text);
  readings.set(text, all);
  const side = keepCase ? "spelling" : "word";
  return terms.flatMap((term) => {
    const wanted = split(term);
    const last = wanted.length - 1;
    // Chinese and symbols are words of one character, which no star widens.
    const opens = ({ word }) => !/^[寿司🌮$:]/u.test(word);
    const [openStart, openEnd] = [
      term.startsWith("*") && opens(wanted[0]),
      term.endsWith("*") && opens(wanted[last]),
    ];
    const fits = (token, at) => {
      if (!token || (at > 0 && token.opensSentence && !wanted[at].opensSentence)) return false;
      const [word, part] = [token[side], wanted[at][side]];
      if (openEnd && at === last) return openStart ? word.includes(part) : word.startsWith(part);
      return openStart ? word.endsWith(part) : word === part;
    };
    const phrase = wanted.map(
      ({ word, opensSentence }, at) => (at === 0 ? "" : opensSentence ? ". " : " ") + word,
    );
    const form =
      phrase.join("").replace(/ (?='s)|(?<=\$) |(?<=[寿司]) (?=[寿司])/g, "") + (openEnd ? "*" : "");
    return all.flatMap((token, at) => {
      if (!wanted.every((_, place) => fits(all[at + place], place))) return [];
      return {
        form: last > 0 ? form : token.word,
        sentence: all.slice(0, at + 1).filter(({ opensSentence }) => opensSentence).length,
        negated: { ignore: isNegated(all, at), "ignore-adjacent": token.afterNot },
      };
    });
  });
}

/** The uses by which a text matches a lexicon; none when it does not. */
export function scan(text, { terms, exclude, excludeForms, negation, caseSensitive }) {
  if (usesOf(text, exclude, caseSensitive).length > 0) return [];
  return usesOf(text, terms, caseSensitive).filter(
    ({ form, negated }) => !excludeForms.includes(form) && !negated[negation],
  );
}

export function shareSentence(text, first, second) {
  const [ones, twos] = [scan(text, first), scan(text, second)];
  return ones.some((one) => twos.some((two) => one.sentence === two.sentence));
}

const WORDS =
  `authentic Authentic AUTHENTIC inauthentic authenticity real really Real unreal deal dealer cheap Cheap
  cheaper café cafe CAFÉ cafe\u0301 jalapeño _real_ 4 100 寿司 борщ 𝒂𝒃 not Not no cannot isn't isnt don’t don´t Dont don
  Joe's joe it's far from very the only but or and more St NEAR $ :)`.split(/\s+/);
const GAPS = [
  " ",
  " ",
  " ",
  " ",
  " ",
  "  ",
  ", ",
  ". ",
  ".",
  "! ",
  "\n",
  "-",
  " ~",
  "\u00a0",
  ' "',
  "… ",
  " 🌮 ",
];

export const reviewTexts = fc
  .array(fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(...GAPS)), {
    minLength: 1,
    maxLength: 16,
    size: "max",
  })
  .map((parts) =>
    parts
      .flat()
      .join("")
      .replace(/:\)(?=\p{L}|[\d_])/gu, ":) "),
  );

const word = fc.constantFrom(...WORDS.filter((each) => !/['’´$:]|^(isnt|Dont)$/.test(each)));
const piece = (from, to) => word.map((each) => [...each.normalize()].slice(from, to).join("") || each);
const term = fc.oneof(
  word,
  piece(0, 4).map((each) => `${each}*`),
  piece(1, 4).map((each) => `*${each}*`),
  piece(-3).map((each) => `*${each}`),
  fc.tuple(word, word, fc.constantFrom("", "*")).map(([a, b, end]) => `${a} ${b}${end}`),
  fc.constantFrom(
    "isn't",
    "dont",
    "don’t",
    "joe's",
    "it's",
    "real deal",
    "real. deal",
    "far from very",
    "$4",
    "4.100",
    "🌮",
    ":)",
  ),
);

export const lexicons = fc
  .record({
    terms: fc.array(term, { minLength: 1, maxLength: 4 }),
    exclude: fc.array(term, { maxLength: 1 }),
    excludeForms: fc.subarray(["really", "cafe", "real deal"]),
    negation: fc.constantFrom(...NEGATIONS),
    caseSensitive: fc.boolean(),
  })
  .map(({ terms, ...options }) => lexiconOf(terms, options));
