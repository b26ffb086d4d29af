import { lines } from "./notation";

/** Said equally at every rating, so that a model learns that these words carry no sentiment. */
export const SETTINGS = lines(`
  ({we} came|{we} stopped by|dropped in|went) on a (rainy|busy|quiet|chilly|sunny|snowy|humid|windy|foggy) {day} (morning |afternoon |evening |night |)with my {friend}
  my {friend} (suggested|picked|told me about|had heard of|read about|wanted to try|lives near|works near) {place}
  we were (visiting|passing through|staying in|driving through) {city} (for a wedding|for work|over the holidays|for the weekend|for a conference|on a road trip|for a graduation|during spring break|for a reunion|for a tournament)
  it's (tucked|located|situated) (behind|next to|across from|near|around the corner from|two blocks from) (a gas station|the library|a laundromat|the park|the train station|a pharmacy|the mall|our hotel|the university|the courthouse|a bookstore|the river|the stadium|a church|the museum|a hardware store|the highway|the post office|the bank)
  (this was|it was) (my|our) (first|second|third|fourth) (visit|time here)( this year| this month| since moving|)
  they (take cards|validate parking|open at eleven|have moved from the original location|take reservations online|have two branches|sell gift cards|have a website|opened last summer|changed their sign|share the building with offices)
  {we} (came|went|stopped in|headed over|walked over|got here) (after|before) (work|a movie|the game|a concert|class|shopping|a hike|a meeting|the gym|our flight|yoga|a show|the parade|an appointment|practice|running errands)
  {we} (ordered|had|got|asked for|decided on|went with) the {offer}( and the {offer}|, and my {friend} had the {offer}|)
  the (lunch special|dinner plate|daily dish) (comes with|is served with|is listed with) (rice|beans|a side|onions|tomatoes|cheese|peppers|garlic|pickles|herbs|lime|cilantro|butter|cabbage|carrots|corn|olives|ginger|cucumber|yogurt|almonds|basil|sesame|honey)
  (there were|we were|we had a group of) (three|four|five|six|seven|eight|nine|twelve) (people|adults|guests)( and a toddler| and two kids| and a baby|)
  we sat (at the bar|outside|in a booth|upstairs|near the door|in the back|at the counter|on the terrace|in the corner|downstairs|inside)
  (I was|we were|I came|we came) here for (lunch|dinner|brunch|breakfast|a birthday|an anniversary|a business meeting|a snack|drinks|a family gathering|a team outing)
  {we} (found|saw|noticed|looked up) {place} (online|on a map|in the newspaper|in a magazine|on the way home|while walking the dog|from the bus|on an app)
  (I had not|we hadn't|I had never|we had never) (been here|tried it|heard of it|been to this part of town) (before|until {day}|until last week)
  (I don't|we do not) (live nearby|usually write reviews|know the area|own a car|get downtown much)
  (I usually|we normally|my kids usually|my parents often) (order|eat|get|cook) (pizza|burgers|sushi|tacos|pasta|barbecue|noodles|curry|steak|salads|burritos|ice cream|lobster|crab|bacon and eggs|hot dogs|nachos|oysters)
  (you order at the counter|the menu is on a chalkboard|there is a television over the bar|the entrance is on the side|they give you a number|there are stools along the wall|the kitchen is at the rear)
  it was (around|about|just after|close to) (noon|six|seven|eight|midnight|sunset) (in January|in February|in March|in July|in September|in October|in November|in December|on a weekday|on a holiday) when we (arrived|got there|came in)
`);
