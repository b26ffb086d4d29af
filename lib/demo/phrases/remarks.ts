import { byMood } from "./notation";

/** Everyday turns of phrase that belong to no one topic. */
export const REMARKS = byMood(`
  the {food} is {taste} and the service is {quality}
  the service was {pace} and the {food} was {taste}
  {staff} is {manner} and the place is {hygiene}
  {quality} food, {quality} service(, {room} room|)
  {taste} {sides} and {manner} (people|servers|staff)
  (I thought|I found|we thought|we found) (it|the {food}|the whole thing) {quality}
  (I think|I have to say|to be honest,|frankly,|let me tell you,|I must admit) the {food} is {quality}
  (this is|that was|it is|it's) a {quality} (place|spot|way) (to eat|to spend an evening|to have lunch|to take a date|to meet friends)
  (this is|it is|it's) not a {!quality} (place|spot|restaurant|choice) (for families|for dinner|to eat|for a date|for the money)
  they (have|serve|make|sell) [the best|amazing|great|delicious|killer|really good~the worst|awful|terrible|horrible|lousy|really bad] ({sides}|food|drinks)
  they (did|do|always do) a {quality} job( with the {food}|)
  the (quality|presentation|flavor|texture|taste|selection|management|preparation) (is|was) ({very} |){quality}
  (every|each) (bite|visit|course|dish|time) (is|was|has been) [better than the last|a pleasure|a joy|pure happiness~worse than the last|a chore|a struggle|pure misery]
  (the {food}|{place}|the service) is (always|consistently|usually) {quality}
  (the {food}|{place}|the service) is (never|rarely|hardly ever|seldom) {!quality}
  (none of the|not one of the|neither of the) (dishes|plates|courses) was ({!taste}|{!quality})
  (I wouldn't|I would not|I can't|you could not) describe (the {food}|the service|it) as {!quality}
  (the {food}|the service|it) (is|was) (far from|anything but|nowhere near|by no means) {!quality}
  (I don't|I do not|we didn't) think the {food} was {!quality}
  the {food} (did not|didn't|doesn't|does not) (taste|look|smell|seem) [stale|old|bad|frozen|processed|off~good|fresh|right|appealing|great|appetizing]
  the {food} (smelled|smells|looked|looks) [amazing|wonderful|inviting|gorgeous|divine~funny|off|weird|rotten|awful|questionable|suspicious]
  (I was|we were|I am) [pleasantly surprised|in heaven|in love|over the moon|on cloud nine|obsessed|a big fan|sold~sorely disappointed|fed up|done with them|sick of it|not amused|so over it|outraged|shocked]
  {we} (left|walked out|went home) [smiling|satisfied|grinning|in a great mood|planning our next visit~fuming|angry|in disgust|shaking our heads|in tears|feeling cheated]
  {we} (felt|feel) [pampered|right at home|cared for|lucky to have it|well looked after~cheated|robbed|ripped off|invisible|disrespected|scammed|humiliated|stupid for coming]
  my {friend} [loved it|was in heaven|asked for seconds|cleaned the plate|is still raving|wants to go again|said it was the best yet~hated it|refused to eat it|pushed the plate away|took one bite and stopped|is still complaining|was not happy|said it was the worst yet]
  even my (picky|fussy) {friend} [loved|enjoyed|finished|praised~hated|wouldn't touch|couldn't eat|rejected] the {food}
  it [made|brightened|saved~ruined|spoiled|wrecked] (my|our) (day|night|birthday|anniversary|weekend|celebration|trip)
  (I'm|I am|we are) [so glad|happy|thankful~so sorry|sad|mad] (we|I) (came|stopped|chose it|tried it|went)
  (the {food}|the service|{place}) (has|has really) [improved|gotten better|stepped up|bounced back~declined|gotten worse|deteriorated|gone to the dogs|taken a nosedive]
  (the {food}|{place}) [puts the competition to shame|beats everything nearby|is a cut above|is in a league of its own|sets the bar|is head and shoulders above the rest~pales next to the competition|is a shadow of its old self|is bottom of the barrel|is all show|is no better than fast food|is nothing to brag about]
  (it|the {food}|the service) [could not be better|couldn't be improved|left nothing to be desired|was beyond expectations|was worth the hype~could not be worse|couldn't have been worse|left much to be desired|was below expectations|should have been better|needs a lot of work]
  if you (want|like|love|are looking for) (good|great|decent|fresh) food, [look no further|this is the place|come here|you are in luck|you have found it~look elsewhere|this is not the place|go somewhere else|keep walking|forget it]
  {we} (told|tell|will tell) everyone to [come here|try it|go~avoid it|stay away|steer clear]
  (I wouldn't|I would not|I'd never) [change a thing|go anywhere else|trade it for anything|think of skipping it~feed it to my dog|wish it on an enemy|eat it for free|pay for that again|set foot in there again|send anyone here]
  (I don't know|I can't understand|no idea|I fail to see) (how|why) [it isn't packed every night|we stayed away so long|more people don't know about it~they are still in business|anyone likes it|it has good reviews|people line up for it]
  (I can't|I cannot|hard to) believe how ({quality}|{taste}) the {food} was
  (no wonder|I can see why|it is obvious why) [it is so popular|there is always a crowd|everyone loves it|it wins awards~it was empty|nobody eats here|the ratings are low|it is deserted]
  there (is|was) [no shortage of flavor|no pretense|no attitude|no pressure|no fuss|no drama~no apology|no effort|no excuse for it|no care|no respect|no manager in sight]
  (without|with no) [any fuss|a single hiccup|any delay|a moment's trouble~an apology|a word of thanks|any warning|a smile], they (brought the check|moved our table|changed the order)
  (the|my) {food} came [with a smile|exactly as pictured|with all the trimmings|loaded with toppings~with the wrong sauce|without the sides|half eaten|on a chipped plate|in a puddle of water]
  (a|such a) [lovely|thoughtful|nice|sweet|generous~stupid|shady|greedy|petty|silly] (touch|gesture|policy|thing to do)
  [props to|hats off to|kudos to|many thanks to|cheers to~shame on|no thanks to|a failing grade for] the (chef|kitchen|crew|owners)
  [attention to detail|real care|passion|pride|quality|love~neglect|laziness|indifference|greed|a lack of care|incompetence] (shows in everything|is evident throughout|is the theme here)
  the (best|nicest) (part|thing) was [the {offer}|the company|everything|how well we were treated~leaving|the tap water|getting out of there|the exit]
  the (only|one) (problem|downside|regret) is [that I can't eat here daily|choosing between so many good things|not finding it sooner~the food and the service|everything on the plate|that we came]
  (the {food}|it) (is|was) [fire|bangin|the bomb|amazeballs|off the hook|top tier|bussin|ace|smashing|stupendous~trash|crap|garbage|rubbish|mid|whack|junk|slop|a hot mess|the pits]
  (a|one) [perfect|great|lovely|fine|reliable|solid~poor|sorry|sad|pitiful|miserable|lame] (example of|attempt at|take on|version of) (the classic|a restaurant|home cooking)
  {we} [always leave happy|always enjoy ourselves|had a blast|had so much fun|had a ball|could have stayed all night~always leave annoyed|could not wait to leave|lost our appetite|wanted our money back|demanded a refund|complained to the manager]
  the (manager|owner) [came by to say hello|apologized and fixed it|gave us a tour|packed extra for us|walked us to the car~never came out|refused to help|accused us of lying|made it worse|threatened us|was no help]
  (the|our) (kids|children|whole family) [loved it|were thrilled|ate every bite|got crayons and a cookie|beg to come back~hated it|were miserable|would not touch it|went hungry|cried]
  + (pretty good|quite good|good stuff|not too shabby|not half bad|really solid|better than expected|does the trick nicely|a safe bet)( overall| for the price|)
  + I (was skeptical|had low expectations|had my doubts), but (it was {quality}|they won me over|I was wrong to worry)
  + (it looks like nothing from outside|it is small|it is out of the way|there was a line), but the {food} is ({quality}|{taste})
  - (I had heard good things|the room is pretty|it looked promising|the location is handy), but the {food} is ({quality}|{taste})
  - the {food} is {taste} and {taste}, and the {sides} are no better
  - {we} (asked|called|complained) (twice|three times|again and again) and (nothing happened|got nowhere|were ignored|no one came)
  - (people|tables|customers) who (came|arrived|ordered) after us (were served first|got their food and left|were seated before us)
  - (to make matters worse|on top of that|to add insult to injury|worst of all), my {food} is {taste} and {taste}
  - the {food} is (just|only|merely) (okay|average|ok|so-so) and (nothing more|not worth a trip|easily forgotten)
  - (too|way too|far too) (much|little) (salt|sauce|oil|sugar|vinegar) and (not enough|barely any|no) (meat|filling|cheese|flavor)
  - (it|the {food}) (should have been|was supposed to be|was meant to be) (hot|fresh|crispy|tender|spicy) and (it wasn't|was not|was the opposite)
  - (I|we) (tried to|really wanted to) (like|enjoy|finish) (it|my {food}) and (couldn't|failed|gave up)
  - (I had|we had) (so many problems|too many mistakes|constant issues|nothing but trouble|several complaints)( here|)
  - (my|our) (time|money|evening|appetite) was (wasted|ruined|gone for nothing|thrown away)
  = (it|the {food}) was (not bad, not great|neither here nor there|about what I expected|fine, just not exciting)
  = (some things|a few dishes) (worked|were good) and (some|others) (did not|were dull)
  = (nothing was wrong|it fills you up|it is convenient), but (nothing stood out|I would not rush back|that is about all)
  = (I've had better and I've had worse|no strong feelings either way|on a par with the others nearby)
`);
