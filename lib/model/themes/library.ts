import { createHash } from "node:crypto";
import type { Dataset } from "@/lib/corpus/dataset";
import { isTrained, storedTone, storedVectors, THEME_FITS } from "@/lib/model/stored";
import { UserError } from "@/lib/runtime/errors";
import { quoted } from "@/lib/runtime/wording";
import { fold } from "@/lib/text/fold";
import { Passage } from "@/lib/text/reading/passage";
import { BUILT_IN } from "./built-in";
import { readThemeFile, type ThemeFile } from "./file";
import { fitTheme } from "./fit";
import { readingOf, ThemeMatcher } from "./matcher";
import { keyOf, type Fit, type Theme } from "./theme";

const ownThemes = ({ themes }: ThemeFile): Theme[] => themes.map((theme) => ({ ...theme, aspect: "other" }));

export const allThemes = (dataset: Dataset) => [
  ...BUILT_IN,
  ...ownThemes(readThemeFile(dataset.sqlite.name)),
];

export const isNamed = (name: string) => (theme: Pick<Theme, "name" | "side" | "builtIn">) =>
  [theme.name, keyOf(theme)].some((each) => fold(each) === fold(name.trim()));

export function themeNamed(dataset: Dataset, name: string, parameter = "theme"): Theme {
  const found = BUILT_IN.find(isNamed(name)) ?? allThemes(dataset).find(isNamed(name));
  if (found) return found;
  const known = allThemes(dataset).map((theme) => theme.name);
  throw new UserError(
    `${parameter}: there is no theme named ${quoted(name)}. The themes are: ${known.join(", ")}.`,
    { parameter },
  );
}

/** What themes are learnt from, if this database has it. */
function groundworkOf(dataset: Dataset) {
  const vectors = storedVectors(dataset);
  return vectors && { dataset, vectors, tone: storedTone(dataset) };
}

export function matcherOf(dataset: Dataset, theme: Theme): ThemeMatcher {
  if (theme.builtIn) {
    const fits = dataset.once(THEME_FITS, () =>
      isTrained(dataset) ? dataset.document<Record<string, Fit>>(THEME_FITS) : undefined,
    );
    return dataset.once(`theme ${theme.name}`, () => new ThemeMatcher(dataset, theme, fits?.[theme.name]));
  }
  const groundwork = groundworkOf(dataset);
  const key = createHash("sha1")
    .update(JSON.stringify([theme.side, theme.words, theme.marks]))
    .digest("base64");
  const fit =
    groundwork && dataset.cache.get<Partial<Fit>>(`fit ${key}`, () => fitTheme(groundwork, theme) ?? {});
  return new ThemeMatcher(dataset, theme, fit?.words && (fit as Fit));
}

/** What a text praises and complains about, among the built-in themes. */
export function themesIn(dataset: Dataset, text: string) {
  const passage = new Passage(text);
  const reading = readingOf(dataset, passage);
  return BUILT_IN.flatMap((theme) => {
    const { name, aspect, side } = theme;
    return side &&
      matcherOf(dataset, theme)
        .scoresIn(passage, reading)
        .some((score) => score > 0)
      ? { name, aspect, side }
      : [];
  });
}
