import { rowsOf } from "@/lib/corpus/rows";
import type { Engine } from "@/lib/study/engine";
import { FIXED_STRATA } from "@/lib/study/tally";
import { passagesOf } from "@/lib/text/reading/passage";
import { daysToAsk, formsOf, tallier, totalOf, yearsOf } from "./cells";
import type { Corpus } from "./corpus";
import { CountCache } from "./count-cache";
import { evidencePages } from "./evidence";

/** Counts the reviews once, and gives an engine for each request. Its signal lets go of the request's jobs. */
export async function sparkEngines(corpus: Corpus) {
  const cache = new CountCache(corpus);
  const pageOf = evidencePages(corpus);
  const [all] = await cache.get([{ within: {} }]);
  const years = yearsOf(all);

  const engineFor = (signal?: AbortSignal): Engine => ({
    async tally(sets, split, selection) {
      const wanted = sets.map((within) => ({ within }));
      const counts = await cache.get(wanted, daysToAsk(selection), signal);
      const businesses = rowsOf(selection.businesses);
      const strata = split === "year" ? years : FIXED_STRATA[split];
      return { businesses, strata, counts: counts.map(tallier(split, strata, selection, businesses)) };
    },
    async forms(lexicon, selection) {
      const [counts] = await cache.get([{ formsOf: lexicon }], daysToAsk(selection), signal);
      return formsOf(counts, selection);
    },
    async evidence(request) {
      const { within, outside, form, selection, limit, offset } = request;
      const [counts] = await cache.get([{ within, outside, form }], daysToAsk(selection), signal);
      const total = formsOf(counts, selection)[0]?.reviews ?? 0;
      const size = Math.min(limit, total - offset);
      return { total, reviews: size > 0 ? await pageOf({ ...request, limit: size }, signal) : [] };
    },
    async readings(request) {
      const { total, reviews } = await this.evidence(request);
      const { passages, lexis } = passagesOf(reviews.map(({ text }) => text));
      return {
        total,
        lexis,
        each: (visit) => passages.forEach(({ run }, at) => visit(reviews[at].business, run)),
      };
    },
  });
  return { reviews: totalOf(all), engineFor };
}
