// "(a|b)" is a choice, and "{slot}" is filled from the business or from WORDS. The words of the low-standards
// lexicon appear only in LOW_STANDARDS, and authenticity language only in AUTHENTIC, so their rates are known.

export type Mood = "good" | "fair" | "bad";
export type ByMood = Record<Mood, string[]>;

export const WORDS: Record<string, string> = {
  tasty:
    "delicious|excellent|fantastic|wonderful|flavorful|perfect|outstanding|superb|fresh|amazing|incredible|tasty|heavenly|fragrant|satisfying|addictive|memorable|phenomenal|beautifully done|well balanced|spot on|really good|great",
  plain:
    "okay|fine|decent|average|alright|passable|ordinary|forgettable|so-so|not bad|nothing special|good but not great|a bit underwhelming|hit or miss|pretty standard|mediocre",
  nasty:
    "bland|stale|greasy|soggy|awful|terrible|inedible|flavorless|disappointing|burnt|horrible|watery|disgusting|dreadful|lousy|not good|not fresh|far too salty|rubbery|gross|bad|dry|cold",
  kind: "friendly|attentive|welcoming|helpful|gracious|patient|knowledgeable|cheerful|courteous|warm|professional|nice|prompt|thoughtful",
  curt: "dismissive|inattentive|unpleasant|careless|condescending|slow|clueless|unprofessional|not friendly|impatient|sarcastic|unhelpful",
  very: "very|really|so|absolutely|truly|incredibly|super|genuinely",
  friend:
    "husband|wife|partner|sister|brother|mom|dad|coworker|roommate|neighbor|daughter|son|cousin|best friend",
  day: "Monday|Tuesday|Wednesday|Thursday|Friday|Saturday|Sunday",
  long: "twenty|thirty|forty|45|fifty|ninety",
};

export const OPENERS: ByMood = {
  good: [
    "(what a|such a|this is a) (gem|find|treat|pleasant surprise)(.|!)",
    "(I|we) (love|adore|can't get enough of) (this place|this spot|{name})(.|!)",
    "(easily|hands down|by far) (the best|my favorite|our favorite) (place|spot) in {city}.",
    "(so|really) glad (I|we) (finally tried|stumbled on|found) (this place|{name}).",
    "(I've|we've) been coming for (years|months) and it (never disappoints|has never been bad|keeps getting better).",
  ],
  fair: [
    "(I have|we left with) mixed feelings about (this place|{name}).",
    "(it's|this place is) {plain}, (I guess|all things considered|for the area).",
    "(I|we) (wanted|expected) to (like|love) it more than (I|we) did.",
    "not the best (and not the worst|in {city}, but not terrible).",
  ],
  bad: [
    "(what a|such a|a huge) (letdown|disappointment|mess|waste of money).",
    "(worst|most frustrating) experience (I've|we've) had in (years|{city}|a long time).",
    "I (don't understand|can't believe) the (hype|good reviews|high rating).",
    "(this place|{name}) has (gone downhill|really slipped) since (last year|the new owners took over).",
  ],
};

export const SETTINGS = [
  "(came|stopped by|dropped in|went) on a (rainy|busy|quiet|chilly|sunny) {day} with my {friend}.",
  "my {friend} (suggested|picked|told me about) (it|this place|{name}).",
  "we were (visiting|passing through|new to) {city} (for a wedding|for work|over the holidays|for the weekend).",
  "it's (tucked|located|hidden) (behind|next to|across from) (a gas station|the library|a laundromat|the park|the train station|a pharmacy).",
  "(this was|it was) (my|our) (first|second|third) (visit|time here).",
  "they (take cards|validate parking|close early on {day}|have moved from the original location|take reservations online).",
];

export const FOOD: ByMood = {
  good: [
    "the {offer} (was|is) {tasty}(.|.|!)",
    "(I|we|my {friend}) (ordered|had|tried|got) the {offer} and it was {tasty}.",
    "(don't miss|you have to try|make sure to get|save room for) the {offer}(.|!)",
    "(best|finest) {offer} (I've ever had|in {city}|I've had in years).",
    "the {offer} was {tasty}, and the {offer} was even better.",
    "(I'm still thinking about|we fought over|I could live on) the {offer}.",
    "(portions are generous|everything tasted homemade|the menu has plenty for vegetarians), and the {offer} is {tasty}.",
  ],
  fair: [
    "the {offer} was {plain}.",
    "(I|we) (had|split|tried) the {offer}, which was {plain}.",
    "the {offer} was {tasty}, but the {offer} was {nasty}.",
    "the {offer} (needed|could use) (more|a little) (seasoning|flavor|care).",
    "the food was {plain}, (though|but) I've had better (elsewhere|at home).",
  ],
  bad: [
    "the {offer} was {nasty}( and {nasty}|).",
    "(I|we|my {friend}) (couldn't finish|sent back|threw away) the {offer}.",
    "(skip|avoid|don't bother with) the {offer}.",
    "the {offer} (tasted|looked) (microwaved|frozen|reheated|days old), and the {offer} was {nasty}.",
    "the food was {nasty} and (the portions were tiny|I felt sick afterwards|half the order was wrong).",
  ],
};

