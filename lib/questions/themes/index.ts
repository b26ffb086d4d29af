import { themeCheck, themeJudge } from "./check";
import { similarWords, theme, themes } from "./read";
import { themeDelete, themeExport, themeImport, themeMark, themeSave } from "./write";

export const themeQuestions = [
  themes,
  theme,
  similarWords,
  themeSave,
  themeMark,
  themeDelete,
  themeExport,
  themeImport,
  themeCheck,
  themeJudge,
];
