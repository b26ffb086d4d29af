/** Written for this page. None is a real review. */
export const EXAMPLES = {
  Mixed:
    "The lamb was tender and delicious, and our server could not have been friendlier. But we waited fifty minutes for a table we had booked, and the dessert was stale. Not sure we will be back.",
  Lukewarm: "The food was okay, nothing special but not terrible.",
  Delighted:
    "Best dumplings I have had in years! Everything was fresh, the owner came over to say hello, and the bill was tiny. We are already planning our next visit.",
  Furious:
    "Cold soup, a dirty glass and a rude manager who refused to take either off the bill. A complete waste of money. Never again.",
  "Nearly great":
    "Really good pizza with a crisp, thin crust. The room is a little loud and parking is tricky, but I would come back.",
};
