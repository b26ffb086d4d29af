import { lexiconOf, type Lexicon } from "@/lib/text/lexicon";

export interface LexiconPreset {
  summary: string;
  lexicon: Lexicon;
  /** Counts only restaurants' reviews, matching or not. */
  restaurantsOnly?: true;
}

const whole = (words: string) => words.split(", ");
const prefixes = (words: string) => whole(words).map((word) => `${word}*`);
const substrings = (words: string) => whole(words).map((word) => `*${word}*`);

const BROAD = "authentic, genuine, legit, real, legitimate, valid, original, credible";

// "illigitimate" is the published list's own spelling.
const NOT_BROAD =
  "inauthentic, unauthentic, fake, sham, ungenuine, unreal, invalid, unoriginal, illigitimate";

export const PRESET_NAMES = [
  "default",
  "narrow",
  "restaurants-lowercase",
  "broad",
  "broad-substring",
] as const;

/** Definitions of authenticity language. All but `default` repeat a published study. */
export const PRESETS: Record<(typeof PRESET_NAMES)[number], LexiconPreset> = {
  default: {
    summary: "Words that nearly always speak of authenticity, with negated uses ignored",
    lexicon: lexiconOf(["authentic*", "real deal", "real thing"], { negation: "ignore" }),
  },
  narrow: {
    summary: "“authentic” or “legitimate” anywhere in a word",
    lexicon: lexiconOf(substrings("authentic, legitimate")),
  },
  "restaurants-lowercase": {
    summary: "“authentic” in lower case, in reviews of restaurants",
    lexicon: lexiconOf(substrings("authentic"), { caseSensitive: true }),
    restaurantsOnly: true,
  },
  broad: {
    summary: "Eight prefixes, “real” among them, without reviews that say “fake” and the like",
    lexicon: lexiconOf(prefixes(BROAD), { exclude: prefixes(NOT_BROAD), negation: "ignore-adjacent" }),
  },
  "broad-substring": {
    summary: "The same eight anywhere in a word, with nothing excluded",
    lexicon: lexiconOf(substrings(BROAD)),
  },
};

export const SECOND_NAMES = [
  "low-standards",
  "negative",
  "rough",
  "refined",
  "cost",
  "hygiene",
  "luxury",
  "exoticism",
] as const;

/** The last four follow the frames of Luo, Gligorić and Jurafsky (ICWSM 2024), in words of our choosing. */
export const SECOND_PRESETS: Record<(typeof SECOND_NAMES)[number], LexiconPreset> = {
  "low-standards": {
    summary: "Cheap, plain or dirty",
    lexicon: lexiconOf(substrings("dirty, kitsch, cheap, rude, simple")),
  },
  negative: {
    summary: "Plain dislike",
    lexicon: lexiconOf(
      substrings("bad, terrible, awful, worst, poor, disappointing, horrible, dreadful, lousy, unpleasant"),
    ),
  },
  rough: { summary: "Dirty, cheap or rude", lexicon: lexiconOf(substrings("dirty, cheap, rude")) },
  refined: { summary: "Nice, fresh or elegant", lexicon: lexiconOf(substrings("nice, fresh, eleg")) },
  cost: {
    summary: "Low prices",
    lexicon: lexiconOf(
      whole("cheap, cheaper, cheapest, inexpensive, affordable, bargain, budget, economical"),
    ),
  },
  hygiene: {
    summary: "Cleanliness, good or bad",
    lexicon: lexiconOf(
      whole(
        "clean, cleanliness, spotless, hygiene, hygienic, sanitary, unsanitary, dirty, filthy, grimy, dingy, smelly",
      ),
    ),
  },
  luxury: {
    summary: "Elegance and high status",
    lexicon: lexiconOf(
      whole(
        "elegant, upscale, classy, luxurious, luxury, refined, sophisticated, exquisite, posh, chic, lavish, fancy",
      ),
    ),
  },
  exoticism: {
    summary: "The unfamiliar",
    lexicon: lexiconOf(
      whole("exotic, foreign, ethnic, unfamiliar, unusual, strange, weird, bizarre, adventurous"),
    ),
  },
};
