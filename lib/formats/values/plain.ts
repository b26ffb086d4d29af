import type { RawRecord } from "@/lib/formats/batch";

const BLANK = /^\s*(|none|null|nan|nat|n\/?a|<na>|#n\/a|\\N|-)\s*$/i;

export const isBlank = (value: unknown) =>
  value == null || (typeof value === "string" ? BLANK.test(value) : Number.isNaN(value));

export const isObject = (value: unknown): value is RawRecord =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);

/** MongoDB exports wrap values, as in { "$date": { "$numberLong": "…" } }. */
export function unwrapped(value: unknown): unknown {
  while (isObject(value)) {
    const keys = Object.keys(value);
    if (keys.length !== 1 || !keys[0].startsWith("$")) break;
    value = value[keys[0]];
  }
  return value;
}

/** Reads 5, "5.0", "4,5" and "1,234". A count has no decimals, so its separators can only be thousands. */
export function toNumber(value: unknown, whole: boolean): number {
  if (typeof value === "number") return value;
  if (typeof value !== "string") return NaN;
  const text = value
    .normalize("NFKC")
    .trim()
    .replace(/^'/, "")
    .replace("−", "-")
    .replace(/^\((.+)\)$|^(.+)-$/, "-$1$2");
  if (whole && /^-?[1-9]\d{0,2}([,.'’\s]\d{3})+([.,]0{1,2})?$/.test(text)) {
    return Number(text.replace(/[.,]0{1,2}$/, "").replace(/[^-\d]/g, ""));
  }
  return /^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(text) ? Number(text.replace(",", ".")) : NaN;
}
