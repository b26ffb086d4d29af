import type { LexiconPreset } from "@/lib/study/presets";

/** What a sentence for a reader calls the thing that is counted. */
export interface Name {
  /** Such as “cheap”, with its quotation marks. */
  words: string;
  verb: "say" | "mention";
  /** Whether a restaurant can be "called" this. */
  epithet: boolean;
}

export const nameOfPreset = ({ name }: LexiconPreset): Name => ({ words: name, verb: "say", epithet: true });

export function nameOfTerms(terms: readonly string[]): Name {
  const [first = "“”", ...others] = terms.map((term) => `“${term.replaceAll("*", "")}”`);
  const rest = others.length > 1 ? [`${others.length} other terms`] : others;
  return { words: [first, ...rest].join(" or "), verb: "say", epithet: false };
}

/** The study's own themes are things that a restaurant is called. Any other is a subject. */
export const nameOfTheme = (name: string): Name =>
  STUDY_THEMES.some((theme) => theme === name)
    ? { words: `“${name}”`, verb: "say", epithet: true }
    : { words: `“${name}”`, verb: "mention", epithet: false };

export const STUDY_THEMES = ["authentic", "cheap", "plain", "dirty", "elegant", "exotic"] as const;

/** "say “cheap”". */
export const say = ({ verb, words }: Name) => `${verb} ${words}`;

/** "saying “cheap”". */
export const saying = ({ verb, words }: Name) => `${verb}ing ${words}`;
