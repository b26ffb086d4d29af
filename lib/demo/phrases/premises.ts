import { byMood } from "./notation";

export const PREMISES = {
  price: byMood(`
    ({place}|the {food}|everything|it) {was} ({very} |)[affordable|inexpensive|reasonably priced|well priced|worth it|worth the money~overpriced|too expensive|pricey|costly|overpriced|marked up]
    (the |)prices (are|were) ({very} |)[reasonable|fair|affordable|low|unbeatable~high|outrageous|steep|exorbitant|inflated|ridiculous|absurd]
    {quality} value( for the money| for {city}|)
    (it|{place}|the {food}) {wasnt} [overpriced|expensive|pricey|a ripoff|hard on the wallet~worth it|worth the money|worth the price|worth the wait|worth the drive|a good value|affordable]
    (it's|that is|honestly|definitely) [worth every penny|a bargain|a steal|a great deal|money well spent|a lot of bang for your buck|well worth the trip~a waste of money|a rip off|highway robbery|money down the drain|a waste of time|price gouging|a total racket]
    {we} (paid|spent) [next to nothing for a feast|less than expected|very little for so much~a fortune for nothing|an arm and a leg|way too much|far too much for so little]
    = (a little|a bit|somewhat) (pricey|steep) for what you get
    = prices are about (average|what you'd expect)
  `),
  cleanliness: byMood(`
    the {fixture} {was} ({very} |){hygiene}( and {hygiene}|)
    the {fixture} ({wasnt}|is never) {!hygiene}
    the (place|room|entrance|restroom) (smelled|smells) (like|of) [fresh bread|herbs|flowers|lemons|roasting coffee~sewage|urine|mildew|old grease|bleach|a wet dog|vomit|rotting trash|smoke]
    {we} (saw|noticed|watched) [them wipe down every table|the staff washing their hands|someone polishing the glasses|how carefully they clean~a {vermin} run across the floor|a {vermin} on the wall|the cook sneeze on a plate|ants on the counter|roaches by the kitchen|mouse droppings|someone handle raw meat without gloves]
    - there (were flies everywhere|was lipstick on my glass|was dried food on the fork|were bugs crawling around|was mold on the ceiling|was no soap|were rats outside|were cockroaches in the hall|were crumbs and stains all over)
    - (the health department should shut it down|the trash was overflowing|the toilet was clogged|the whole place stinks|it reeked|the stench was unbearable|a {vermin} scurried past my foot)
    + (not a speck of dust|no mess|no odor|not a smudge|no grime) (anywhere|in sight)
    = the (interior|decor|furniture) is (a bit dated|worn but clean|due for a refresh)
  `),
  atmosphere: byMood(`
    the (atmosphere|space|room|ambiance|decor|interior|patio|vibe|setting) {was} ({very} |)({room}|{room} and {room}|{quality})
    ({room}|{quality}) (atmosphere|ambiance|vibe|decor|patio|seating)
    the (room|place|space) {wasnt} (very |at all |){!room}
    {we} [loved|enjoyed|admired|adored~hated|couldn't stand|disliked|cringed at] the (music|decor|view|lighting|artwork|layout|seating)
    it (feels|felt) like [home|a vacation|a little oasis|a friend's living room~a hospital|a bus station|a basement|a sauna|a prison]
    - the (air conditioning was broken|chairs were wobbly|roof was leaking|paint was peeling|seats were torn)
    = the (room|decor|atmosphere) is {plain}
  `),
  noise: byMood(`
    (it|the room|the place) {was} [quiet enough to talk|calm and relaxed|pleasantly buzzing|roomy|tranquil|never too loud|not crowded|not noisy~too loud|so noisy|deafening|overcrowded|packed like sardines|a zoo|unbearably loud]
    {we} could [talk without shouting|chat in peace|linger and relax|spread out~not hear each other|barely hear a word|not hold a conversation|hardly move]
    the music {was} [soft|soothing|at just the right volume|mellow~blaring|blasting|way too loud|grating]
    = it gets (a little loud|fairly crowded) (at night|on weekends|around noon)
  `),
  parking: byMood(`
    parking {was} [easy|free|plentiful|convenient|a breeze|never a problem|not an issue|no problem~a nightmare|impossible|a pain|a hassle|scarce|not easy|inconvenient|difficult]
    {we} [parked right out front|found a spot right away|had no trouble parking~circled the block for {long}|got towed|could not find anywhere to park|got a parking ticket]
    = parking (can be tricky|is limited|is metered)
  `),
};
