import { searchLexicon } from "@/lib/corpus/matching/search-lexicon";
import { LOWEST_POSITIVE, SIDES } from "@/lib/explore/words/sides";
import { THEME_BITS, themesOf } from "@/lib/explore/words/themes";
import { lexiconOf } from "@/lib/text/lexicon";
import type { DeriveStep } from "./step";

export const themesStep: DeriveStep = (dataset) => {
  const stars = dataset.column("review.stars");
  const bits = new Uint16Array(stars.length);
  const themes = SIDES.flatMap(themesOf);
  const all = lexiconOf(
    themes.flatMap(({ terms }) => terms),
    { negation: "ignore" },
  );
  const found = searchLexicon(dataset, all, { bounded: false });
  for (const { side, terms, bit } of themes) {
    for (const term of terms) {
      for (const row of found.get(term) ?? [])
        if (stars[row] >= LOWEST_POSITIVE === (side === "praise")) bits[row] |= bit;
    }
  }
  return { arrays: { [THEME_BITS]: bits } };
};
