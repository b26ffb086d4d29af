import { hashWord } from "@/lib/model/words/facts";
import type { Scanned } from "@/lib/model/words/scan";
import { valenceOf } from "@/lib/model/words/sentiment";
import { nameWords } from "@/lib/text/reading/passage";
import { isStopWord } from "@/lib/text/stop-words";
import type { Vocabulary } from "./vocabulary";

export const FLAGS = {
  "no-known-words":
    "The model knows none of these words, so this is only the spread of ratings in its training.",
  "other-language":
    "This does not read like the language the model learnt, so this is only the spread of ratings in its training.",
};

export type Flag = keyof typeof FLAGS;

/** It takes a third of a second and 55 MB, so only a thread that predicts loads it. */
export const languageDetector = async () => (await import("eld/extrasmall")).eld;

export interface Familiarity {
  vocabulary: Vocabulary;
  detector: Awaited<ReturnType<typeof languageDetector>>;
}

/** A text with this share of plainly English words is English, however many dishes it names. */
const ENGLISH_SHARE = 0.5;

/** The lead over English, in the detector's scores, that a text needs: at least, and when English has a claim on all of it. */
const LEADS = { least: 0.08, most: 0.3 };

/**
 * The detector alone takes "Fantastic ambiance" for Danish, and a list of dishes for their own language. So the more of
 * a text's words are English, or at least known from the training reviews, the surer the detector must be.
 */
function isForeign({ vocabulary: { known, common }, detector }: Familiarity, text: string): boolean {
  const words = nameWords(text).filter((word) => !/\d/.test(word));
  const isEnglish = (word: string) =>
    valenceOf(word) !== 0 || (word.length > 1 && isStopWord(word)) || common.has(hashWord(word));
  // Short words such as "no", "me" and "die" are in many languages, so they count for less.
  const share =
    words.reduce((sum, word) => sum + (isEnglish(word) ? Math.min(1, word.length / 5) : 0), 0) / words.length;
  if (!(share < ENGLISH_SHARE) || (words.length === 1 && /^\w+$/.test(words[0]))) return false;
  const detected = detector.detect(text);
  if (detected.language === "" || detected.language === "en") return false;
  const isFamiliar = words.every((word) => known.has(hashWord(word)));
  if (!detected.isReliable() && (share > 0 || isFamiliar)) return false;
  const scores = detected.getScores();
  const claim = isFamiliar ? 1 : share / ENGLISH_SHARE;
  return scores[detected.language] - (scores.en ?? 0) > LEADS.least + (LEADS.most - LEADS.least) * claim;
}

export function flagOf(model: Familiarity, text: string, { count, hashes, valences }: Scanned): Flag | null {
  if (isForeign(model, text)) return "other-language";
  const isKnown = (hash: number, at: number) => valences[at] !== 0 || model.vocabulary.known.has(hash);
  return hashes.subarray(0, count).some(isKnown) ? null : "no-known-words";
}

/** A text says too little when no word is rated this strongly, none moves a sentence's tone this far, and no sentence has this much. */
const TELLING = { valence: 2, word: 0.25, sentence: 0.35 };

export const saysTooLittle = ({ count, valences }: Scanned, wordTones: number[], strongestSentence: number) =>
  strongestSentence < TELLING.sentence &&
  wordTones.every((tone) => Math.abs(tone) < TELLING.word) &&
  valences.subarray(0, count).every((valence) => Math.abs(valence) < TELLING.valence);
