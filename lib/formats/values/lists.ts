import { parsePython } from "./python";

/** R, Scala and Java name the kind of list. Spark and Postgres only bracket it. */
const PRINTED =
  /^(?:(?:c|list|List|Seq|Vector|Set|Array|WrappedArray|ArraySeq|ArrayBuffer)\((.*)\)|\[(.*)\]|\{([^:]*)\})$/s;
const EMPTY = /^(?:character|integer|numeric|logical)\(0\)$/;

/** A printed list as its items, or as their bare text when they have no quotes. Any other cell stays as it is. */
export function unlisted(cell: unknown): unknown {
  if (typeof cell !== "string") return cell;
  if (EMPTY.test(cell)) return [];
  const match = PRINTED.exec(cell.trim());
  if (!match) return cell;
  const inside = match[1] ?? match[2] ?? match[3];
  const items = parsePython(`[${inside}]`);
  if (items !== undefined) return items;
  // Postgres quotes only the items that need it.
  if (!inside.includes('"')) return inside;
  return [...inside.matchAll(/"((?:[^"\\]|\\.)*)"|[^,\s][^,]*/g)].map(
    ([bare, quoted]) => quoted?.replace(/\\(.)/g, "$1") ?? bare,
  );
}
