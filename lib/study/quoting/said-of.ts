import { CUISINE_WORDS } from "@/lib/taxonomy/cuisine-words";
import { dishOf } from "@/lib/taxonomy/dishes";
import { ENDS_SENTENCE, PAUSED } from "@/lib/text/reading/marks";
import type { Passage, Span, Token } from "@/lib/text/reading/passage";
import type { Target } from "./targets";

const NOUNS = {
  food: "food stuff cuisine cooking fare meal menu flavor flavour taste tasting tasted recipe ingredient spice seasoning eats grub everything dinner lunch breakfast brunch preparation buffet option selection",
  dish: "dish entree appetizer dessert plate item specialty drink",
  place:
    "restaurant place spot joint pub bar cafe bistro deli diner taqueria pizzeria trattoria bakery market eatery establishment shop gem truck kitchen location house",
  decor:
    "decor decoration decorated atmosphere ambiance ambience interior setting vibe feel music room furniture artwork art environment look",
  people:
    "owner staff chef cook people family server waiter waitress waitstaff service host hostess bartender customer clientele accent",
  experience: "experience visit evening night",
} satisfies Partial<Record<Target, string>>;

const TARGET_OF = new Map(
  Object.entries(NOUNS).flatMap(([target, nouns]) =>
    nouns
      .split(" ")
      .flatMap((noun) => [noun, `${noun}s`, `${noun}es`].map((form) => [form, target as Target])),
  ),
);

const targetOf = ({ word }: Token) => TARGET_OF.get(word) ?? (dishOf(word) ? "dish" : undefined);

/** These end the phrase that an adjective belongs to. */
const BREAKS = new Set(
  "a an the i we you they he she it this that there is are was were but so as than to in on at for with from if when because like unlike compared which or my our their".split(
    " ",
  ),
);

const AHEAD = 5;

/** The noun that the word stands before. In "authentic Mexican food experience", that is the last of the run. */
function nounAfter(after: Token[]): Target | undefined {
  let [found, cuisine]: [Target | undefined, boolean] = [undefined, false];
  for (const token of after.slice(0, AHEAD)) {
    const target = targetOf(token);
    const paused = (token.marks & PAUSED) !== 0;
    if (BREAKS.has(token.word) || (found && (!target || paused)) || (cuisine && token.word === "and")) break;
    // In "authentic, service is fast" a new clause has begun.
    if (target && paused) break;
    found = target ?? found;
    cuisine ||= CUISINE_WORDS.has(token.word);
  }
  return found ?? (cuisine ? "food" : undefined);
}

/** What a use of a word is said of: the noun that it stands before, or else the nearest one earlier in its sentence. */
export function saidOf({ tokens }: Passage, use: Span): Target {
  const first = tokens.findIndex(({ end }) => end > use.start);
  const last = tokens.findLastIndex(({ start }) => start < use.end);
  if (first < 0) return "unsaid";
  const ends = (token: Token) => (token.marks & ENDS_SENTENCE) !== 0;
  const from = tokens.slice(0, first).findLastIndex(ends) + 1;
  const to = last + tokens.slice(last).findIndex(ends) + 1;
  const following = tokens.slice(last + 1, to);
  // "The authenticity of the food" is said of the food.
  const owned = following[0]?.word === "of";
  const after = owned ? following.slice(BREAKS.has(following[1]?.word) ? 2 : 1) : following;
  // "The food is authentic and the staff kind" has its noun before it, unlike "authentic and tasty food".
  const predicate = after[0]?.word === "and" && after[1] && targetOf(after[1]);
  const before = tokens.slice(from, first).map(targetOf).findLast(Boolean);
  return (predicate ? undefined : nounAfter(after)) ?? before ?? "unsaid";
}
