import { required, type Dataset, type Derived } from "@/lib/corpus/dataset";
import { union } from "@/lib/corpus/rows";
import { lexiconKey, type Lexicon } from "@/lib/text/lexicon";
import { searchLexicon, type FormRows } from "./search-lexicon";

/** A lexicon's matches, packed so that they can be cached, shared between threads and stored. */
export interface Matches {
  /** The matching reviews, ascending. */
  rows: Uint32Array;
  forms: string[];
  /** Each form's reviews, one list after another; `formEnds` says where each list ends. */
  formRows: Uint32Array;
  formEnds: Uint32Array;
}

export function pack(found: FormRows): Matches {
  const used = [...found].filter(([, rows]) => rows.length > 0);
  const formRows = new Uint32Array(used.reduce((sum, [, rows]) => sum + rows.length, 0));
  let end = 0;
  const formEnds = Uint32Array.from(used, ([, rows]) => (formRows.set(rows, end), (end += rows.length)));
  return { rows: union(used.map(([, rows]) => rows)), forms: used.map(([form]) => form), formRows, formEnds };
}

export const unpack = ({ forms, formRows, formEnds }: Matches): FormRows =>
  new Map(forms.map((form, at) => [form, formRows.subarray(at === 0 ? 0 : formEnds[at - 1], formEnds[at])]));

const nameOf = (lexicon: Lexicon) => `matches ${lexiconKey(lexicon)}`;

export function storable(lexicon: Lexicon, { rows, forms, formRows, formEnds }: Matches): Required<Derived> {
  const name = nameOf(lexicon);
  return {
    documents: { [name]: forms },
    arrays: { [`${name} rows`]: rows, [`${name} formRows`]: formRows, [`${name} formEnds`]: formEnds },
  };
}

function stored(dataset: Dataset, name: string): Matches | undefined {
  const forms = dataset.document<string[]>(name);
  const part = (key: string) => required(dataset.array(`${name} ${key}`, Uint32Array), name);
  return forms && { forms, rows: part("rows"), formRows: part("formRows"), formEnds: part("formEnds") };
}

export function matchesOf(dataset: Dataset, lexicon: Lexicon): Matches {
  const name = nameOf(lexicon);
  return dataset.cache.get(name, () => {
    if (lexicon.excludeForms.length === 0) {
      return stored(dataset, name) ?? pack(searchLexicon(dataset, lexicon));
    }
    // Excluding a form needs no new search.
    const found = unpack(matchesOf(dataset, { ...lexicon, excludeForms: [] }));
    for (const form of lexicon.excludeForms) found.delete(form);
    return pack(found);
  });
}
