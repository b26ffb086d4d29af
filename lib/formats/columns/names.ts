import { WEEKDAYS } from "@/lib/taxonomy/weekdays";
import { FIELDS, type ColumnMap, type Field } from "./fields";
import { ATTRIBUTES, GATHERINGS, SOURCES } from "./sources";

export type Group = "attributes" | "hours" | "time" | "checkin_info" | "compliments";

/** Where one table's fields lie in a record. */
export interface Columns {
  fields: ColumnMap;
  /** The columns that a flattened object was spread over, each with its key in that object. */
  spread: Partial<Record<Group, [key: string, column: string][]>>;
}

const plain = (name: string) =>
  name
    .replace(/^b'(.*)'$/, "$1")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

const words = (list = "") => list.split(/\s+/).filter(Boolean);

export const columnCalled = (columns: string[], name: string) =>
  columns.find((each) => each === name) ?? columns.find((each) => plain(each) === plain(name));

/** A misleading name has no field. The lower rank wins. */
type Spellings = Map<string, { field?: Field; rank: number }>;

function spellingsOf(sources: (typeof SOURCES)[string][], firstRank: number): Spellings {
  const spellings: Spellings = new Map();
  const add = (name: string, field?: Field) =>
    spellings.has(plain(name)) || spellings.set(plain(name), { field, rank: firstRank + spellings.size });
  for (const { names, misleading } of sources) {
    for (const field of FIELDS) for (const name of words(names[field])) add(name, field);
    for (const name of words(misleading)) add(name);
  }
  return spellings;
}

const OWN_NAMES = { names: Object.fromEntries(FIELDS.map((field) => [field, field])) };
const USUAL = spellingsOf([OWN_NAMES, ...Object.values(SOURCES).filter(({ marks }) => !marks)], 0);
const MARKED = Object.values(SOURCES).filter(({ marks }) => marks);

/** The field that a name means in any table. */
export const fieldCalled = (name: string) => USUAL.get(plain(name))?.field;

const GROUP = /^(attributes|hours|time|checkin_info|compliments?)[._](.+)$/i;
const GATHERED = new RegExp(`^(?:(?:${words(GATHERINGS).join("|")})[./])+`, "i");
const ATTRIBUTE = new RegExp(`^(${words(ATTRIBUTES).join("|")})(?:[._](.+))?$`);

/** Takes off a word that says whose column it is. Gives nothing for a column without one. */
export function marked(owner: string) {
  const pattern = new RegExp(`^(?:${owner})[-_./ ]?(.+)$|^(.+)[-_. ](?:${owner})$`, "i");
  return (column: string) => pattern.exec(column)?.slice(1).find(Boolean);
}

/** Finds the fields among `columns` by their names, after `rename` has taken off a prefix or suffix. */
export function finderFor(columns: string[]) {
  const present = new Set(columns.map(plain));
  const sources = MARKED.filter(({ marks }) => words(marks).every((mark) => present.has(plain(mark))));
  const special = spellingsOf(sources, -USUAL.size);
  const spellingOf = (name: string) => special.get(plain(name)) ?? USUAL.get(plain(name));

  return (rename = (column: string): string | undefined => column): Columns => {
    const found: Columns = { fields: {}, spread: {} };
    const ranks: Partial<Record<Field, number>> = {};
    const spread = (group: Group, key: string, column: string) =>
      (found.spread[group] ??= []).push([key, column]);
    for (const column of columns) {
      const name = rename(column.trim());
      if (name === undefined) continue;
      const spelling = spellingOf(name) ?? spellingOf(name.replace(GATHERED, ""));
      const [, group, key] = GROUP.exec(name) ?? [];
      const [, attribute, part] = ATTRIBUTE.exec(name) ?? [];
      if (spelling) {
        if (!spelling.field || spelling.rank >= (ranks[spelling.field] ?? Infinity)) continue;
        ranks[spelling.field] = spelling.rank;
        found.fields[spelling.field] = column;
      } else if (group) spread(group.toLowerCase().replace(/ment$/, "ments") as Group, key, column);
      else if (attribute) spread("attributes", part ? `${attribute}.${part}` : attribute, column);
      else if (WEEKDAYS.some((day) => plain(day) === plain(name))) spread("hours", name, column);
    }
    return found;
  };
}
