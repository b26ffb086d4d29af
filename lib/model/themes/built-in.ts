import type { Side } from "@/lib/taxonomy/sides";
import { splitTerms } from "@/lib/text/lexicon";
import type { Aspect, Theme } from "./theme";

type Row = [label: string, aspect: Aspect, words: string, hints: string];

// prettier-ignore
const PRAISE: Row[] = [
  ["Tasty food", "food", "delicious, tasty, flavorful, yummy, delish, scrumptious", "scrumptious, savory, succulent, mouthwatering, yum"],
  ["Freshness", "food", "fresh, freshly, homemade, housemade", "freshest, freshness"],
  ["Friendly staff", "service", "friendly, welcoming, courteous, polite, personable, hospitable", "gracious, friendliest, cordial, friendliness"],
  ["Attentive service", "service", "attentive, helpful, accommodating", "attentiveness, attentively"],
  ["Expertise", "service", "knowledgeable, professional, thorough, skilled", "knowledgable, informative"],
  ["Speed", "service", "quick, quickly, prompt, promptly, speedy, efficient, fast service", "timely, swift"],
  ["Value", "price", "affordable, inexpensive, reasonably priced, reasonable prices, bargain, great value, fair prices", "price, prices, priced, value, cheap, reasonable, pricing"],
  ["Portions", "food", "generous, huge portions, large portions, big portions, hearty, plentiful", "portion, portions, servings"],
  ["Atmosphere", "ambience", "cozy, charming, ambiance, ambience, atmosphere, vibe, decor", ""],
  ["Cleanliness", "ambience", "clean, spotless, immaculate, tidy", "cleanliness"],
  ["Choice", "other", "variety, selection, options", "choices, assortment"],
  ["Drinks", "other", "cocktails, cocktail, margaritas, wine list, beer list, craft beer", "drinks, wine, wines, beer, beers, margarita, martini, sangria"],
  ["Good food", "food", "food, dish, dishes, meal, entree, entrees, appetizer, appetizers, dessert, desserts, cuisine", "pizza, pasta, burger, sandwich, tacos, sushi, noodles, rice, curry, soup, salad, steak, chicken, pork, beef, lamb, fish, shrimp, cheese, bread, sauce, fries, eggs, cake, rolls, meat, seafood, taste, tasted, tastes, flavor, flavors, cooked"],
  ["Good service", "service", "service, staff, waiter, waiters, waitress, server, servers, waitstaff, hostess, bartender", "host, manager, management, waitresses, employees, cashier, treated"],
  ["Good atmosphere", "ambience", "interior, setting, patio, music, dining room", "space, view, lighting, decorated, romantic, comfortable, relaxing, intimate, atmosphere, ambiance, ambience, decor"],
  ["Good delivery and takeaway", "service", "delivery, delivered, takeout, take out, carryout, takeaway", "deliver, delivers, grubhub, doordash"],
  ["Easy reservations", "service", "reservation, reservations", "opentable"],
  ["Easy parking", "other", "parking, valet", "parked"],
  ["Dietary needs met", "other", "vegan, vegetarian, gluten, allergy, allergies, celiac", "vegans, vegetarians, allergic, dietary"],
];

