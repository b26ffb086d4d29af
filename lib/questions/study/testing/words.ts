import { z } from "zod";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { defineQuestion } from "@/lib/questions/define";
import { groupingOf, groupParams } from "@/lib/questions/study/params/group-params";
import { firstOf, lexiconParams } from "@/lib/questions/study/params/lexicon-params";
import { whole } from "@/lib/runtime/params";
import { withinGroup } from "@/lib/study/grouping/groups";
import { distinguishingWords } from "@/lib/study/quoting/sentence-words";
import { CUISINE_WORDS } from "@/lib/taxonomy/cuisine-words";
import { isStopWord } from "@/lib/text/stop-words";

const REVIEWS_READ = 3000;

export const authenticityWords = defineQuestion({
  name: "authenticity-words",
  summary: "The words that most distinguish how two groups use a lexicon, within the sentence",
  openEnded: true,
  needs: ["reviews", "businesses"],
  filters: ALL_FILTERS,
  params: z.object({
    ...lexiconParams,
    ...groupParams,
    top: whole(1, 500).default(12).describe("How many words for each group"),
  }),
  async run(context, params) {
    const { lexicon: first, selection } = firstOf(context, params);
    const grouping = groupingOf(params);
    const draw = (group: "a" | "b") =>
      context.engine.readings({
        within: { first },
        outside: [],
        selection: withinGroup(context.dataset, selection, grouping, group),
        seed: 1,
        limit: REVIEWS_READ,
        offset: 0,
      });
    const [a, b] = [await draw("a"), await draw("b")];
    const { read, ranked } = distinguishingWords(
      a,
      b,
      first,
      // "Authentic Mexican" against "authentic Italian" only restates the groups.
      (word) => isStopWord(word) || CUISINE_WORDS.has(word),
    );
    const of = (group: string) => ranked.filter((row) => row.group === group);
    const rows = [...of("a").slice(0, params.top), ...of("b").slice(-params.top)];
    return {
      total: rows.length,
      rows,
      labels: grouping.labels,
      matches: [a.total, b.total],
      read,
    };
  },
});
