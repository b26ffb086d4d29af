import { CONTRACTIONS } from "./grammar";
import { ENDS_SENTENCE, NEGATED, PAUSED, type Reading } from "./marks";

// A denial covers the words after its negator until its clause ends or its reach is spent. Only words that
// have no role spend it.

export const PLAIN = 0;
/** Denies a clause: "I would not call this soup authentic". */
export const DENIES = 1;
/** Denies one thing: "no frills authentic cooking". */
export const DENIES_ONE = 2;
/** Covered at no cost. */
export const BRIDGE = 3;
/** Carries a denial on to one more word, even if it has just been spent: "no salt or pepper". */
export const ALTERNATIVE = 4;
/** Covered, and turns the denial around for what follows: "not only", "never had more", "can't beat". */
export const TURNS = 5;
/** Starts another clause. */
export const CLOSES = 6;

export const REACH = { [DENIES]: 4, [DENIES_ONE]: 1 };

/** However many bridges there are. */
export const MAX_COVERED = 12;

const withRole = (role: number, text: string, between: RegExp = /\s+/) =>
  text.split(between).map((words): [string, number] => [words, role]);

export const ROLES = new Map([
  ...CONTRACTIONS.filter((each) => each.endsWith("n't")).flatMap((each) => withRole(DENIES, each)),
  // The last few are what other tools leave of a contraction.
  ...withRole(
    DENIES,
    `not never nothing none nowhere neither nor hardly barely cannot isn wasn aren weren didn doesn wouldn couldn`,
  ),
  ...withRole(DENIES_ONE, "no non un zero without lack lacks lacked lacking"),
  ...withRole(
    BRIDGE,
    `a an the any anything very so that too really quite exactly at all most even as super overly entirely totally
    truly completely particularly terribly remotely necessarily especially actually 100 t be been is was are were
    's it it's its this these that's they they're i i'd would what call say think consider considered sure how
    taste tastes feel seem seems look expect expecting your much close to near anywhere of in like least bit`,
  ),
  ...withRole(ALTERNATIVE, "or"),
  ...withRole(
    TURNS,
    `only just more better anymore less such enough beat wrong believe wait resist stop help mention matter doubt
    deny forget miss skimp disappoint disappoints disappointed regret complain`,
  ),
  ...withRole(
    CLOSES,
    `and but yet plus because cause cuz since although though tho however albeit unless until except besides than
    when while where why if which who then still always for with from by`,
  ),
]);

/** The role of a word straight after a certain other, in place of its own. */
export const PAIR_ROLES = new Map([
  ...withRole(DENIES, "far from,anything but,no where,no way,no means,no one", /,/),
  ...withRole(DENIES_ONE, "less than", /,/),
  ...withRole(BRIDGE, "sure if,know if,tell if,say if,of which,vouch for", /,/),
  ...withRole(TURNS, "have to,need to,compared to,nothing short", /,/),
]);

const PAIR_ENDS = new Set([...PAIR_ROLES.keys()].map((pair) => pair.split(" ")[1]));
const ENDS_PAIR = 8;

/** What `markNegated` needs to know of a word, as one number. */
export const roleOf = (word: string) => (ROLES.get(word) ?? PLAIN) | (PAIR_ENDS.has(word) ? ENDS_PAIR : 0);

/** Adds NEGATED to the marks. `words` and `roles` go by the spellings' numbers. */
export function markNegated({ count, ids, marks }: Reading, words: string[], roles: number[]) {
  // Between denials, nothing is left to cover.
  let reach = 0;
  let left = 0;
  for (let at = 0; at < count; at++) {
    let role = roles[ids[at]];
    if (role === PLAIN && left === 0) continue;
    const opensClause = at === 0 || marks[at] & PAUSED || marks[at - 1] & ENDS_SENTENCE;
    if (role & ENDS_PAIR) {
      role ^= ENDS_PAIR;
      if (!opensClause) role = PAIR_ROLES.get(`${words[ids[at - 1]]} ${words[ids[at]]}`) ?? role;
    }
    if (role === ALTERNATIVE) reach = Math.max(reach, 1);
    if (opensClause || role === CLOSES || reach === 0) left = 0;
    if (left > 0) {
      marks[at] |= NEGATED;
      left = role === TURNS ? 0 : left - 1;
      if (role === PLAIN) reach--;
    }
    if (role !== DENIES && role !== DENIES_ONE) continue;
    reach = REACH[role];
    left = MAX_COVERED;
  }
}