// prettier-ignore
const COMPLAINTS: Row[] = [
  ["Long waits", "service", "slow, waited, took forever, long wait, long line, long lines, waiting forever", "wait, waiting, minutes, mins, hour, late, forever, slowest, delay, delayed"],
  ["Rude staff", "service", "rude, rudely, unfriendly, disrespectful, condescending, unprofessional, snotty, dismissive", "attitude, rudest, snobby, arrogant, yelled, rudeness"],
  ["Inattentive service", "service", "ignored, inattentive, understaffed, unhelpful, never checked, never came, poor service", "ignoring, acknowledged, acknowledge, refill, refills, refilled, flag, disappeared"],
  ["Wrong orders", "service", "forgot, forgotten, incorrect, messed up, wrong order, order wrong", "missing, incorrectly"],
  ["Bland food", "food", "bland, tasteless, flavorless, underseasoned, unseasoned, no flavor, lacked flavor, watery", "flavor, seasoning, blah, lackluster"],
  ["Badly cooked food", "food", "overcooked, undercooked, burnt, burned, rubbery, chewy, dry, soggy, mushy", "overdone, underdone, tough, uncooked"],
  ["Salty or greasy food", "food", "salty, greasy, oily", "grease, oversalted"],
  ["Cold or stale food", "food", "lukewarm, stale, reheated, microwaved, was cold, were cold, cold food, wilted", "cold, rotten, spoiled, tepid, rancid"],
  ["Prices", "price", "overpriced, over priced, expensive, pricey, pricy, rip off, ripoff", "price, prices, priced, cost, pricing, dollars"],
  ["Small portions", "food", "skimpy, small portion, small portions, tiny portion, tiny portions, still hungry", "portion, portions, meager, measly"],
  ["Cleanliness", "ambience", "dirty, filthy, unclean, unsanitary, grimy, smelly, roach, roaches, cockroach, flies, mold, moldy", "cockroaches, dingy, stained, bugs, cleanliness"],
  ["Noise and crowding", "ambience", "loud, noisy, crowded, cramped, overcrowded", "noise, deafening, blaring"],
  ["Billing", "price", "overcharged, refund, scam, charged twice, hidden fees, surcharge", "charged, billed, gratuity"],
  ["Feeling ill", "food", "poisoning, got sick, vomiting, diarrhea, nauseous, threw up", "sick, nausea, vomited, puked"],
  ["Bad food", "food", "food, dish, dishes, meal, entree, entrees, appetizer, appetizers, dessert, desserts, cuisine", "pizza, pasta, burger, sandwich, tacos, sushi, noodles, rice, curry, soup, salad, steak, chicken, pork, beef, lamb, fish, shrimp, cheese, bread, sauce, fries, eggs, cake, rolls, meat, seafood, taste, tasted, tastes, flavor, flavors, cooked"],
  ["Bad service", "service", "service, staff, waiter, waiters, waitress, server, servers, waitstaff, hostess, bartender", "host, manager, management, waitresses, employees, cashier, treated"],
  ["Bad atmosphere", "ambience", "atmosphere, ambiance, ambience, decor, vibe, interior, music", "lighting, uncomfortable, dated, tacky, space, room"],
  ["Delivery and takeaway", "service", "delivery, delivered, takeout, take out, carryout, takeaway", "deliver, delivers, grubhub, doordash"],
  ["Reservations", "service", "reservation, reservations", "opentable"],
  ["Parking", "other", "parking, valet", "parked"],
  ["Dietary needs", "other", "vegan, vegetarian, gluten, allergy, allergies, celiac", "vegans, vegetarians, allergic, dietary"],
];

/** What the study asks about. */
// prettier-ignore
const MEANINGS: Row[] = [
  ["authentic", "other", "authentic, authenticity, authentically, real deal", "traditional, homeland, motherland"],
  ["cheap", "other", "cheap, cheaper, cheapest, inexpensive, affordable, bargain", "budget, economical"],
  ["plain", "other", "no frills, unassuming, modest, humble, unpretentious, nondescript", "bare bones, hole in the wall, nothing fancy, divey"],
  ["dirty", "other", "dirty, filthy, grimy, dingy, unclean, unsanitary", "grungy, stained"],
  ["elegant", "other", "elegant, upscale, classy, refined, sophisticated, luxurious", "chic, posh, swanky, elegance"],
  ["exotic", "other", "exotic, foreign, unfamiliar, ethnic", "adventurous, unusual"],
];

/** Opposites keep the same company, so word vectors cannot tell them apart. Some other words give away another sense. */
const OPPOSITES: Record<string, string> = {
  authentic: "americanized, fusion, inauthentic, fake",
  cheap: "expensive, pricey, pricy, overpriced, pricier, steep, outrageous",
  dirty: "clean, cleaner, spotless, rice, martini, martinis, chai",
  elegant: "casual, homey, rustic, relaxed, laid, divey",
  "Bad food": "waited, waiting, wait, minutes, hour, hours, slow, prices, bill",
  "Easy parking": "limited, tricky, pain, difficult",
  exotic: "familiar",
  "Noise and crowding": "quiet, lively",
  "Small portions": "generous, huge, large, enormous, big",
};

/** The plain themes take in the narrow ones. A narrow one leaves the other narrow ones their words. */
export const isPlain = (label: string) => /^(Good|Bad) (food|service|atmosphere)$/.test(label);

const REACH = { plain: 1, narrow: 0.75, meaning: 0.5 };

function rivalsOf(label: string, rows: Row[]): string[] {
  const others = isPlain(label) ? [] : rows.filter(([other]) => other !== label && !isPlain(other));
  return splitTerms(others.map(([, , words]) => words).join());
}

const themesOf = (rows: Row[], side: Side | null): Theme[] =>
  rows.map(([label, aspect, words, hints]) => ({
    // The business page has this one on both sides, and a name must be one theme's.
    name: side === "complaint" && label === "Cleanliness" ? "Poor cleanliness" : label,
    ...{ aspect, side, words: splitTerms(words), marks: [] },
    builtIn: {
      label,
      hints: splitTerms(hints),
      rivals: rivalsOf(label, rows),
      opposites: splitTerms(OPPOSITES[label] ?? ""),
      reach: side === null ? REACH.meaning : isPlain(label) ? REACH.plain : REACH.narrow,
    },
  }));

export const BUILT_IN = [
  ...themesOf(PRAISE, "praise"),
  ...themesOf(COMPLAINTS, "complaint"),
  ...themesOf(MEANINGS, null),
];
