export const counted = (value: number) => value.toLocaleString("en-US");

export const listed = (items: readonly string[]) => new Intl.ListFormat("en-GB").format(items);

/** A value from a file, made short and printable for a message. */
export function quoted(value: unknown): string {
  const text = typeof value === "object" ? JSON.stringify(value) : String(value);
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** A chart's headline. */
export interface Finding {
  /** Whether the sentence claims a difference. It does so only when chance is an unlikely cause. */
  clear: boolean;
  sentence: string;
}
