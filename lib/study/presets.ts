import { lexiconOf, type Lexicon } from "@/lib/text/lexicon";

export interface LexiconPreset {
  /** What a menu calls it. */
  label: string;
  /** What a title calls it. */
  name: string;
  /** Set when it repeats a published list, whose options no page may change unasked. */
  published?: true;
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
    label: "“authentic”, “real deal” or “real thing”",
    name: "“authentic”",
    lexicon: lexiconOf(["authentic*", "real deal", "real thing"], { negation: "ignore" }),
  },
  narrow: {
    label: "“authentic” or “legitimate”",
    name: "“authentic” or “legitimate”",
    published: true,
    lexicon: lexiconOf(substrings("authentic, legitimate")),
  },
  "restaurants-lowercase": {
    label: "“authentic” in lower case, restaurants only",
    name: "“authentic”",
    published: true,
    lexicon: lexiconOf(substrings("authentic"), { caseSensitive: true }),
    restaurantsOnly: true,
  },
  broad: {
    label: "“real” and 7 more, as a word’s start",
    name: "“authentic”, “real” or the like",
    published: true,
    lexicon: lexiconOf(prefixes(BROAD), { exclude: prefixes(NOT_BROAD), negation: "ignore-adjacent" }),
  },
  "broad-substring": {
    label: "“real” and 7 more, anywhere in a word",
    name: "“authentic”, “real” or the like",
    published: true,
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
    label: "cheap, simple, dirty, rude or kitsch",
    name: "“cheap”, “simple” or the like",
    published: true,
    lexicon: lexiconOf(substrings("dirty, kitsch, cheap, rude, simple")),
  },
  negative: {
    label: "bad, awful and other dislike",
    name: "“bad” or the like",
    published: true,
    lexicon: lexiconOf(
      substrings("bad, terrible, awful, worst, poor, disappointing, horrible, dreadful, lousy, unpleasant"),
    ),
  },
  rough: {
    label: "dirty, cheap or rude",
    name: "“dirty”, “cheap” or “rude”",
    published: true,
    lexicon: lexiconOf(substrings("dirty, cheap, rude")),
  },
  refined: {
    label: "nice, fresh or elegant",
    name: "“nice”, “fresh” or “elegant”",
    published: true,
    lexicon: lexiconOf(substrings("nice, fresh, eleg")),
  },
  cost: {
    label: "cheap, affordable and the like",
    name: "“cheap”",
    lexicon: lexiconOf(
      whole("cheap, cheaper, cheapest, inexpensive, affordable, bargain, budget, economical"),
    ),
  },
  hygiene: {
    label: "clean, dirty and the like",
    name: "“clean” or “dirty”",
    lexicon: lexiconOf(
      whole(
        "clean, cleanliness, spotless, hygiene, hygienic, sanitary, unsanitary, dirty, filthy, grimy, dingy, smelly",
      ),
    ),
  },
  luxury: {
    label: "elegant, upscale and the like",
    name: "“elegant”",
    lexicon: lexiconOf(
      whole(
        "elegant, upscale, classy, luxurious, luxury, refined, sophisticated, exquisite, posh, chic, lavish, fancy",
      ),
    ),
  },
  exoticism: {
    label: "exotic, foreign and the like",
    name: "“exotic”",
    lexicon: lexiconOf(
      whole("exotic, foreign, ethnic, unfamiliar, unusual, strange, weird, bizarre, adventurous"),
    ),
  },
};
