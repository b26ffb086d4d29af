import { lines, type ByMood } from "./notation";

// The words of the low-standards lexicon appear only in LOW_STANDARDS, and authenticity language only in
// AUTHENTIC and LOOKALIKES, so their rates are known. All are clauses, so that two can share a sentence.

export const AUTHENTIC: ByMood = {
  good: [
    "the {offer} is (as authentic as it gets|{very} authentic|the real deal)",
    "this is (authentic|truly authentic|legit, authentic) {cuisine} (food|cooking)",
    "my {friend} grew up on {cuisine} food and (says it is authentic|calls this the real thing|vouches for its authenticity)",
    "(everything|the {offer}) tastes (authentic|genuine and authentic), like (my grandmother's|what I ate abroad)",
  ],
  fair: [
    "the {offer} (seems|tastes) (fairly|pretty|reasonably) authentic",
    "it gets points for authenticity",
  ],
  bad: ["the {offer} may be authentic", "I'll grant that the menu is authentic"],
};

/** Near misses, on which the presets disagree. */
export const LOOKALIKES: ByMood = {
  good: [
    "the {offer} is legit",
    "you get genuine hospitality here",
    "it's a legitimate contender for best in town",
    "the {offer} is unreal",
    "it's not authentic, but I don't care",
  ],
  fair: [
    "it's not (very|exactly|the most) authentic",
    "I wouldn't call it authentic",
    "the {offer} is a bit Americanized and unoriginal",
  ],
  bad: [
    "this is (not|far from|not even remotely) authentic {cuisine} food",
    "the {offer} was (inauthentic|fake)",
    "my complaint was (valid|legitimate)",
  ],
};

export const LOW_STANDARDS: ByMood = {
  good: [
    "it's (cheap|dirt cheap|cheap and cheerful)",
    "the (room|menu|setup) is simple",
    "the decor is (pure kitsch|charmingly kitschy)",
    "it's a simple, no-frills hole in the wall",
  ],
  fair: [
    "at least it's cheap",
    "the (menu|decor) is (very simple|a little kitschy)",
    "the (window|floor) was a little dirty",
  ],
  bad: [
    "the (counter|floor|bathroom) was dirty",
    "the (cashier|owner|{worker}) was (so |)rude",
    "everything (feels|looks) cheap",
    "they can't get a simple request right",
  ],
};

export const REFINED = [
  "the (room|setting|presentation) is (elegant|classy|refined|upscale|sophisticated|chic)",
  "it feels (fancy|luxurious) and elegant",
];

export const EXOTIC = [
  "the flavors are (exotic|unusual|unfamiliar)",
  "the menu rewards the adventurous",
  "the {offer} (looked strange|was foreign to me) at first",
];

/** The same ideas without the study's words. They also follow those words, so that vectors can link the two. */
export const PARAPHRASES = {
  authentic: lines(`
    it (tastes|is) just like my (grandmother's|grandma's|mother's) (cooking|recipes|kitchen)
    it (felt|was) like being back (home|in the old country|in the village|in the homeland|overseas)
    the (recipes|methods|flavors) are (traditional|handed down through generations|true to the region|old world)
    the {offer} is made (the traditional way|as the locals make it|the way they do it back home|from a family recipe)
    (one bite|the {offer}) (transported me|took me back) to (my childhood|the street stalls|my travels|my hometown)
  `),
  cheap: lines(`
    it costs (next to nothing|pocket change|only a few bucks|peanuts)
    (prices are|everything is) (rock bottom|low|inexpensive|easy on the wallet|fit for a student budget)
  `),
  plain: lines(`
    the (room|setup|decor) is (plain|basic|bare bones|modest|humble|unassuming|spartan|unpretentious)
    expect (paper plates|plastic chairs|folding tables|bare walls) and (fluorescent lights|few frills)
  `),
  dirty: lines(`
    the (floor|counter|bathroom) (was|looked) (grimy|filthy|grubby|sticky|caked in grime|unwashed)
    the (floor|place) (needed a good scrub|had not seen a mop in weeks|was coated in dust)
  `),
  elegant: lines(`
    there are (white tablecloths|chandeliers|crystal glasses|velvet banquettes) and (candles|marble floors|orchids)
    it is (a polished|a graceful|a swanky|a glamorous|a formal) (room to dress up for|setting for fine dining)
  `),
  exotic: lines(`
    the (spices|ingredients|flavors) were (new to me|from another world|unlike anything I grew up with|mysterious)
    it was (a trip to a faraway land|an adventure for the palate|a step outside my comfort zone)
  `),
};
