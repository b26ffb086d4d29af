import { inArray } from "drizzle-orm";
import { reviews } from "@/db/schema";
import type { Dataset } from "@/lib/corpus/dataset";
import { selectedReviews } from "@/lib/corpus/filter/selected";
import { matchesOf, unpack } from "@/lib/corpus/matching/matches";
import { intersect, subtract } from "@/lib/corpus/rows";
import { readStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { seededRandom } from "@/lib/stats/random";
import type { EvidenceRequest, Readings, Review } from "@/lib/study/engine";
import { rowsInSet } from "./review-set";

function candidates(dataset: Dataset, { within, outside, form, selection }: EvidenceRequest) {
  let rows = selectedReviews(dataset, selection, rowsInSet(dataset, within, selection));
  if (form !== undefined && within.first) {
    rows = intersect(rows, unpack(matchesOf(dataset, within.first)).get(form) ?? new Uint32Array());
  }
  for (const set of outside) rows = subtract(rows, rowsInSet(dataset, set, selection) ?? rows);
  return rows;
}

function drawn(dataset: Dataset, request: EvidenceRequest) {
  // A copy, since the candidates may be a cached array.
  const rows = candidates(dataset, request).slice();
  const end = request.offset < rows.length ? Math.min(rows.length, request.offset + request.limit) : 0;
  const random = seededRandom(request.seed);
  // Fisher and Yates's shuffle, stopped at the end of the page.
  for (let at = 0; at < end; at++) {
    const other = at + Math.floor(random() * (rows.length - at));
    const row = rows[other];
    rows[other] = rows[at];
    rows[at] = row;
  }
  return { total: rows.length, page: rows.subarray(request.offset, end) };
}

export function readings(dataset: Dataset, request: EvidenceRequest): Readings {
  const { total, page } = drawn(dataset, request);
  const business = dataset.column("review.business");
  return {
    total,
    lexis: vocabularyOf(dataset),
    each: (visit) =>
      readStream(dataset, "review", page.toSorted(), (row, run) => visit(business[row], run, row)),
  };
}

export function evidence(dataset: Dataset, request: EvidenceRequest): { total: number; reviews: Review[] } {
  const { total, page } = drawn(dataset, request);
  const { row, id, stars, date, text } = reviews;
  const found = dataset.db
    .select({ row, id, stars, date, text })
    .from(reviews)
    .where(inArray(row, [...page]))
    .all();
  const business = dataset.column("review.business");
  const byRow = new Map(found.map(({ row, ...review }) => [row, { ...review, business: business[row] }]));
  return { total, reviews: [...page].flatMap((row) => byRow.get(row) ?? []) };
}
