import type { ThemeMatcher } from "@/lib/model/themes/matcher";
import { lexiconKey, type Lexicon } from "@/lib/text/lexicon";

/** What the study counts: a lexicon, or a theme together with the lexicon of its words. */
export interface Subject extends Lexicon {
  theme?: ThemeMatcher;
}

export const subjectKey = (subject: Subject) =>
  subject.theme ? `theme ${subject.theme.key}` : lexiconKey(subject);

export const subjectOf = (theme: ThemeMatcher): Subject => ({ ...theme.lexicon, theme });
