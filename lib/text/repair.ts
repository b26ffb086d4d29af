import { characterEntitiesHtml4 } from "character-entities-html4";

// Mends what scraping and careless decoding do to text. Spark runs the same patterns, in the same order.

export const REPAIRS = {
  entities: "HTML entities in texts were made the characters that they stand for",
  garbled: "Texts that had been decoded wrongly, as in â€™, were mended",
  tags: "HTML tags in texts were removed",
};

export type Repair = keyof typeof REPAIRS;

export const NAMED_ENTITIES = new Map(Object.entries({ ...characterEntitiesHtml4, apos: "'" }));

/** Its groups are a decimal number, a hexadecimal one and a name. It may have been escaped more than once. */
export const ENTITY = "&(?:amp;)*(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|([a-zA-Z][a-zA-Z0-9]{1,7}));";

/** How Windows-1252 shows the bytes 0x80 to 0x9f. */
export const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const TAIL = `[\x80-\xbf${WINDOWS_1252}]`;

/**
 * UTF-8 that was read as Windows-1252 or Latin-1: an accented letter, punctuation or an emoji. Other scripts must
 * come in runs, since real text can look like one of their letters, as "CAFÉ”" does.
 */
export const GARBLED = `[ÂÃ]${TAIL}|[âï]${TAIL}{2}|ð[Ÿ\x9f]${TAIL}{2}|Å[“’¡¾]|(?:[Ä-ß]${TAIL}|[ã-ì]${TAIL}{2}){2,200}`;

/** A closing quotation mark, whose last byte Windows-1252 has no character for. */
export const CLIPPED_QUOTE = `â€(?!${TAIL})`;

/** Text is seldom garbled more often than this. */
export const GARBLINGS = 2;

// Only tags that format text, with attributes that have values, so "<3", "<sigh>" and "a<b and c>d" stay.
const tag = (names: string) => `</?(?:${names})(?: +[a-z-]+=(?:"[^"<>]*"|'[^'<>]*'|[^ "'<>]+))* */?>`;

/** Both in any letter case. */
export const BREAKING_TAG = tag("br|p|div|li|ul|ol|h[1-6]|hr|blockquote");
export const INLINE_TAG = tag("a|b|i|u|em|strong|span|font|sup|sub");

function character(entity: string, decimal?: string, hexadecimal?: string, name?: string): string {
  if (name !== undefined) return NAMED_ENTITIES.get(name) ?? entity;
  const code = decimal === undefined ? parseInt(hexadecimal ?? "", 16) : Number(decimal);
  if (code < 9 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return entity;
  return WINDOWS_1252[code - 0x80] ?? String.fromCodePoint(code);
}

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

function decodedAgain(garbled: string): string {
  const bytes = Uint8Array.from(garbled, (each) =>
    each > "\xff" ? 0x80 + WINDOWS_1252.indexOf(each) : each.charCodeAt(0),
  );
  return utf8.decode(bytes);
}

const [entities, garbled, clipped] = [ENTITY, GARBLED, CLIPPED_QUOTE].map(
  (source) => new RegExp(source, "g"),
);
const [breaking, inline] = [BREAKING_TAG, INLINE_TAG].map((source) => new RegExp(source, "gi"));

const STEPS: [Repair, (text: string) => string][] = [
  ["entities", (text) => (text.includes("&") ? text.replace(entities, character) : text)],
  [
    "garbled",
    (text) => {
      if (!/[Â-ð]/.test(text)) return text;
      for (let times = 0; times < GARBLINGS; times++) text = text.replace(garbled, decodedAgain);
      return text.replace(clipped, "”");
    },
  ],
  ["tags", (text) => (text.includes("<") ? text.replace(breaking, "\n").replace(inline, "") : text)],
];

/** The text as its author wrote it. `onRepair` hears of each kind of damage that it had. */
export function repairText(text: string, onRepair?: (repair: Repair) => void): string {
  for (const [repair, mend] of STEPS) {
    const mended = mend(text);
    if (mended !== text) onRepair?.(repair);
    text = mended;
  }
  return text;
}
