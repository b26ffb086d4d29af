import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { Selection } from "@/lib/corpus/filter/selection";
import { TooWide } from "@/lib/runtime/too-wide";
import { sqlPlan, type Bind } from "@/lib/spark/connect/protocol";
import { Matching } from "@/lib/spark/reading/matching";
import type { EvidenceRequest, Review } from "@/lib/study/engine";
import type { Corpus } from "./corpus";
import { keyOf } from "./count-cache";
import { betweenDays } from "./count-job";
import { throwIfAbandoned, type Job } from "./jobs";

/** Every Spark task holds its own best `offset + limit` reviews, text and all. */
export const MAX_DEPTH = 20_000;

const CACHED_CHARACTERS = 32_000_000;

function selectedSql({ reviews, businessRows }: Corpus, selection: Selection, bind: Bind) {
  // Reviews of unknown businesses have no id in the list, so where they count it names those left out.
  const listed = selection.businesses[0] ? 0 : 1;
  const ids = [...businessRows].flatMap(([id, row]) => (selection.businesses[row] === listed ? id : []));
  const stars = [0, 1, 2, 3, 4, 5].filter((each) => each === 0 || selection.stars[each]);
  return `(SELECT /*+ BROADCAST(listed) */ * FROM ${reviews(bind)} LEFT ${listed ? "SEMI" : "ANTI"} JOIN
    (SELECT explode(from_json(${bind(JSON.stringify(ids))}, 'ARRAY<STRING>')) AS listed_id) AS listed
    ON business_id = listed_id WHERE stars IN (${stars.join(", ")}) AND ${betweenDays(selection)})`;
}

function pageSql(corpus: Corpus, request: EvidenceRequest, bind: Bind) {
  const matching = new Matching(bind);
  // Spark would copy a WHERE down through the layers, and prepare each text again for every term.
  const kept = `LATERAL VIEW explode(array_repeat(0, if(${matching.holds(request)}, 1, 0))) AS kept`;
  return `SELECT id, business_id, stars, text,
      if(day = 0, NULL, replace(date_format(written, 'yyyy-MM-dd HH:mm:ss'), ' 00:00:00')) AS date
    FROM ${matching.over(selectedSql(corpus, request.selection, bind))} ${kept}
    ORDER BY xxhash64(${request.seed}, id, business_id, stars, text, date) LIMIT ${request.limit} OFFSET ${request.offset}`;
}

function pageKey(request: EvidenceRequest): string {
  const { selection, seed, limit, offset } = request;
  const hash = createHash("sha256").update(selection.businesses).update(selection.stars);
  return hash
    .update([keyOf(request), selection.firstDay, selection.lastDay, seed, limit, offset].join())
    .digest("hex");
}

/** Makes a function that brings one page of reviews from the cluster, in the order of a seeded hash. */
export function evidencePages(corpus: Corpus) {
  const known = new LRUCache<string, Review[]>({
    maxSize: CACHED_CHARACTERS,
    sizeCalculation: (page) => page.reduce((size, { text }) => size + text.length + 100, 100),
  });
  const coming = new Map<string, Job<Review[]>>();

  const start = (key: string, request: EvidenceRequest) =>
    corpus.jobs.start("Drawing reviews", async (watcher) => {
      const plan = sqlPlan((bind) => pageSql(corpus, request, bind));
      const rows = await corpus.session
        .rows<Omit<Review, "business"> & { business_id: string }>(plan, watcher)
        .finally(() => coming.delete(key));
      const page = rows.map(({ business_id: id, ...review }) => ({
        ...review,
        business: corpus.businessRows.get(id) ?? 0,
      }));
      known.set(key, page);
      return page;
    });

  return async (request: EvidenceRequest, signal?: AbortSignal): Promise<Review[]> => {
    throwIfAbandoned(signal);
    if (request.offset + request.limit > MAX_DEPTH) {
      throw new TooWide(
        `On Spark, evidence reaches only the first ${MAX_DEPTH.toLocaleString("en-US")} reviews. Use a filter, or another seed.`,
        { parameter: "offset" },
      );
    }
    const key = pageKey(request);
    const page = known.get(key);
    if (page) return page;
    const job = coming.get(key) ?? start(key, request);
    coming.set(key, job);
    return job.wait(signal);
  };
}
