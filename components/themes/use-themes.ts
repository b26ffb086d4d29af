"use client";

import { useAnswer } from "@/components/query/use-answer";
import type { Answer } from "@/lib/questions";
import { fold } from "@/lib/text/fold";

export type ListedTheme = Answer<"themes">["rows"][number];

export function useThemes() {
  const query = useAnswer("themes", {}, { filters: false });
  const themes = query.answer?.rows ?? [];
  /** An address may give a theme's key or its name, in any letter case. */
  const find = (asked: string) =>
    themes.find(({ key, name }) => [key, name].some((each) => fold(each) === fold(asked)));
  return { query, themes, find, nameOf: (asked: string) => find(asked)?.name ?? asked };
}
