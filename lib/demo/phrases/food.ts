import { byMood } from "./notation";

export const FOOD = byMood(`
  the {offer} {was} ({very} ||){taste}
  the {offer} {was} ({very} ||){quality}
  (the|their|my|our) {food} {was} ({very} |){taste}( and {taste}|)
  (the|their) {food} (here |){was} ({very} |){quality}
  the {sides} (were|are) ({very} |)({taste}|{taste} and {taste}|{quality})
  {they} (ordered|had|tried|got|shared|chose) the {offer}(,|) and it was ({taste}|{quality})
  {they} (really |absolutely ||){liked} the ({offer}|{food}|{sides})
  ({taste}|{quality}) ({food}|{offer})(, {manner} staff| and {quality} service|, {quality} drinks|)
  the {food} (came out|was|was|turned out) {taste}(, and the {sides} were {taste}|)
  everything (we ordered|I tried|on the plate|we ate|we had) was ({taste}|{quality})
  the ({offer}|{food}) was {well} (cooked|prepared|seasoned|done|made|executed|presented)
  (the|easily the|hands down the|probably the|by far the) [best|best|finest|tastiest|greatest|freshest~worst|worst|blandest|saddest|nastiest|poorest] ({offer}|{food}) (I've ever had|in {city}|I have ever eaten|in town|of my life|we have tasted in years)
  the ({offer}|{food}) {wasnt} (very |too |that |||)({!taste}|{!quality})
  the {sides} (were not|weren't|are never|aren't) ({!taste}|{!quality})
  the {offer} was {taste}(, not| and not at all| and never|, and not the least bit) {!taste}
  nothing (we ate|I tried|about the {food}|on the menu|here) was ({!taste}|{!quality})
  [don't miss|you have to try|be sure to get|save room for|you must try|do not pass up|treat yourself to~skip|avoid|don't bother with|steer clear of|do not order|stay away from|pass on] the {offer}
  {we} [could not stop eating|couldn't get enough of|fought over|licked the plate after|would drive hours for|went back for more of|could live on|keep dreaming about|crave|inhaled~couldn't finish|could not eat|barely touched|couldn't stomach|had to force down|left most of|could hardly swallow|didn't care for|choked down|did not like|didn't enjoy] the ({offer}|{food})
  the ({offer}|{food}) [melted in my mouth|hit the spot|stole the show|knocked my socks off|made my day|blew me away|rocks|was the highlight|exceeded my expectations|was bursting with flavor|never fails~sucked|fell flat|missed the mark|went in the trash|left a lot to be desired|made me gag|was lacking|ruined the evening|was an afterthought|left a weird aftertaste|sucks]
  the {food} (tasted|tastes|was) like [heaven|a dream|a warm hug|pure bliss|summer on a plate|a work of art~cardboard|rubber|dog food|shoe leather|dishwater|sawdust|soap|plastic|garbage|glue|chemicals|a wet sponge|a hockey puck]
  the {offer} {was} (much |way |far |even |)[better than I expected|better than anywhere else|tastier than I remembered~worse than I expected|worse than airline food|worse than a school cafeteria's]
  - the ({offer}|{food}) {wasnt} (good|great|fresh|tasty|hot|edible|worth it|impressive|anything special|cooked through|up to par)( at all| either||)
  - {we} (have had|could make|can get) better {food} (at home|from a gas station|out of a can|at the airport|from a vending machine|elsewhere)
  + {we} (wish|only wish) there had been room for more of the {offer}
  = the ({offer}|{food}) {was} (just |only ||){plain}
  = {we} (had|split|tried) the {offer}, which was {plain}
  = the {offer} was {taste}, but the {food} was {!taste}
  = the {offer} (needed|could use|could have used) (more|a little) (seasoning|flavor|care|sauce|heat|spice)
  = the {sides} were {plain}(, I suppose|, nothing more| at best|)
`);

export const WORK = byMood(`
  the ({offer}|{food}) was ({very} |){quality}
  my {offer} was {well} done
  they [explained every step of|did a great job on|took real care with|nailed|finished early on~botched|ruined|forgot|bungled|had to redo|lied about] my {offer}
  (I was|we were) {felt} with the {offer}
  = the {offer} was {plain}
  = the {offer} (took longer than quoted|needed a second visit), but it got done
`);

