import type { Dataset } from "@/lib/corpus/dataset";
import { keep, maskOf, subtract, union } from "@/lib/corpus/rows";
import { ftsExpression, postings } from "@/lib/corpus/words/postings";
import { MAX_TEXT_READS, readTexts } from "@/lib/corpus/words/texts";
import { expand, type Vocabulary } from "@/lib/corpus/words/vocabulary";
import { TooWide } from "@/lib/runtime/too-wide";
import { NEGATED_MARKS } from "@/lib/text/index-text";
import { matcherOf, negationRule, parseTerms, type Lexicon } from "@/lib/text/lexicon";
import { formatTerm, isPhrase, type Term } from "@/lib/text/terms";

/** Together about 2.5 seconds of reading the index. */
export const MAX_FORMS = 40_000;
export const MAX_POSTINGS = 14_000_000;

/** From each word form to the reviews that match through it. */
export type FormRows = Map<string, Uint32Array>;

const count = (value: number) => value.toLocaleString("en-US");

/** Turns terms into the words and phrases to look up, and refuses once they would cost too much. */
function planner(vocabulary: Vocabulary, bounded: boolean) {
  let [forms, entries] = [0, 0];
  return (terms: Term[]) => {
    const planned = new Map<string, Term>();
    for (const term of terms) {
      const parts = term.words.map((word, at) => ({
        ...term,
        words: [word],
        openEnd: term.openEnd && at === term.words.length - 1,
      }));
      for (const part of parts) {
        for (const [word, reviews] of expand(vocabulary, part)) {
          if (!isPhrase(term) && planned.has(word)) continue;
          if (!isPhrase(term)) planned.set(word, { words: [word], openStart: false, openEnd: false });
          forms++;
          // FTS5 skips through a phrase's common words several times faster than it returns their rows.
          entries += isPhrase(term) && !part.openEnd ? reviews / 3 : reviews;
          if (bounded && (forms > MAX_FORMS || entries > MAX_POSTINGS)) {
            const limit =
              forms > MAX_FORMS ? `${count(MAX_FORMS)} word forms` : `${count(MAX_POSTINGS)} uses in all`;
            throw new TooWide(
              `"${formatTerm(term)}" takes the lexicon over the limit of ${limit}. Use longer or fewer terms.`,
            );
          }
        }
      }
      if (isPhrase(term)) planned.set(formatTerm(term), term);
    }
    return planned;
  };
}

/** Replaces what the index said of `forms` with what their reviews' text says. */
function checkText(dataset: Dataset, lexicon: Lexicon, found: FormRows, forms: string[], bounded: boolean) {
  const candidates = union(forms.flatMap((form) => found.get(form) ?? []));
  if (bounded && candidates.length > MAX_TEXT_READS) {
    const cause = lexicon.caseSensitive ? "Matching letter case" : "Finding negated phrases";
    throw new TooWide(
      `${cause} means reading ${count(candidates.length)} reviews, over the limit of ${count(MAX_TEXT_READS)}. Use rarer terms, or turn that option off.`,
    );
  }
  const matcher = matcherOf(lexicon);
  const confirmed = new Map(forms.map((form) => [form, [] as number[]]));
  readTexts(dataset, candidates, (row, text) => {
    const passage = matcher.passage(text);
    if (matcher.isExcluded(passage)) return;
    for (const { form } of matcher.uses(passage)) {
      const rows = confirmed.get(form);
      if (rows && rows.at(-1) !== row) rows.push(row);
    }
  });
  for (const [form, rows] of confirmed) found.set(form, Uint32Array.from(rows));
}

/** Matches a lexicon through the index, reading text only for letter case and for negated phrases. */
export function searchLexicon(
  dataset: Dataset,
  vocabulary: Vocabulary,
  lexicon: Lexicon,
  { bounded = true } = {},
): FormRows {
  const plan = planner(vocabulary, bounded);
  const wanted = plan(parseTerms(lexicon.terms, false));
  const excluded = plan(lexicon.caseSensitive ? [] : parseTerms(lexicon.exclude, false));
  const lookUp = (term: Pick<Term, "words" | "openEnd">) =>
    postings(dataset, "review_index", ftsExpression(term));
  const ruledOut =
    excluded.size > 0 && maskOf([...excluded.values()].map(lookUp), dataset.report.rows.reviews);
  const rule = negationRule(lexicon);

  const found: FormRows = new Map();
  const unsure: string[] = [];
  for (const [form, term] of wanted) {
    let rows = lookUp(term);
    if (rule && !isPhrase(term))
      rows = subtract(rows, lookUp({ words: [NEGATED_MARKS[rule] + form], openEnd: false }));
    found.set(form, ruledOut ? keep(rows, (row) => !ruledOut[row]) : rows);
    if (lexicon.caseSensitive || (rule && isPhrase(term))) unsure.push(form);
  }
  if (unsure.length > 0) checkText(dataset, lexicon, found, unsure, bounded);
  return found;
}
