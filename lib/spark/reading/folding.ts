import type { Bind } from "@/lib/spark/connect/protocol";
import { fold, stripAccents } from "@/lib/text/fold";

// Spark SQL cannot normalise Unicode, so it is given a table of what `fold` does to each character.

/** A Hangul syllable decomposes by arithmetic, into a lead, a vowel and perhaps a tail (Unicode, section 3.12). */
const SYLLABLES = { first: 0xac00, last: 0xd7a3, leads: 19, vowels: 21, tails: 28 };

/** No character between these two ranges has a case or a decomposition, or is a mark. */
const RANGES = [
  [0, 0x2ffff],
  [0xe0000, 0xe01ef],
];

const run = (first: number, length: number) =>
  Array.from({ length }, (_, at) => String.fromCodePoint(first + at));

function tableOf(change: (text: string) => string) {
  const changed = RANGES.flatMap(([first, last]) => run(first, last - first + 1)).filter(
    (character) => change(character) !== character,
  );
  const replaced = changed.filter((character) => [...change(character)].length === 1);
  const dropped = changed.filter((character) => change(character) === "");
  const sources = new Map<string, string[]>();
  for (const each of replaced) sources.set(change(each), [...(sources.get(change(each)) ?? []), each]);
  // `translate` drops the characters that come after its second argument has run out.
  return { from: [...replaced, ...dropped].join(""), to: replaced.map(change).join(""), sources };
}

const tables: Partial<Record<"folded" | "cased", ReturnType<typeof tableOf>>> = {};

const table = (keepsCase: boolean) =>
  keepsCase ? (tables.cased ??= tableOf(stripAccents)) : (tables.folded ??= tableOf(fold));

/** A folded character, and every other that folds to it. */
export const spellingsOf = (character: string) => [character, ...(table(false).sources.get(character) ?? [])];

function withoutSyllables(text: string, bind: Bind): string {
  const { first, last, leads, vowels, tails } = SYLLABLES;
  const range = `${String.fromCodePoint(first)}-${String.fromCodePoint(last)}`;
  const letter = (from: number, count: number, place: string) =>
    `substr(${bind(run(from, count).join(""))}, CAST(${place} AS INT), 1)`;
  const number = `(ascii(piece) - ${first})`;
  const letters = [
    letter(0x1100, leads, `${number} DIV ${vowels * tails} + 1`),
    letter(0x1161, vowels, `${number} DIV ${tails} % ${vowels} + 1`),
    // A syllable without a tail reads past the end of the list, which gives nothing.
    letter(0x11a8, tails - 1, `(${number} + ${tails - 1}) % ${tails} + 1`),
  ];
  const pieces = `regexp_extract_all(${text}, ${bind(`[${range}]|[^${range}]+`)}, 0)`;
  const split = `piece -> if(ascii(piece) BETWEEN ${first} AND ${last}, concat(${letters.join(", ")}), piece)`;
  return `if(${text} RLIKE ${bind(`[${range}]`)}, array_join(transform(${pieces}, ${split}), ''), ${text})`;
}

/** SQL for `fold`, or with `keepsCase` for `stripAccents`. The row must have the column `is_ascii`. */
export function plainSql(text: string, keepsCase: boolean, bind: Bind): string {
  const { from, to } = table(keepsCase);
  const translated = `translate(${withoutSyllables(text, bind)}, ${bind(from)}, ${bind(to)})`;
  return `if(is_ascii, ${keepsCase ? text : `lower(${text})`}, ${translated})`;
}
