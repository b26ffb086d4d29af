import { BUILT_IN } from "@/lib/model/themes/built-in";
import type { Context } from "@/lib/questions/define";
import { askedTheme } from "@/lib/questions/themes/asked";
import { subjectOf, type Subject } from "@/lib/study/subject";
import { nameOfTheme, STUDY_THEMES } from "@/lib/study/wording/naming";
import { lexiconOf } from "@/lib/text/lexicon";

/** The study's own themes, each with the parameters that ask for it. Spark has no themes, and counts their words. */
export const studyThemes = (context: Context) =>
  STUDY_THEMES.map((theme) => {
    const terms = BUILT_IN.find(({ name }) => name === theme)?.words ?? [];
    const asked: { theme?: string; terms?: string[]; negation?: "ignore" } = context.cluster
      ? { terms, negation: "ignore" }
      : { theme };
    const subject: Subject = context.cluster
      ? lexiconOf(terms, { negation: "ignore" })
      : subjectOf(askedTheme(context, theme));
    return { theme, name: nameOfTheme(theme), asked, subject };
  });
