import type { DemoBusiness } from "./businesses";
import type { Dice } from "./dice";
import type { Mood } from "./phrases/notation";
import { SCALES } from "./phrases/scales";
import { STAPLES, WORDS } from "./phrases/words";

const SIDES = /\[([^~]*)~([^\]]*)\]/g;
const CHOICE = /\(([^()]*)\)/g;
const SLOT = /\{(!?)(\w+)\}/g;
const A_BEFORE_VOWEL = /\ba(?= (?:[aei]|o(?!ne)|u(?!s[eu]|ni[qv])|hour|honest))/g;

/** Turns a template, in the notation of phrases/notation.ts, into words about one business. */
export function fill(dice: Dice, template: string, business: DemoBusiness, mood: Mood): string {
  const { trade } = business;
  const used = new Set<string>();
  const choose = (choices: string) => dice.pick(choices.split("|"));

  /** Favours the start of the list, and says no word twice in a sentence. */
  function unused(words: string[], skew = 1.6): string {
    let at = Math.floor(dice.random() ** skew * words.length);
    for (let left = words.length; left > 0 && used.has(words[at]); left--) at = (at + 1) % words.length;
    used.add(words[at]);
    return words[at];
  }

  function offer(): string {
    // The faultless favourites have so many reviews that their dishes would be learnt as praise.
    if (business.quality > 6 && dice.chance(0.55)) return unused(STAPLES[trade.serves]);
    const known = mood === "good" ? business.bestOffer : business.worstOffer;
    return unused(!used.has(known) && dice.chance(0.25) ? [known] : trade.offers, 1);
  }

  function slot(name: string, opposite: boolean): string {
    if (name === "name") return business.name;
    if (name === "city") return business.city.spellings[0];
    if (name === "offer") return offer();
    if (name === "food") return unused(STAPLES[trade.serves]);
    if (name === "cuisine")
      return trade.serves === "meals" ? trade.categories[0].replace(/ \(.*| Food|\/.*/, "") : "European";
    if (name === "worker")
      return choose(
        trade.serves === "meals" ? "server|waiter|waitress|host|bartender|hostess" : "cashier|clerk",
      );
    if (name in SCALES) return unused(SCALES[name][(mood === "bad") === opposite ? "good" : "bad"]);
    return slots(unused(WORDS[name]));
  }

  const slots = (text: string) =>
    text.replace(SLOT, (_, not: string, name: string) => slot(name, not !== ""));

  const chosen = template
    .replace(SIDES, (_, good: string, bad: string) => choose(mood === "bad" ? bad : good))
    .replace(CHOICE, (_, choices: string) => choose(choices));
  return slots(chosen).replace(A_BEFORE_VOWEL, "an");
}
