// What exports put into or around a review's text.

/** A `\n` that cannot be part of "yes\no" or "C:\new". */
const SURE_ESCAPE = /[.!?,) ]\\n|\\n(?![a-z])/;

const ESCAPED: Record<string, string> = { n: "\n", r: "\n", t: "\t" };

/** True if a file's texts write line breaks as `\n`, false if they hold real ones, and nothing if they do not show. */
export function writesEscapes(texts: string[]): boolean | undefined {
  const real = texts.filter((text) => text.includes("\n")).length;
  const escaped = texts.filter((text) => SURE_ESCAPE.test(text)).length;
  return real + escaped === 0 ? undefined : escaped > real;
}

function unescaped(text: string, escapes?: boolean): string {
  if (escapes === false || !text.includes("\\")) return text;
  if (!escapes && (text.includes("\n") || !SURE_ESCAPE.test(text))) return text;
  return text.replace(
    /\\r\\n|\\u([\da-fA-F]{4})|\\([nrt"'\\/])/g,
    (_, code?: string, letter: string = "n") =>
      code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPED[letter] ?? letter),
  );
}

/** Excel writes a control character as _x000D_, and most readers of its files leave that in. */
const withoutExcelCodes = (text: string) =>
  text.includes("_x00")
    ? text.replace(/_x000D_(?:\n|_x000A_)?|_x000A_/gi, "\n").replace(/_x00[01][\dA-F]_/gi, " ")
    : text;

const TRANSLATED = "(Translated by Google)";

/** Google puts its English either before "(Original)" or after the original. */
function translationOf(text: string): string {
  const at = text.indexOf(TRANSLATED);
  return at < 0
    ? text
    : text
        .slice(at + TRANSLATED.length)
        .split("(Original)")[0]
        .trim() || text;
}

const STEPS: [message: string, unwrap: (text: string, escapes?: boolean) => string][] = [
  ["Escapes such as \\n in texts were made the characters that they stand for", unescaped],
  ["Excel's codes such as _x000D_ in texts were made line breaks or spaces", withoutExcelCodes],
  ["Reviews that Google translated were loaded in English only", translationOf],
];

export function unwrappedText(
  text: string,
  escapes: boolean | undefined,
  onRepair: (message: string) => void,
) {
  for (const [message, unwrap] of STEPS) {
    const unwrapped = unwrap(text, escapes);
    if (unwrapped !== text) onRepair(message);
    text = unwrapped;
  }
  return text;
}
