/** Written for this page. None is a real review. */
export const EXAMPLES = {
  Mixed:
    "The lamb was tender and delicious, and the room is pleasant. But our waiter was careless, and the dessert was stale and disappointing.",
  Lukewarm: "The food was okay, nothing special but not terrible.",
  Delighted:
    "Best dumplings I have had in years! Everything was fresh, the owner came over to say hello, and the bill was tiny. We are already planning our next visit.",
  Furious:
    "Cold soup, a dirty glass and a rude manager who refused to take either off the bill. A complete waste of money. Never again.",
};
