import { z } from "zod";
import { changeThemeFile } from "@/lib/build/file/theme-file";
import { visitTexts } from "@/lib/corpus/words/texts";
import { readThemeFile } from "@/lib/model/themes/file";
import { checkedState, subjectOfTheme } from "@/lib/model/themes/standing";
import { defineQuestion, type Context } from "@/lib/questions/define";
import { groupingOf, groupParams } from "@/lib/questions/study/params/group-params";
import { firstOf, lexiconParams } from "@/lib/questions/study/params/lexicon-params";
import { UserError } from "@/lib/runtime/errors";
import { flag, whole } from "@/lib/runtime/params";
import { checkCount } from "@/lib/study/checking/check";
import { markerOf } from "@/lib/study/quoting/context-line";
import { subjectKey } from "@/lib/study/subject";
import { passagesOf } from "@/lib/text/reading/passage";

const params = z
  .object({ ...lexiconParams, ...groupParams, seed: whole(0).default(1).describe("Decides the sample") })
  .omit({ restaurantsOnly: true, withoutMixed: true, withoutChains: true });

function checkOf(context: Context, asked: z.output<typeof params>) {
  const { lexicon, label } = firstOf(context, asked);
  const name = lexicon.theme?.theme.name;
  return {
    lexicon,
    label: name ?? label,
    filedAs: name === undefined ? `lexicon ${subjectKey(lexicon)}` : subjectOfTheme(name),
    standing: checkCount.bind(null, context.dataset, lexicon, groupingOf(asked), asked.seed),
  };
}

export const themeCheck = defineQuestion({
  name: "theme-check",
  summary:
    "How far to trust a theme's or a lexicon's count, from a judged sample, and the reviews to judge next",
  openEnded: true,
  needs: ["reviews"],
  filters: [],
  params,
  example: { theme: "cheap" },
  run(context, asked) {
    const { dataset } = context;
    const { lexicon, label, filedAs, standing } = checkOf(context, asked);
    const filed = readThemeFile(dataset.sqlite.name).checks.find(({ subject }) => subject === filedAs);
    const { next, ...found } = standing(filed?.reviews ?? []);
    const { passages, lexis } = passagesOf(next.map(({ text }) => text));
    const [mark, stars] = [markerOf(lexicon, lexis), dataset.column("review.stars")];
    return {
      subject: label,
      ...found,
      next: next.map(({ row, text }, at) => ({
        review: row,
        text,
        stars: stars[row],
        matches: mark(passages[at]),
      })),
    };
  },
  table: ({ result, judged }) =>
    (result ? [{ label: "All", judged, ...result }, ...result.groups] : []).map(
      ({ label, judged, counted, rate, precision, recall }) => ({
        group: label,
        judged,
        counted,
        ...Object.fromEntries(
          Object.entries({ rate, precision, recall }).flatMap(([name, each]) => [
            [name, each?.estimate],
            [`${name}Low`, each?.low],
            [`${name}High`, each?.high],
          ]),
        ),
      }),
    ),
});

export const themeJudge = defineQuestion({
  name: "theme-judge",
  method: "POST",
  writes: true,
  summary: "Say whether a sampled review says what a theme or a lexicon stands for",
  openEnded: true,
  needs: ["reviews"],
  filters: [],
  params: params.extend({
    review: whole(1).describe("From theme-check's `next`"),
    yes: flag.nullable().describe("Whether it does; null takes the answer back"),
  }),
  example: { theme: "cheap", review: 1, yes: null },
  run(context, { review, yes, ...asked }) {
    const { dataset } = context;
    const { lexicon, filedAs, standing } = checkOf(context, asked);
    if (review > dataset.report.rows.reviews)
      throw new UserError(`review: there is no review number ${review}.`, { parameter: "review" });
    let text = "";
    visitTexts(dataset, Uint32Array.of(review), (_, own) => (text = own));
    // Before the lock is taken, since the first draw may scan every review.
    standing([]);
    return changeThemeFile(dataset.sqlite.name, (file) => {
      const earlier = file.checks.find(({ subject }) => subject === filedAs)?.reviews ?? [];
      const reviews = [
        ...earlier.filter((each) => each.text !== text),
        ...(yes === null ? [] : [{ text, yes }]),
      ];
      const { judged, goal, sentence, result } = standing(reviews);
      const outcome =
        result && judged >= goal
          ? { of: checkedState(dataset, lexicon.theme?.key ?? ""), summary: sentence }
          : undefined;
      file.checks = [
        ...file.checks.filter(({ subject }) => subject !== filedAs),
        { subject: filedAs, reviews, outcome },
      ];
      return { judged };
    });
  },
});