export const KITCHEN = {
  freshness: byMood(`
    the (ingredients|{sides}) (were|are|tasted|seemed) [fresh|so fresh|freshly made|locally sourced|high quality|just picked|seasonal|made to order~frozen|canned|days old|reheated|microwaved|past their prime|low quality|processed|expired]
    (you can tell|it is obvious|clearly) the {food} [is made from scratch|is made daily|is made with love|comes straight from the farm~came out of a freezer|had been sitting out all day|came from a box|was left over from yesterday]
    the (lettuce|fruit|produce|spinach|avocado|garnish) was [crisp|ripe|garden fresh|bright and fresh~brown|wilted|shriveled|covered in mold|going bad]
    + nothing (is|was|tasted) (frozen|canned|microwaved|reheated|stale|processed)
    = some of the {sides} were fresher than others
  `),
  seasoning: byMood(`
    the ({offer}|{food}) (had|has) [so much|tons of|plenty of|great|wonderful|layers of|bold~no|zero|very little|hardly any|almost no|absolutely no] (flavor|taste|seasoning)
    the {food} was [seasoned just right|packed with flavor|spiced to perfection~bland and boring|devoid of flavor|in dire need of salt|dull and tasteless]
    the {food} was [light and not oily|crisp without being greasy|rich but never heavy|not too salty|not overly sweet~swimming in grease|dripping with oil|way too salty|drowning in sauce|a salt bomb|sickly sweet|too greasy]
    - the {food} (lacked|was missing|desperately needed) (flavor|seasoning|salt|any character)
    = the {food} was a (touch|tad|little) (salty|oily|mild|sweet|heavy)
  `),
  cooking: byMood(`
    the (meat|steak|chicken|fish|pork) was [cooked to perfection|fork tender|falling off the bone|grilled just right|juicy inside|nicely seared~raw in the middle|burnt to a crisp|still frozen inside|impossible to chew|all fat and gristle|pink and bloody|dry as a bone]
    (the|my|our) {food} (arrived|came out|was) [hot and fresh|steaming|sizzling|warm from the oven~ice cold|stone cold|barely warm|at room temperature|hard and stale]
    - {we} (had to send|sent) (it|the {food}|the {offer}) back( twice| to the kitchen|)
    + (not a crumb|nothing|not one bite) was (left over|wasted|left on our plates)
    = the {food} was (slightly|a bit) (overdone|underdone|cool|dry)
  `),
  portions: byMood(`
    (the |)(portions|servings|helpings|plates) (are|were) ({very} |){size}
    {size} (portions|servings)( for the price|)
    {we} (left|went home|walked away) [full and happy|stuffed|with leftovers for days|with a full belly~hungry|still hungry|starving|needing a second dinner]
    they [don't skimp|never skimp|do not hold back|pile it high~skimp|really skimped|cut corners|have cut back] on the (meat|toppings|filling|cheese)
    = portions are (medium|modest|about average|on the smaller side)
  `),
  choice: byMood(`
    the (menu|selection|buffet|dessert list) {was} [varied|extensive|creative|diverse|inventive|interesting|imaginative|unique|exciting~limited|sparse|confusing|uninspired|repetitive|dull|tired|picked over|unimaginative]
    (there is|they have|they offer) [something for everyone|plenty to choose from|a wide variety|a great selection|lots of options~hardly anything to choose from|no variety|very little choice|a poor selection]
    - they (were out of|ran out of|had run out of|no longer serve) (the {offer}|half the menu|everything we wanted)
    = the menu is (short|fairly standard|the usual lineup)
  `),
  drinks: byMood(`
    (the|my) {drink} {was} [refreshing|smooth|strong|well made|delicious|perfectly chilled|expertly mixed~watered down|flat|weak|undrinkable|mostly ice|syrupy|diluted]
    the (drinks|cocktails|beers|wines) (were|are) ({very} |){quality}
    {quality} (wine list|beer selection|happy hour|cocktails|bar|{drink})
    our (glasses|drinks|waters) [were always topped up|were never empty|were refilled without asking~sat empty|were never refilled|never showed up]
    = the {drink} was {plain}
  `),
  diet: byMood(`
    (there are|they have|we found) [plenty of|lots of|so many|great|clearly labeled~no|zero|hardly any|almost no] (vegan|vegetarian|gluten free|dairy free|healthy|halal) (options|choices|dishes)
    (the kitchen|the chef|{staff}) [accommodated|took great care with|happily worked around|double checked~ignored|brushed off|forgot about|shrugged at] my (nut allergy|gluten intolerance|allergies|dietary restrictions|celiac diet|shellfish allergy)
    - my (vegan|vegetarian|meatless) (dish|order|soup) had (bacon|chicken|bits of ham) in it
    = there are a couple of (vegan|vegetarian|gluten free) items
  `),
  health: byMood(`
    {they} (felt|woke up feeling|went home feeling) [great|nourished|energized|wonderful|refreshed~sick|ill|nauseous|queasy|bloated|unwell] (afterwards|after eating here|the next day|after the {food})
    - {they} (got|came down with|ended up with|had) (food poisoning|diarrhea|stomach cramps|a stomach ache|an upset stomach|hives|heartburn)( after eating here| from the {food}|)
    - {they} (threw up|vomited|kept throwing up|started vomiting|ended up in the hospital|spent hours on the toilet|got violently sick|started puking) (that night|afterwards|after the meal|an hour later)
    - the {food} (made me sick|made us ill|gave me the runs|turned my stomach|wrecked my stomach)
    + (I have|we have|I've) (never|not once) (gotten sick|felt ill|had an upset stomach|felt queasy) (here|after eating here)
    = {we} felt (a little heavy|rather sleepy) afterwards
  `),
  foreignBodies: byMood(`
    ({we} found|there was|my {friend} found) [an extra helping|a lovely surprise|a handwritten thank you|a free treat~a {debris}|a {debris}|a {debris}] (in|in|under|next to) (my|the|our) ({food}|{offer})
    - {we} (bit into|pulled out|nearly swallowed|chipped a tooth on) a (bone|screw|piece of glass|wad of paper|stone|clump of hair)
    - a {debris} was (floating in|stuck to|baked into|sitting on) the {food}
    + the (chef|owner|kitchen) (sent out|surprised us with|threw in|treated us to|brought over) (a free|a complimentary|an extra) (dessert|appetizer|sample|{drink})
    = the {food} looked (a little|somewhat) different from the photo
  `),
};
