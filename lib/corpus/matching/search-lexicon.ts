import type { Dataset } from "@/lib/corpus/dataset";
import { keep, maskOf, subtract, union } from "@/lib/corpus/rows";
import { rowsNegating, rowsWithWords } from "@/lib/corpus/words/postings";
import { keepByStream, readStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { TooWide } from "@/lib/runtime/too-wide";
import { counted } from "@/lib/runtime/wording";
import type { Lexicon } from "@/lib/text/lexicon";
import { excludedFinder, negationMark, parseTerms, usesFinder } from "@/lib/text/lexicon-finders";
import { formatTerm, isPhrase, patternsOf, type Term } from "@/lib/text/terms";
import { candidatesOf, costOf, MAX_POSTINGS, type Candidates } from "./candidates";

const MAX_FORMS = 40_000;

/** From each word form to the reviews that match through it. */
export type FormRows = Map<string, Uint32Array>;

/** A word's number, or a phrase. */
type Plan = Map<string, number | Term>;

/** Turns terms into the forms to look up, and refuses once they would cost too much. */
function planner(dataset: Dataset, bounded: boolean) {
  const vocabulary = vocabularyOf(dataset);
  const reviews = vocabulary.array("reviews");
  let [forms, entries] = [0, 0];
  function spend(term: Term, cost: number) {
    forms++;
    entries += cost;
    if (!bounded || (forms <= MAX_FORMS && entries <= MAX_POSTINGS)) return;
    const limit =
      forms > MAX_FORMS ? `${counted(MAX_FORMS)} word forms` : `${counted(MAX_POSTINGS)} uses in all`;
    throw new TooWide(
      `"${formatTerm(term)}" takes the lexicon over the limit of ${limit}. Use longer or fewer terms.`,
    );
  }
  return (terms: string[]) => {
    const plan: Plan = new Map();
    const planned = new Set<number>();
    for (const term of parseTerms(terms, false)) {
      if (isPhrase(term)) {
        spend(term, costOf(dataset, term));
        plan.set(formatTerm(term), term);
        continue;
      }
      for (const word of vocabulary.expand(patternsOf(term)[0])) {
        if (!planned.has(word)) spend(term, reviews[word]);
        planned.add(word);
      }
    }
    for (const word of planned) plan.set(vocabulary.wordNumbered(word), word);
    return plan;
  };
}

/** What the index can tell of a form. It knows nothing of letter case, or of which phrases are negated. */
function lookUp(dataset: Dataset, form: number | Term, mark: number, caseSensitive: boolean): Candidates {
  if (typeof form !== "number") {
    const { rows, certain } = candidatesOf(dataset, "review", form);
    return { rows, certain: certain && !mark && !caseSensitive };
  }
  const rows = rowsWithWords(dataset, "review", [form]);
  return { rows: mark ? subtract(rows, rowsNegating(dataset, form, mark)) : rows, certain: !caseSensitive };
}

function ruledOut(dataset: Dataset, lexicon: Lexicon, plan: Plan): Uint8Array {
  const found = [...plan.values()].map((form) => lookUp(dataset, form, 0, lexicon.caseSensitive));
  const [sure, unsure] = [true, false].map((wanted) =>
    found.flatMap(({ rows, certain }) => (certain === wanted ? rows : [])),
  );
  if (unsure.length > 0) {
    const finder = excludedFinder(lexicon, vocabularyOf(dataset));
    sure.push(keepByStream(dataset, "review", union(unsure), (run) => finder.isIn(run)));
  }
  return maskOf(sure, dataset.report.rows.reviews);
}

/** Replaces what the index said of the `unsure` forms with what the stream says. */
function settle(dataset: Dataset, lexicon: Lexicon, unsure: FormRows, found: FormRows) {
  const finder = usesFinder(lexicon, vocabularyOf(dataset), (form) => unsure.has(form));
  const confirmed = finder.forms.map((form) => new Uint32Array(unsure.get(form)?.length ?? 0));
  const counts = new Uint32Array(confirmed.length);
  const lastRows = new Uint32Array(confirmed.length);
  const candidates = finder.forms.flatMap((form) => unsure.get(form) ?? []);
  // A review is read only until each form that it may hold has been found.
  const open = new Uint16Array(dataset.report.rows.reviews + 1);
  for (const own of candidates) for (let at = 0; at < own.length; at++) open[own[at]]++;
  let current = 0;
  function confirm(form: number) {
    if (lastRows[form] === current) return;
    confirmed[form][counts[form]++] = lastRows[form] = current;
    open[current]--;
  }
  readStream(dataset, "review", union(candidates), (row, { units, from, to }) => {
    current = row;
    for (let at = from; at < to && open[row] > 0; at++) at = finder.seek(units, at, to, to, confirm);
  });
  finder.forms.forEach((form, at) => found.set(form, confirmed[at].subarray(0, counts[at])));
}

/** Finds a lexicon's matches, leaving `excludeForms` to the caller. */
export function searchLexicon(dataset: Dataset, lexicon: Lexicon, { bounded = true } = {}): FormRows {
  const plan = planner(dataset, bounded);
  const [wanted, excluded] = [plan(lexicon.terms), plan(lexicon.exclude)];
  const [found, unsure]: FormRows[] = [new Map(), new Map()];
  dataset.reading(() => {
    for (const [name, form] of wanted) {
      const { rows, certain } = lookUp(dataset, form, negationMark(lexicon), lexicon.caseSensitive);
      (certain ? found : unsure).set(name, rows);
    }
  });
  if (unsure.size > 0) settle(dataset, lexicon, unsure, found);
  if (excluded.size === 0) return found;
  const mask = ruledOut(dataset, lexicon, excluded);
  return new Map([...found].map(([form, rows]) => [form, keep(rows, (row) => !mask[row])]));
}
