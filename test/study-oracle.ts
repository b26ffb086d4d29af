import fc from "fast-check";
import { lexiconOf, NEGATIONS } from "@/lib/text/lexicon";
import { isNegated } from "@/lib/text/negation";
import { sentences } from "@/lib/text/sentences";

// Matching done the slow, obvious way: word by word, with no index and no pattern built from the terms.

const plain = (text, keepCase) => {
  const bare = text.normalize("NFD").replace(/\p{M}/gu, "");
  return keepCase ? bare : bare.toLowerCase();
};

const split = (text) =>
  [...text.matchAll(/[\p{L}\p{N}\p{M}_]+/gu)].map(({ 0: raw, index }) => ({
    raw,
    word: plain(raw),
    start: index,
    end: index + raw.length,
  }));

function usesOf(text, terms, keepCase) {
  const all = split(text);
  return terms.flatMap((term) => {
    const wanted = split(term).map(({ raw }) => plain(raw, keepCase));
    const [openStart, openEnd] = [term.startsWith("*"), term.endsWith("*")];
    const fits = (token, part, at) => {
      const word = token && plain(token.raw, keepCase);
      if (word === undefined) return false;
      if (openEnd && at === wanted.length - 1) return openStart ? word.includes(part) : word.startsWith(part);
      return openStart ? word.endsWith(part) : word === part;
    };
    return all.flatMap((token, at) => {
      if (!wanted.every((part, i) => fits(all[at + i], part, i))) return [];
      const form = wanted.length > 1 ? plain(wanted.join(" ")) + (openEnd ? "*" : "") : token.word;
      const adjacent = /(not|no) $/.test(plain(text.slice(0, token.start)));
      return {
        form,
        start: token.start,
        negated: { ignore: isNegated(text, all, at), "ignore-adjacent": adjacent },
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
  return sentences(text).some(({ start, end }) =>
    [ones, twos].every((uses) => uses.some((use) => use.start >= start && use.start < end)),
  );
}

const WORDS =
  `authentic Authentic AUTHENTIC inauthentic authenticity real really Real unreal deal dealer cheap Cheap
  cheaper café cafe CAFÉ cafe\u0301 jalapeño _real_ 4 100 寿司 борщ 𝒂𝒃 not Not no cannot isn't don’t far from very the only but St NEAR`.split(
    /\s+/,
  );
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
  .map((parts) => parts.flat().join(""));

const word = fc.constantFrom(...WORDS.filter((each) => !/['’]/.test(each)));
const piece = (from, to) => word.map((each) => [...each.normalize()].slice(from, to).join("") || each);
const term = fc.oneof(
  word,
  piece(0, 4).map((each) => `${each}*`),
  piece(1, 4).map((each) => `*${each}*`),
  piece(-3).map((each) => `*${each}`),
  fc.tuple(word, word, fc.constantFrom("", "*")).map(([a, b, end]) => `${a} ${b}${end}`),
  fc.constantFrom("isn't", "real deal", "far from very"),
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
