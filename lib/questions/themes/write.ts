import { z } from "zod";
import { changeThemeFile } from "@/lib/build/file/theme-file";
import type { Dataset } from "@/lib/corpus/dataset";
import { searchLexicon } from "@/lib/corpus/matching/search-lexicon";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { storedVectors } from "@/lib/model/stored";
import { BUILT_IN } from "@/lib/model/themes/built-in";
import {
  MAX_MARK_CHARACTERS,
  MAX_MARKS,
  MAX_THEMES,
  parseThemeFile,
  readThemeFile,
  themeName,
  type ThemeFile,
} from "@/lib/model/themes/file";
import { seedsOf } from "@/lib/model/themes/fit";
import { isNamed } from "@/lib/model/themes/library";
import { subjectOfTheme } from "@/lib/model/themes/standing";
import type { Mark } from "@/lib/model/themes/theme";
import { defineQuestion } from "@/lib/questions/define";
import { readTerms } from "@/lib/questions/study/params/lexicon-params";
import { UserError } from "@/lib/runtime/errors";
import { choice, flag, list } from "@/lib/runtime/params";
import { counted, quoted } from "@/lib/runtime/wording";
import { SIDES } from "@/lib/taxonomy/sides";
import { lexiconOf } from "@/lib/text/lexicon";
import { tokensOf } from "@/lib/text/reading/passage";
import { isStopWord } from "@/lib/text/stop-words";

const writing = { method: "POST", writes: true, needs: [], filters: [] } as const;

const refusal = (parameter: string, cause: string) => new UserError(`${parameter}: ${cause}`, { parameter });

const sentence = z
  .string()
  .trim()
  .min(1, "is empty")
  .max(MAX_MARK_CHARACTERS, `is over the limit of ${counted(MAX_MARK_CHARACTERS)} characters`);

function ownTheme({ themes }: ThemeFile, name: string) {
  const found = themes.find(isNamed(name));
  if (found) return found;
  throw refusal(
    "name",
    BUILT_IN.some(isNamed(name))
      ? `${quoted(name)} is built in, and cannot be changed. Make a theme of your own.`
      : `you have no theme named ${quoted(name)}.`,
  );
}

/** The later of two answers about one text stands. */
const merged = (earlier: Mark[], later: Mark[]) => [
  ...new Map([...earlier, ...later].map((mark) => [mark.text, mark])).values(),
];

function checkLimits({ themes }: ThemeFile) {
  if (themes.length > MAX_THEMES)
    throw new UserError(`That would be over the limit of ${MAX_THEMES} themes. Delete some first.`);
  if (themes.some(({ marks }) => marks.length > MAX_MARKS))
    throw new UserError(`That would be over the limit of ${counted(MAX_MARKS)} marks in a theme.`);
}

const TELLING_WORDS = 3;

/** The rarest words of some sentences, among those that can be learnt from if there are any. */
function tellingWords(dataset: Dataset, examples: string[]) {
  const [vocabulary, vectors] = [vocabularyOf(dataset), storedVectors(dataset)];
  const reviews = vocabulary.array("reviews");
  const words = examples.flatMap((text) =>
    tokensOf(text).flatMap(({ word }) => (isStopWord(word) ? [] : vocabulary.numberOf(word))),
  );
  const rank = (word: number) => (!vectors?.has(word) ? 2 : Number(vectors.isDish(word)));
  const known = [...new Set(words)].filter((word) => reviews[word] > 0);
  const best = Math.min(...known.map(rank));
  return known
    .filter((word) => rank(word) === best)
    .sort((a, b) => reviews[a] - reviews[b])
    .slice(0, TELLING_WORDS)
    .map((word) => vocabulary.wordNumbered(word));
}

function seedTerms(dataset: Dataset, typed: string[] | undefined, examples: string[]) {
  const terms = readTerms("words", typed, false) ?? [];
  if (terms.length === 0) {
    if (examples.length === 0) throw refusal("words", "is empty. Give a few words, or an example sentence.");
    const words = tellingWords(dataset, examples);
    if (words.length === 0)
      throw refusal("examples", "no review uses its telling words. Put it as a reviewer would.");
    return words;
  }
  // Also refuses terms that are too wide to look up.
  const isUsed = [...searchLexicon(dataset, lexiconOf(terms)).values()].some((rows) => rows.length > 0);
  const unknown = isUsed ? terms.filter((term) => seedsOf(dataset, [term]).length === 0) : terms;
  if (unknown.length > 0)
    throw refusal(
      "words",
      `no review uses ${unknown.map(quoted).join(" or ")}. Check the spelling, or leave it out.`,
    );
  return terms;
}

