import type { Table } from "@uwdata/flechette";
import { TooWide } from "@/lib/runtime/too-wide";
import type { Watcher } from "@/lib/spark/connect/client";
import { sqlPlan, type Bind } from "@/lib/spark/connect/protocol";
import { Matching, type Subset } from "@/lib/spark/reading/matching";
import { LENGTH_BANDS, LENGTH_EDGES } from "@/lib/study/tally";
import type { Lexicon } from "@/lib/text/lexicon";
import { bytesOf, CELLS, STRATA, YEAR_ZERO, type Counts, type Days, type Runs } from "./cells";
import type { Corpus } from "./corpus";

export const CACHE_VARIABLE = "AFTERTASTE_SPARK_CACHE_MB";

/** What a job can count: a subset's reviews, or a lexicon's by form. */
export type Counted = Subset | { formsOf: Lexicon };

export const betweenDays = ({ firstDay, lastDay }: Days) => `day BETWEEN ${firstDay} AND ${lastDay}`;

function cellSql(bind: Bind) {
  // Spark counts characters, and one beyond U+FFFF is two of JavaScript's code units.
  const length = `if(is_ascii, octet_length(text), length(text) + regexp_count(text, ${bind("[\\x{10000}-\\x{10ffff}]")}))`;
  const band = LENGTH_EDGES.map((edge) => `WHEN ${length} < ${edge} THEN ${LENGTH_EDGES.indexOf(edge)}`);
  return `if(day = 0, 0, year(written) - ${YEAR_ZERO}) * ${STRATA} + (stars - 1) * ${LENGTH_BANDS}
    + CASE ${band.join(" ")} ELSE ${LENGTH_EDGES.length} END`;
}

/** One pass over the reviews. Each gets a label for everything it counts in: "2" for a subset, "3 legit" for a form. */
function countSql(reviews: string, wanted: Counted[], days: Days | undefined, bind: Bind) {
  const matching = new Matching(bind);
  const subsets = wanted.flatMap((each, at) =>
    "within" in each ? `if(${matching.holds(each)}, '${at}', '')` : [],
  );
  const forms = wanted.flatMap((each, at) =>
    "formsOf" in each ? `transform(${matching.forms(each.formsOf)}, form -> concat('${at} ', form))` : [],
  );
  const labels = [`array_remove(array(${["''", ...subsets].join(", ")}), '')`, ...forms];
  const placed = `(SELECT *, ${cellSql(bind)} AS cell FROM ${reviews}${days ? ` WHERE ${betweenDays(days)}` : ""})`;
  return `SELECT label, business_id, collect_list(CAST(reviews * ${CELLS} + cell AS DOUBLE)) AS cells FROM (
    SELECT label, business_id, cell, count(*) AS reviews
    FROM ${matching.over(placed)} LATERAL VIEW explode(concat(${labels.join(", ")})) AS label
    GROUP BY label, business_id, cell
  ) GROUP BY label, business_id`;
}

function readBatch(batch: Table, businessRows: Map<string, number>, forms: Map<string, string>) {
  const lists = new Map<number, { business: number[]; form: string[]; ends: number[]; packed: number[] }>();
  for (const row of batch.toArray() as { label: string; business_id: string; cells: Float64Array }[]) {
    const at = parseInt(row.label);
    const list = lists.get(at) ?? { business: [], form: [], ends: [], packed: [] };
    lists.set(at, list);
    const space = row.label.indexOf(" ");
    if (space > 0) {
      // One string for each form, however many businesses use it.
      const form = forms.get(row.label) ?? row.label.slice(space + 1);
      forms.set(row.label, form);
      list.form.push(form);
    }
    list.business.push(businessRows.get(row.business_id) ?? 0);
    for (const packed of row.cells) list.packed.push(packed);
    list.ends.push(list.packed.length);
  }
  return [...lists].map(([at, { business, form, ends, packed }]): [number, Runs] => [
    at,
    {
      business: Uint32Array.from(business),
      form,
      ends: Uint32Array.from(ends),
      cell: Uint16Array.from(packed.map((each) => each % CELLS)),
      reviews: Uint32Array.from(packed.map((each) => each / CELLS)),
    },
  ]);
}

export async function countJob(corpus: Corpus, wanted: Counted[], days: Days | undefined, watcher: Watcher) {
  const plan = sqlPlan((bind) => countSql(corpus.reviews(bind), wanted, days, bind));
  const counts = wanted.map((): Counts => []);
  const forms = new Map<string, string>();
  let bytes = 0;
  for await (const batch of corpus.session.batches(plan, watcher)) {
    for (const [at, runs] of readBatch(batch, corpus.businessRows, forms)) {
      counts[at].push(runs);
      bytes += bytesOf([runs]);
    }
    if (bytes > corpus.maxBytes) {
      throw new TooWide(
        `The counts are over the limit of ${Math.round(corpus.maxBytes / 2 ** 20)} MB. Use longer or fewer terms, or raise ${CACHE_VARIABLE}.`,
      );
    }
  }
  return counts;
}
