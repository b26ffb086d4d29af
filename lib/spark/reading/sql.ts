import type { Bind } from "@/lib/spark/connect/protocol";

/** Works `value` out once, however often `body` uses it. */
export const using = (value: string, name: string, body: (name: string) => string) =>
  `transform(array(${value}), ${name} -> ${body(name)})[0]`;

/** Makes each replacement in turn. */
export const replacing = (text: string, steps: [pattern: string, replacement: string][], bind: Bind) =>
  steps.reduce(
    (inner, [pattern, replacement]) => `regexp_replace(${inner}, ${bind(pattern)}, ${bind(replacement)})`,
    text,
  );

/** Cuts a text into the matches of a pattern that covers all of it, and changes each. */
export const mapPieces = (text: string, pattern: string, change: (piece: string) => string, bind: Bind) =>
  `array_join(transform(regexp_extract_all(${text}, ${bind(pattern)}, 0), piece -> ${change("piece")}), '')`;

/** A key's value, or NULL. */
export function lookUp(table: Map<string, string | number>, key: string, bind: Bind) {
  const [keys, values] = [[...table.keys()], [...table.values()]].map(
    (all) => `split(${bind(all.join("\n"))}, ${bind("\n")})`,
  );
  return `try_element_at(map_from_arrays(${keys}, ${values}), ${key})`;
}