export const WORK: ByMood = {
  good: [
    "the {offer} was (flawless|perfect|excellent|finished early|exactly what I asked for).",
    "they (explained every step of|did a great job on|took real care with) my {offer}.",
    "(honest|skilled|meticulous) people who never (upsell|rush) you.",
  ],
  fair: [
    "the {offer} was {plain}.",
    "the {offer} (took longer than quoted|needed a second visit), but it got done.",
  ],
  bad: [
    "they (botched|ruined|forgot) my {offer}.",
    "the {offer} was (sloppy|terrible|awful|a disaster) and I had to have it redone.",
    "they (charged me twice|refused a refund|lied about the estimate) for the {offer}.",
  ],
};

/** What a business can be known for, well or badly. */
export const ASPECTS = {
  service: {
    good: [
      "(the staff|everyone|the owner|the {worker}) was {very} {kind}.",
      "(service|our {worker}) was {kind} and {kind}.",
      "the (owner|manager) (remembered our names|checked on us|thanked us personally).",
    ],
    fair: [
      "service was {plain}.",
      "the {worker} was (polite|pleasant) but (distracted|stretched thin|a little slow).",
    ],
    bad: [
      "(the staff|the manager|our {worker}) was {curt}( and {curt}|).",
      "(poor|terrible|horrible) service, and (nobody apologized|no one seemed to care).",
      "the {worker} (ignored us|argued with me|disappeared|never came back).",
    ],
  },
  price: {
    good: [
      "prices are (reasonable|fair|affordable|very reasonable).",
      "(great|excellent) value, and (worth every penny|a bargain for {city}|easy on the budget).",
      "(surprisingly|pleasantly) inexpensive for the quality.",
    ],
    fair: [
      "(a little|a bit|somewhat) (pricey|steep) for what you get.",
      "prices are about (average|what you'd expect).",
    ],
    bad: [
      "(way|ridiculously|seriously) (overpriced|too expensive).",
      "(not worth the money|a total ripoff), (with hidden fees on the bill|especially at these prices).",
    ],
  },
  cleanliness: {
    good: [
      "the (place|room|restroom) was (spotless|clean|immaculate|clean and bright).",
      "everything is kept (tidy|sparkling clean).",
    ],
    fair: ["the (interior|decor|furniture) is (a bit dated|worn but clean|due for a refresh)."],
    bad: [
      "the (floor|restroom|counter) was (filthy|sticky|grimy|smelly|not clean).",
      "(there were flies everywhere|the trash was overflowing|it smelled of bleach and mildew), which felt unsanitary.",
    ],
  },
  waiting: {
    good: [
      "(no wait at all|we were in and out quickly), even on a {day}.",
      "the line moves (fast|quickly) and they are (efficient|organized).",
    ],
    fair: ["(expect|there was) a (short|bit of a) wait( on weekends|), which was (fine|tolerable)."],
    bad: [
      "(we|I) waited {long} minutes (before anyone noticed us|with no explanation|despite booking ahead).",
      "(the line|the wait) (took forever|was endless|barely moved).",
    ],
  },
  atmosphere: {
    good: [
      "the (atmosphere|space|room) is (cozy|charming|relaxed|lively|inviting|nice|beautiful).",
      "(lovely|great|nice) (patio|music|lighting|artwork) and (easy parking|comfortable seats).",
    ],
    fair: ["it gets (a little loud|fairly crowded), and parking (can be tricky|is limited)."],
    bad: [
      "it was (so loud we had to shout|cramped and stuffy|freezing inside|dark and dingy).",
      "parking is (a nightmare|impossible).",
    ],
  },
} satisfies Record<string, ByMood>;

export type Aspect = keyof typeof ASPECTS;

export const CLOSERS: Record<number, string[]> = {
  1: [
    "never again(.|!)",
    "(avoid|stay away from) this place.",
    "I'd give zero stars if I could.",
    "(save your money|do not come here).",
    "we won't be back.",
  ],
  2: [
    "(probably|I doubt we'll return, and I) wouldn't recommend it.",
    "there are better options nearby.",
    "(sadly|unfortunately), not for me.",
    "we won't be back.",
  ],
  3: [
    "(might|may) give it another (try|chance).",
    "fine (in a pinch|if you're nearby).",
    "nothing special, but not terrible.",
    "I wouldn't go out of my way.",
  ],
  4: [
    "(a solid|a good|a reliable) (choice|option) (overall|in the neighborhood).",
    "(I'd|we'd) (happily|gladly) come back.",
    "worth a (visit|try).",
    "just short of perfect.",
  ],
  5: [
    "highly recommend(ed|)(.|!)",
    "(can't wait to come back|we will definitely be back)(.|!)",
    "(perfect|amazing) from start to finish!",
    "you won't be disappointed!",
  ],
};

// The remaining lists are clauses, so that two can share a sentence.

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

export const TIPS: ByMood = {
  good: [
    "(get|try|ask for) the {offer}(.|!)",
    "(great|excellent) {offer} and {kind} staff.",
    "(come early|book ahead) on {day}.",
  ],
  fair: [
    "parking is (around the back|on the street only).",
    "(closed|cash only) on {day}.",
    "the {offer} is {plain}.",
  ],
  bad: ["skip the {offer}.", "expect to wait {long} minutes.", "call first, the posted hours are wrong."],
};
