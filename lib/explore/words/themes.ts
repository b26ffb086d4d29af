import { splitTerms } from "@/lib/text/lexicon";
import type { Side } from "./sides";

/** At most 16 a side, since a review's themes are stored as the bits of one 16-bit number. */
const TERMS: Record<Side, Record<string, string>> = {
  praise: {
    "Tasty food": "delicious, tasty, flavorful, yummy, delish, scrumptious",
    Freshness: "fresh, freshly, homemade, housemade",
    "Friendly staff": "friendly, welcoming, courteous, polite, personable, hospitable",
    "Attentive service": "attentive, helpful, accommodating",
    Expertise: "knowledgeable, professional, thorough, skilled",
    Speed: "quick, quickly, prompt, promptly, speedy, efficient, fast service",
    Value: "affordable, inexpensive, reasonably priced, reasonable prices, bargain, great value, fair prices",
    Portions: "generous, huge portions, large portions, big portions, hearty, plentiful",
    Atmosphere: "cozy, charming, ambiance, ambience, atmosphere, vibe, decor",
    Cleanliness: "clean, spotless, immaculate, tidy",
    Choice: "variety, selection, options",
    Drinks: "cocktails, cocktail, margaritas, wine list, beer list, craft beer",
  },
  complaint: {
    "Long waits": "slow, waited, took forever, long wait, long line, long lines, waiting forever",
    "Rude staff":
      "rude, rudely, unfriendly, disrespectful, condescending, unprofessional, snotty, dismissive",
    "Inattentive service":
      "ignored, inattentive, understaffed, unhelpful, never checked, never came, poor service",
    "Wrong orders": "forgot, forgotten, incorrect, messed up, wrong order, order wrong",
    "Bland food": "bland, tasteless, flavorless, underseasoned, unseasoned, no flavor, lacked flavor, watery",
    "Badly cooked food": "overcooked, undercooked, burnt, burned, rubbery, chewy, dry, soggy, mushy",
    "Salty or greasy food": "salty, greasy, oily",
    "Cold or stale food": "lukewarm, stale, reheated, microwaved, was cold, were cold, cold food, wilted",
    Prices: "overpriced, over priced, expensive, pricey, pricy, rip off, ripoff",
    "Small portions": "skimpy, small portion, small portions, tiny portion, tiny portions, still hungry",
    Cleanliness:
      "dirty, filthy, unclean, unsanitary, grimy, smelly, roach, roaches, cockroach, flies, mold, moldy",
    "Noise and crowding": "loud, noisy, crowded, cramped, overcrowded",
    Billing: "overcharged, refund, scam, charged twice, hidden fees, surcharge",
    "Feeling ill": "poisoning, got sick, vomiting, diarrhea, nauseous, threw up",
  },
};

export interface Theme {
  name: string;
  side: Side;
  terms: string[];
  bit: number;
}

export const themesOf = (side: Side): Theme[] =>
  Object.entries(TERMS[side]).map(([name, terms], at) => ({
    name,
    side,
    terms: splitTerms(terms),
    bit: 1 << at,
  }));

/** For each review, the bits of the themes that it raises on its own side. */
export const THEME_BITS = "review.themes";
