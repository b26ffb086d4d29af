import { byMood } from "./notation";

export const SERVICE = {
  staff: byMood(`
    {staff} {was} ({very} |){manner}( and {manner}|)
    (the |)(service|customer service) (here |){was} ({very} |)({quality}|{quality}|{manner})
    (the employees|the people|the servers|the workers|they) (are|were) ({very} |){manner}
    ({manner} staff|{quality} service|{quality} customer service|{quality} management)
    {staff} ({wasnt}|was never) (very |at all |||){!manner}
    {staff} [greeted us with a smile|remembered our names|thanked us personally|went above and beyond|made us laugh|held the door for us|went the extra mile|bent over backwards for us|chatted with our kids|took great care of us~argued with me|yelled at us|laughed in my face|had an attitude|snapped at my {friend}|hung up on me|talked down to us|swore at a customer|called me a liar|gave us an eye roll|kicked us out|could not care less]
    (they|{staff}) (treated us like|made us feel like) [family|royalty|old friends|regulars|honored guests~a nuisance|garbage|criminals|an inconvenience|idiots|a burden]
    {we} (never felt|{didnt} feel|never once felt) [rushed|ignored|pressured|unwelcome|neglected|judged~welcome|valued|respected|comfortable|appreciated|wanted]
    + {staff} could not have been (nicer|kinder|friendlier|more helpful|sweeter|more welcoming)
    = service was {plain}
    = the {worker} was (polite|pleasant) but (distracted|stretched thin|a little slow|hard to hear)
  `),
  attention: byMood(`
    (our|the|my) {worker} [checked on us often|anticipated every need|kept an eye on us|was always close by|looked after us|never missed a beat|never kept us waiting|was on top of everything~ignored us|disappeared|never came back|forgot about us|vanished|was nowhere to be found|never checked on us|kept texting|walked right past us|avoided eye contact]
    {we} [never had to ask for|didn't have to wait for|promptly got~had to beg for|asked three times for|never got|had to get up and hunt for] (water|napkins|refills|the check|utensils|a menu|help)
    - (nobody|no one|not one person) (greeted us|acknowledged us|came to take our order|apologized|seemed to care|offered to help|answered the phone|bothered to ask)
    - {we} (finally |eventually |)(walked out|gave up and left|got up and left|went somewhere else)( without eating| without ordering|)
    = {we} had to wave (once or twice|for the check), but it was busy
  `),
  expertise: byMood(`
    {staff} (was|is|seemed) ({very} |){skill}
    (the|our) {worker} [knew the menu inside out|answered all our questions|gave great recommendations|explained every dish|suggested the perfect pairing|steered us right~knew nothing about the menu|could not answer a single question|had no idea what was in anything|gave us wrong information|spilled a drink on me|dropped our plates]
    (these people|they|the owners) [know what they are doing|take pride in their work|really care|have mastered their craft|get it right~have no clue|don't know what they are doing|do not care|need training|should be ashamed|have stopped trying]
    = the {worker} (seemed new|had to go and ask), but tried
  `),
  waiting: byMood(`
    (the |)service {was} ({very} |){pace}( and {manner}|)
    (the kitchen|the line|the service|{staff}) {wasnt} (very |exactly ||){!pace}
    (our|the|my) (food|order|{food}) [came out quickly|arrived in minutes|was ready right away|came promptly|was on the table in no time|didn't take long~took {long}|took {long} to arrive|never came|never arrived|took way too long|showed up after {long}]
    (we were|I was) [seated immediately|served right away|helped at once|in and out quickly|greeted promptly~left standing for {long}|kept waiting for {long}|still waiting after {long}|stuck in line for {long}]
    {we} [never have to wait|didn't wait long|hardly waited|barely had to wait~waited {long}|had to wait {long}|sat for {long}|wasted {long} waiting] (for a table|for our food|to order|to be helped|for the check)
    the (line|queue) [moves fast|moved quickly|flew by~barely moved|was endless|crawled|dragged on]
    + (there was no|no|almost no|hardly any) (wait|line|delay)(, even on a {day}|)
    = (expect|there was) a (short|bit of a) wait( on weekends|), which was (fine|tolerable)
  `),
  orders: byMood(`
    they (got|always get|keep getting) (my|our|the) order [right|exactly right|correct~wrong|completely wrong|mixed up]
    (they|the kitchen|the {worker}) [remembered|nailed|never bungled~forgot|messed up|screwed up|lost|left out half of] (my order|our order|our appetizers|my side|my request)
    {we} (got|received) [exactly what was ordered|everything as requested|just what we wanted~the wrong dish|someone else's meal|the wrong order twice|only half the order]
    when {we} (pointed out|mentioned) a (slip|mix-up), they [fixed it at once|replaced it with a smile|made it right|comped the meal~blamed us|refused to fix it|shrugged|did nothing|made excuses]
    - (the {food} was|the {sides} were|two items were) (missing|forgotten|not what I ordered|never brought out)
    = they swapped a side by accident, but sorted it out
  `),
  billing: byMood(`
    they [took it off the bill|honored the coupon|gave us a discount|refunded me right away|split the check happily|waived the fee|did not charge for extras~overcharged us|charged me twice|refused a refund|added a tip without asking|padded the bill|would not honor the coupon|shortchanged me|double charged my card|ripped us off|stole from us]
    the (bill|check|receipt|total) (was|came back) [accurate|lower than expected|clear and correct|free of surprises~wrong|higher than advertised|full of errors|loaded with surcharges]
    - (we were|I was) (charged|billed) (for things we never got|extra for tap water|more than the listed price|a bogus fee)
    + there were no (surprise charges|sneaky extras|tricks|billing games)
    = (gratuity is added for groups|there is a card minimum), so check the bill
  `),
  delivery: byMood(`
    (the |)(delivery|takeout|pickup|takeaway|online ordering) {was} ({pace}|{quality})
    (my|our) (delivery|takeout|to-go order) (arrived|came|showed up) [early|on time|still hot|neatly packed|ahead of schedule~an hour late|cold|crushed|leaking|spilled all over the bag|with items missing]
    the (driver|courier) [found us easily|was right on time|called ahead~got lost|never showed|left it in the rain|went to the wrong house]
    = delivery took about as long as (quoted|usual)
  `),
  reservations: byMood(`
    they [honored|confirmed|happily moved|had a table ready for~lost|canceled|gave away|had no record of] our (reservation|booking)
    (booking a table|making a reservation|reserving online) was [easy|a breeze|painless|effortless|no trouble|no hassle~a hassle|impossible|a pain|a headache|pointless|an ordeal]
    they [squeezed us in|found us a table|stayed open late for us~turned us away|refused to seat us|closed early on us]
    = (reservations help|it is wise to book) on weekends
  `),
};
