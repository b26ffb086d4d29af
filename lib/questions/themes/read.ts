import { z } from "zod";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { modelDocument, storedVectors } from "@/lib/model/stored";
import { examplesOf } from "@/lib/model/themes/examples";
import { readThemeFile } from "@/lib/model/themes/file";
import { seedsOf, singlesOf } from "@/lib/model/themes/fit";
import { allThemes, matcherOf } from "@/lib/model/themes/library";
import { standingOf, subjectOfTheme } from "@/lib/model/themes/standing";
import { keyOf, POINTS } from "@/lib/model/themes/theme";
import { MIN_VECTOR_REVIEWS } from "@/lib/model/vectors/learn";
import { defineQuestion } from "@/lib/questions/define";
import { readTerms } from "@/lib/questions/study/params/lexicon-params";
import { UserError } from "@/lib/runtime/errors";
import { list, whole } from "@/lib/runtime/params";
import { counted, quoted } from "@/lib/runtime/wording";
import { askedTheme } from "./asked";

export const themes = defineQuestion({
  name: "themes",
  summary: "The built-in themes and your own",
  needs: [],
  filters: [],
  params: z.object({}),
  run({ dataset }) {
    const { checks } = readThemeFile(dataset.sqlite.name);
    const vectors = storedVectors(dataset);
    const rows = allThemes(dataset).map((theme) => {
      const { name, aspect, side, words, marks, builtIn } = theme;
      // Fitting each of the reader's themes would make the list slow, so only one with a finished check is fitted.
      const isFinished = checks.some(({ subject, outcome }) => outcome && subject === subjectOfTheme(name));
      const { learnt, checked } =
        builtIn || isFinished
          ? standingOf(dataset, matcherOf(dataset, theme), checks)
          : {
              learnt: seedsOf(dataset, words)
                .flat()
                .some((word) => vectors?.has(word)),
              checked: false,
            };
      return {
        name,
        aspect,
        side,
        key: keyOf(theme),
        builtIn: builtIn !== undefined,
        words,
        marks: marks.length,
        learnt,
        checked,
      };
    });
    return { total: rows.length, rows };
  },
  table: ({ rows }) => rows.map((row) => ({ ...row, words: row.words.join(", ") })),
});

const DRIVERS = 24;

export const theme = defineQuestion({
  name: "theme",
  summary: "One theme: the words that drive it, sentences that it finds, and those that it is least sure of",
  openEnded: true,
  needs: ["reviews"],
  filters: [],
  params: z.object({ name: z.string().max(100).describe("The theme's name") }),
  example: { name: "Long waits" },
  run(context, { name }) {
    const { dataset } = context;
    const matcher = askedTheme(context, name, "name");
    const { aspect, words, marks, builtIn } = matcher.theme;
    const vocabulary = vocabularyOf(dataset);
    const { words: weighed = [], weights = [] } = matcher.fit ?? {};
    // A common word of middling weight drives more matches than a rare one of any.
    const drivers = weighed
      .map((word, at) => ({
        word,
        weight: weights[at] / POINTS,
        pull: weights[at] * Math.abs(weights[at]) * Math.log(vocabulary.array("reviews")[word] + 1),
      }))
      .sort((a, b) => b.pull - a.pull)
      .slice(0, DRIVERS)
      .map(({ word, weight }) => ({ word: vocabulary.wordNumbered(word), weight }))
      .sort((a, b) => b.weight - a.weight);
    return {
      ...standingOf(dataset, matcher),
      ...{ aspect, builtIn: builtIn !== undefined, words, marks, drivers },
      ...examplesOf(dataset, matcher),
    };
  },
  table: ({ drivers }) => drivers,
});

export const similarWords = defineQuestion({
  name: "similar-words",
  summary: "Words that the reviews use as they do these, nearest first",
  openEnded: true,
  needs: ["reviews"],
  filters: [],
  params: z.object({
    terms: list(z.string()).describe("Words, prefix* or phrases, separated by commas"),
    limit: whole(1, 200).default(12).describe("How many words to return"),
  }),
  example: { terms: ["rude"] },
  run({ dataset }, { terms: typed, limit }) {
    const terms = readTerms("terms", typed, false) ?? [];
    if (terms.length === 0)
      throw new UserError("terms: is empty. Give at least one word, such as rude.", { parameter: "terms" });
    modelDocument(dataset);
    const [vectors, vocabulary] = [storedVectors(dataset), vocabularyOf(dataset)];
    if (!vectors)
      throw new UserError(
        `There are too few reviews to learn which words are alike. It takes ${counted(MIN_VECTOR_REVIEWS)}.`,
        { status: 409 },
      );
    const seeds = seedsOf(dataset, terms);
    const reviews = vocabulary.array("reviews");
    // A phrase's words mean other things alone.
    const known = (all: number[]) => all.filter((word) => vectors.has(word));
    const singles = known(singlesOf(seeds));
    const words = singles.length > 0 ? singles : known(seeds.flat());
    if (words.length === 0)
      throw new UserError(
        `terms: too few reviews use ${quoted(terms.join(", "))} to say what is like it. Try a commoner word.`,
        { parameter: "terms" },
      );
    const rows = vectors
      .nearest(words)
      .slice(0, limit)
      .map(({ word, similarity }) => ({
        word: vocabulary.wordNumbered(word),
        reviews: reviews[word],
        similarity,
      }));
    return { total: rows.length, rows };
  },
});
