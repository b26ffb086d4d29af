import type { Dataset } from "@/lib/corpus/dataset";
import { isTrained, storedVectors } from "@/lib/model/stored";
import { fold } from "@/lib/text/fold";
import { readThemeFile } from "./file";
import type { ThemeMatcher } from "./matcher";

/** What a theme's checks are filed under. */
export const subjectOfTheme = (name: string) => `theme ${fold(name)}`;

/** A check holds only for the fit and the data that it judged. */
export const checkedState = (dataset: Dataset, key: string) => `${key} ${dataset.report.createdAt}`;

export const ESTIMATE_NOTE =
  "These figures are estimates: a theme is a model's reading of each sentence, and nobody has checked this count.";

export function fallbackNote(dataset: Dataset) {
  if (!isTrained(dataset))
    return "No model is trained, so this counts only the theme's own words, and takes a review's side from its stars. With enough reviews, \"aftertaste train\" learns more.";
  const cause = storedVectors(dataset) ? "Too few reviews use its words" : "There are too few reviews";
  return `${cause} to learn from, so this counts only the theme's own words.`;
}

/** How far to trust a theme's figures, to show beside them. */
export function standingOf(
  dataset: Dataset,
  { theme, fit, key }: ThemeMatcher,
  checks = readThemeFile(dataset.sqlite.name).checks,
) {
  const outcome = checks.find(({ subject }) => subject === subjectOfTheme(theme.name))?.outcome;
  const summary = outcome?.of === checkedState(dataset, key) ? outcome.summary : undefined;
  const note = [
    !fit && fallbackNote(dataset),
    summary ?? (fit ? ESTIMATE_NOTE : "Its figures are estimates until the count is checked."),
  ];
  return {
    name: theme.name,
    side: theme.side,
    learnt: fit !== undefined,
    checked: summary !== undefined,
    note: note.filter(Boolean).join(" "),
  };
}
