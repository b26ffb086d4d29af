import { list } from "./notation";

/** Foods that any business of the kind might serve. */
export const STAPLES = {
  meals:
    list(`food, food, food, meal, chicken, dinner, lunch, dish, soup, salad, meat, dessert, sauce, rice, bread, fish,
    steak, appetizer, entree, beef, pork, shrimp, special, seafood, sandwich, broth, lamb, salmon, main course, starter`),
  mornings: list(
    `food, food, breakfast, coffee, pastry, sandwich, cake, brunch, muffin, toast, cookie, tea, donut, waffle`,
  ),
  services: list("work, job, service"),
};

/** Slots whose words do not depend on the mood. */
export const WORDS: Record<string, string[]> = {
  plain:
    list(`okay, fine, decent, average, alright, ok, nothing special, passable, ordinary, so-so, acceptable, adequate,
    good but not great, hit or miss, pretty standard, middling, serviceable, unremarkable, run of the mill, fair,
    tolerable, predictable, middle of the road, uneven, respectable, typical, edible, good enough, basic`),
  very: list(`very, really, so, absolutely, super, truly, incredibly, extremely, just, pretty, quite, totally, seriously,
    simply, honestly, downright, remarkably, consistently, utterly, unbelievably, insanely, thoroughly, especially`),
  friend:
    list(`husband, wife, friend, partner, sister, brother, mom, dad, boyfriend, girlfriend, coworker, roommate,
    neighbor, daughter, son, cousin, date, boss, aunt, uncle, niece, nephew, fiance, colleague`),
  day: list("Saturday, Friday, Sunday, Thursday, Wednesday, Tuesday, Monday"),
  long: list(`an hour, 45 minutes, over an hour, forty minutes, 30 minutes, half an hour, two hours, ages, forever,
    twenty minutes, almost an hour, 40 minutes, fifty minutes, 90 minutes, an eternity, 25 minutes, 20 mins`),
  we: list("I, we"),
  they: list("I, we, my {friend}, we both, everyone"),
  place: list(
    "this place, this place, this restaurant, this spot, {name}, the place, this joint, this location",
  ),
  staff: list(
    "the staff, our {worker}, the {worker}, the manager, the owner, everyone, my {worker}, the crew, the team",
  ),
  was: list("was, was, is"),
  wasnt: list("was not, wasn't, is not, isn't"),
  didnt: list("didn't, did not"),
  wont: list("won't, will not, will never, wouldn't, would not, would never"),
  sides:
    list(`fries, vegetables, noodles, potatoes, wings, beans, eggs, sides, appetizers, dishes, desserts, chips, ribs,
    rolls, greens, dumplings, mushrooms, scallops, meatballs, burgers, sandwiches, mussels, pancakes, veggies`),
  drink: list(
    `coffee, wine, beer, tea, cocktail, margarita, lemonade, martini, juice, soda, cider, smoothie, mojito, mimosa`,
  ),
  debris:
    list(`hair, bug, fly, piece of plastic, long hair, dead insect, roach, worm, shard of glass, fingernail, staple,
    spider, bandage, maggot, bit of metal, twist tie, beetle, slug, pebble, caterpillar, cigarette butt`),
  vermin: list("mouse, rat, cockroach, roach, rodent"),
  fixture:
    list(`table, floor, bathroom, restroom, counter, silverware, dining room, kitchen, carpet, booth, glassware,
    toilet, sink, tablecloth, cutlery, place, lobby`),
};