export const themeSave = defineQuestion({
  ...writing,
  name: "theme-save",
  summary: "Make a theme of your own from a few words or an example sentence, or change its words",
  needs: ["reviews"],
  openEnded: true,
  params: z.object({
    name: themeName.describe("What to call it"),
    words: list(z.string())
      .optional()
      .describe("Words, prefix* or phrases to start from, separated by commas"),
    examples: list(sentence)
      .default([])
      .describe("Sentences that say it. Without words, their rarest words are the start"),
    side: choice(SIDES).nullish().describe("Count only sentences of this tone"),
    replace: flag.default(false).describe("Change the theme of this name, and keep its marks"),
  }),
  example: { name: "Kids", words: ["kids", "children"], replace: true },
  run({ dataset }, { name, words: typed, examples, side = null, replace }) {
    const words = seedTerms(dataset, typed, examples);
    return changeThemeFile(dataset.sqlite.name, (file) => {
      const old = file.themes.find(isNamed(name));
      if (BUILT_IN.some(isNamed(name)) || (old && !replace))
        throw refusal("name", `there is already a theme named ${quoted(name)}. Choose another name.`);
      const theme = {
        name,
        side,
        words,
        marks: merged(
          old?.marks ?? [],
          examples.map((text) => ({ text, yes: true })),
        ),
      };
      if (old) Object.assign(old, theme);
      else file.themes.push(theme);
      checkLimits(file);
      return { name };
    });
  },
});

export const themeMark = defineQuestion({
  ...writing,
  name: "theme-mark",
  summary: "Teach a theme of your own that a sentence does or does not say it",
  params: z.object({
    name: themeName.describe("The theme"),
    text: sentence.describe("The sentence"),
    yes: flag.nullable().describe("Whether it says it; null takes the mark back"),
  }),
  example: { name: "Kids", text: "They have high chairs.", yes: true },
  run: ({ dataset }, { name, text, yes }) =>
    changeThemeFile(dataset.sqlite.name, (file) => {
      const theme = ownTheme(file, name);
      theme.marks =
        yes === null
          ? theme.marks.filter((mark) => mark.text !== text)
          : merged(theme.marks, [{ text, yes }]);
      checkLimits(file);
      return { marks: theme.marks.length };
    }),
});

export const themeDelete = defineQuestion({
  ...writing,
  name: "theme-delete",
  summary: "Delete a theme of your own, with its marks and its check",
  params: z.object({ name: themeName.describe("The theme") }),
  example: { name: "Kids" },
  run: ({ dataset }, { name }) =>
    changeThemeFile(dataset.sqlite.name, (file) => {
      const theme = ownTheme(file, name);
      file.themes = file.themes.filter((each) => each !== theme);
      file.checks = file.checks.filter(({ subject }) => subject !== subjectOfTheme(theme.name));
      return { deleted: theme.name };
    }),
});

export const themeExport = defineQuestion({
  name: "theme-export",
  summary: "Your themes, marks and checks, as the text of a file that theme-import reads",
  needs: [],
  filters: [],
  params: z.object({}),
  run: ({ dataset }) => ({ file: JSON.stringify(readThemeFile(dataset.sqlite.name), null, 1) }),
});

export const themeImport = defineQuestion({
  ...writing,
  name: "theme-import",
  summary: "Add the themes of an exported file. One that you already have gains its words and marks",
  params: z.object({ content: z.string().describe("The file's text") }),
  example: { content: '{"format": 1, "themes": []}' },
  run({ dataset }, { content }) {
    const given = parseThemeFile(content, "content: this", { parameter: "content" });
    return changeThemeFile(dataset.sqlite.name, (file) => {
      for (const theme of given.themes) {
        const old = file.themes.find(isNamed(theme.name));
        if (BUILT_IN.some(isNamed(theme.name)))
          throw refusal(
            "content",
            `${quoted(theme.name)} is the name of a built-in theme. Rename it in the file.`,
          );
        if (old && old.side !== theme.side)
          throw refusal(
            "content",
            `you have another theme named ${quoted(theme.name)}, of another side. Rename one of them.`,
          );
        const words =
          readTerms("content", [...new Set([...(old?.words ?? []), ...theme.words])], false) ?? [];
        if (words.length === 0) throw refusal("content", `${quoted(theme.name)} has no words.`);
        if (old) Object.assign(old, { words, marks: merged(theme.marks, old.marks) });
        else file.themes.push({ ...theme, words });
      }
      for (const { subject, reviews } of given.checks) {
        const old = file.checks.find((check) => check.subject === subject);
        if (old) old.reviews = merged(reviews, old.reviews);
        else file.checks.push({ subject, reviews });
      }
      checkLimits(file);
      return { imported: given.themes.map(({ name }) => name) };
    });
  },
});
