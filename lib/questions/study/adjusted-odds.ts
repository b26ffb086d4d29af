import { z } from "zod";
import { facet } from "@/lib/corpus/columns/facets";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import type { Selection } from "@/lib/corpus/filter/selection";
import { sumAt, valuesAt } from "@/lib/corpus/rows";
import { defineQuestion, type Context } from "@/lib/questions/define";
import { UserError } from "@/lib/runtime/errors";
import { choice, MAX_ROWS, page, paging } from "@/lib/runtime/params";
import { quoted, type Finding } from "@/lib/runtime/wording";
import { rowTotals } from "@/lib/stats/count-rows";
import { drawnRows, REFERENCE_BREAKDOWNS } from "@/lib/study/grouping/breakdown-names";
import { prices } from "@/lib/study/grouping/businesses";
import { groupsOfBusinesses } from "@/lib/study/rates";
import type { Subject } from "@/lib/study/subject";
import { againstReference } from "@/lib/study/testing/against-reference";
import { clearAmong, gapSentence } from "@/lib/study/wording/breakdown-finding";
import { GROUP_WORDING, kindOfFood } from "@/lib/study/wording/groups";
import { say, type Name } from "@/lib/study/wording/naming";
import { fold } from "@/lib/text/fold";
import { minReviews } from "./params/breakdown-params";
import { firstOf, lexiconParams, themesAmong } from "./params/lexicon-params";
import { studyThemes } from "./params/study-themes";
import { selectionOf, venueParams } from "./params/venue-params";

type By = (typeof REFERENCE_BREAKDOWNS)[number];

const USUAL_REFERENCE: Partial<Record<By, string>> = { region: "North America", cuisine: "American" };

const reference = z
  .string()
  .max(300)
  .optional()
  .describe("The group that the others are set against; else American food, or the most reviewed group");

/** Every group but the reference against it, for each subject in turn. */
async function compareGroups(
  { dataset, engine }: Context,
  subjects: Subject[],
  selection: Selection,
  { by, reference, minReviews }: { by: By; reference?: string; minReviews: number },
) {
  const tally = await engine.tally(
    [{}, ...subjects.map((first) => ({ first }))],
    "stars-and-length",
    selection,
  );
  const [all, ...hits] = tally.counts;
  const width = tally.strata.length;
  const totalOf = (counts: Uint32Array, cells: Uint32Array) => sumAt(cells, rowTotals(counts, width));
  const groups = groupsOfBusinesses(dataset, tally, facet(dataset, by))
    .map((group) => ({ ...group, reviews: totalOf(all, group.cells) }))
    .sort((a, b) => b.reviews - a.reviews);
  const { label, plural } = GROUP_WORDING[by];
  const named = (name: string) =>
    groups.find(({ key }) => [key, label(key), kindOfFood(key)].some((each) => fold(each) === fold(name)));
  const usual = named(USUAL_REFERENCE[by] ?? "");
  const base = reference === undefined ? (usual?.reviews ? usual : groups.at(0)) : named(reference);
  if (!base && reference !== undefined) {
    const some = groups.slice(0, 5).map(({ key }) => key);
    throw new UserError(
      `reference: ${quoted(reference)} is not one of the data's ${plural}, such as ${some.join(", ")}.`,
      {
        parameter: "reference",
      },
    );
  }
  if (!base?.reviews) return { reference: null, keys: [], bySubject: subjects.map(() => []) };
  // Price cannot be held equal between groups that it defines.
  const price =
    by === "price" ? new Uint8Array(tally.businesses.length) : valuesAt(tally.businesses, prices(dataset));
  const others = groups.filter((group) => group !== base && group.reviews >= Math.max(1, minReviews));
  return {
    reference: { key: base.key, reviews: base.reviews, matches: totalOf(hits[0], base.cells) },
    keys: [base, ...others].map(({ key }) => key),
    bySubject: hits.map((found) =>
      others.map(({ key, cells }) => ({
        key,
        ...againstReference({ price, all, hits: found }, cells, base.cells),
      })),
    ),
  };
}

type Compared = Awaited<ReturnType<typeof compareGroups>>["bySubject"][number][number] & { name: Name };

function findingOf(rows: Compared[], shown: Compared[], by: By, base: string, about: string): Finding {
  const { tried, clear } = clearAmong(rows);
  const best = clear.find(({ key, name }) => shown.some((row) => row.key === key && row.name === name));
  if (!best) {
    const against = GROUP_WORDING[by].label(base);
    const sentence = `${tried > 0 ? `No group ${shown.length < tried ? "drawn here " : ""}clearly differs from` : "Too few reviews to compare groups with"} ${against} in ${about}`;
    return { clear: false, sentence };
  }
  const [top, bottom] = best.odds.logOdds > 0 ? [best.key, base] : [base, best.key];
  return { clear: true, sentence: `${gapSentence(best.name, by, top, bottom)}, like for like` };
}

export const adjustedOdds = defineQuestion({
  name: "adjusted-odds",
  summary: "A lexicon's or theme's odds in each group against a reference group, adjusted and clustered",
  openEnded: true,
  needs: ["reviews", "businesses"],
  filters: ALL_FILTERS,
  params: z.object({
    by: choice(REFERENCE_BREAKDOWNS).default("region").describe("What to group the businesses by"),
    reference,
    ...lexiconParams,
    minReviews,
    ...paging(MAX_ROWS),
  }),
  example: { by: "region", terms: ["authentic*"] },
  async run(context, params) {
    const { lexicon, name, selection } = firstOf(context, params);
    const { reference, keys, bySubject } = await compareGroups(context, [lexicon], selection, params);
    const ranked = bySubject[0]
      .map((row) => ({ ...row, name, reviews: row.figures.reviews }))
      .sort(
        ({ figures: a }, { figures: b }) =>
          Number(b.enough) - Number(a.enough) || (b.estimate ?? 0) - (a.estimate ?? 0),
      );
    const { total, rows } = page(ranked, params);
    const shown = drawnRows(rows.filter(({ figures }) => figures.enough));
    return {
      total,
      rows: rows.map(({ key, figures }) => ({ key, ...figures })),
      by: params.by,
      reference,
      keys,
      finding: findingOf(ranked, shown, params.by, reference?.key ?? "", `how often reviews ${say(name)}`),
      themes: themesAmong(context, lexicon),
    };
  },
});

export const themesByRegion = defineQuestion({
  name: "themes-by-region",
  summary:
    "Each of the study's themes in each cuisine region against a reference region, adjusted and clustered",
  needs: ["reviews", "businesses"],
  openEnded: true,
  filters: ALL_FILTERS,
  params: z.object({ reference, ...venueParams, minReviews }),
  async run(context, params) {
    const themes = studyThemes(context);
    const { reference, bySubject } = await compareGroups(
      context,
      themes.map(({ subject }) => subject),
      selectionOf(context, params),
      { ...params, by: "region" },
    );
    const all = themes.flatMap(({ theme, name, asked }, at) =>
      bySubject[at].map((row) => ({ ...row, theme, name, asked })),
    );
    return {
      total: all.length,
      rows: all.map(({ theme, key, figures, asked }) => ({ theme, key, ...figures, params: asked })),
      reference: reference?.key ?? null,
      finding: findingOf(all, all, "region", reference?.key ?? "", "any of these themes"),
    };
  },
  table: ({ rows }) => rows.map((row) => ({ ...row, params: undefined })),
});
