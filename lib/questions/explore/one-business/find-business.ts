import { z } from "zod";
import { columnOf } from "@/lib/corpus/columns/derived-columns";
import { BUSINESS_FILTERS } from "@/lib/corpus/filter/names";
import { selectBusinesses } from "@/lib/corpus/filter/selection";
import { rowsWhere } from "@/lib/corpus/rows";
import { postings } from "@/lib/corpus/words/postings";
import { rankedPage } from "@/lib/explore/ranked-page";
import { businessRecords } from "@/lib/explore/businesses/records";
import { defineQuestion } from "@/lib/questions/define";
import { businessRankings, sorting } from "@/lib/questions/explore/params";
import { paging } from "@/lib/runtime/params";
import { nameWords } from "@/lib/text/reading/passage";

const MOST_WORDS = 12;

/** Words that people type where the name has "&" or nothing. */
const OPTIONAL = new Set(["and", "the", "in"]);

/** A typed word starts a word of the name or city, and "st" finds "Saint". The quotes keep NOT from being an operator. */
const expressionFor = (word: string) =>
  word === "st" || word === "saint" ? `("${word}"* OR "st" OR "saint")` : `"${word}"*`;

export const findBusiness = defineQuestion({
  name: "find-business",
  summary: "Businesses by the first letters of the words in their name and city, most reviewed first",
  needs: ["businesses"],
  filters: BUSINESS_FILTERS,
  params: z.object({
    q: z.string().max(200).default("").describe("Part of a name, a city or both. Empty for every business"),
    ...sorting(["reviews", "stars", "reviewCount", "name"]),
    ...paging(10),
  }),
  example: { q: "taq" },
  run({ dataset, filter }, { q, sort, order, ...paged }) {
    const chosen = selectBusinesses(dataset, filter);
    const typed = nameWords(q).slice(0, MOST_WORDS);
    const telling = typed.filter((word) => !OPTIONAL.has(word));
    const expression = (telling.length > 0 ? telling : typed).map(expressionFor).join(" AND ");
    const isChosen = (row: number) => chosen[row] === 1;
    const rows = expression
      ? postings(dataset, "business_index", expression).filter(isChosen)
      : rowsWhere(chosen.length - 1, isChosen);
    const reviews = columnOf(dataset, "business.reviews");
    const ranking = { ...businessRankings(dataset), reviews: { keys: reviews } }[sort];
    const shown = rankedPage(rows, { ...ranking, descending: order === "desc" }, paged);
    return {
      total: rows.length,
      rows: businessRecords(dataset, shown).map((business, at) => ({
        ...business,
        reviews: reviews[shown[at]],
      })),
    };
  },
});
