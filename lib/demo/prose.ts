import type { DemoBusiness } from "./businesses";
import type { Dice } from "./dice";
import * as phrases from "./phrases";
import type { Aspect, Mood } from "./phrases";

/** For each rating, how often a sentence is good, and how often fair. The rest are bad. */
const MOODS = [[], [0.04, 0.1], [0.14, 0.32], [0.32, 0.48], [0.76, 0.19], [0.95, 0.04]];

/** The log odds that a review with each rating uses a low-standards word. */
const LOW_STANDARDS_BY_STARS = [NaN, -1.35, -1.5, -1.75, -1.9, -2];

/** Group A gets more such words with or without authenticity language: the gap that a careful test sets aside. */
const GROUP_A_GAP = 0.3;

const ASPECT_NAMES = Object.keys(phrases.ASPECTS) as Aspect[];
const CHOICES = new Map(Object.entries(phrases.WORDS).map(([slot, words]) => [slot, words.split("|")]));

/** Writes reviews and tips whose words agree with their stars, though not perfectly. */
export class Writer {
  constructor(
    private readonly dice: Dice,
    private readonly effect: number,
  ) {}

  private mood(stars: number): Mood {
    const [good, fair] = MOODS[stars];
    const draw = this.dice.random();
    return draw < good ? "good" : draw < good + fair ? "fair" : "bad";
  }

  private fill(templates: string[], business: DemoBusiness, mood: Mood): string {
    const { dice } = this;
    const { trade } = business;
    const used = new Set<string>();
    const slot = (name: string): string => {
      if (name === "name") return business.name;
      if (name === "city") return business.city.spellings[0];
      if (name === "cuisine")
        return trade.serves === "meals" ? trade.categories[0].replace(/ \(.*| Food|\/.*/, "") : "European";
      if (name === "worker")
        return dice.pick(
          trade.serves === "meals" ? ["server", "waiter", "waitress", "host"] : ["cashier", "clerk"],
        );
      const known = mood === "good" ? business.bestOffer : business.worstOffer;
      const choices = CHOICES.get(name) ?? trade.offers;
      const word =
        name === "offer" && !used.has(known) && dice.chance(0.4)
          ? known
          : dice.pick(choices.filter((each) => !used.has(each)));
      used.add(word);
      return word;
    };
    return dice
      .pick(templates)
      .replace(/\(([^()]*)\)/g, (_, choices: string) => dice.pick(choices.split("|")))
      .replace(/\{(\w+)\}/g, (_, name: string) => slot(name));
  }

  /** The sentences that the study counts. The planted effect is the last term of the log odds. */
  private studied(business: DemoBusiness, stars: number): string[] {
    const { dice } = this;
    const { trade, group, price } = business;
    const mood = stars > 3 ? "good" : stars === 3 ? "fair" : "bad";
    const say = (templates: string[]) => this.fill(templates, business, mood);
    const authentic = dice.chance(trade.authenticity * (stars > 3 ? 1.1 : 0.7));
    const logOdds =
      LOW_STANDARDS_BY_STARS[stars] +
      (group === "a" ? GROUP_A_GAP + (authentic ? Math.log(this.effect) : 0) : 0);
    const clauses: string[] = [];
    if (authentic) clauses.push(say(phrases.AUTHENTIC[mood]));
    else if (dice.chance(trade.authenticity * 0.35)) clauses.push(say(phrases.LOOKALIKES[mood]));
    if (dice.chance(1 / (1 + Math.exp(-logOdds)))) clauses.push(say(phrases.LOW_STANDARDS[mood]));
    if (stars > 2 && trade.serves === "meals" && dice.chance(0.025 * price ** 2))
      clauses.push(say(phrases.REFINED));
    if (dice.chance(trade.authenticity * (group === "b" ? 0.06 : 0.2))) clauses.push(say(phrases.EXOTIC));
    if (clauses.length > 1 && dice.chance(0.45)) {
      clauses.unshift(clauses.splice(0, 2).join(authentic && mood === "bad" ? ", but " : ", and "));
    }
    return clauses.map((clause) => `${clause}.`);
  }

  review(business: DemoBusiness, stars: number): string {
    const { dice } = this;
    // People do not always rate as they write.
    const felt = Math.max(1, Math.min(5, Math.round(dice.normal(stars, 0.42))));
    const say = (byMood: phrases.ByMood, mood = this.mood(felt)) => this.fill(byMood[mood], business, mood);
    const offers = business.trade.serves === "services" ? phrases.WORK : phrases.FOOD;
    const body = Array.from({ length: 1 + Math.min(4, dice.few(0.9)) }, () => say(offers));
    const aspects = new Map<Aspect, Mood>();
    for (let left = dice.few(felt < 3 ? 1.6 : 1); left > 0; left--)
      aspects.set(dice.pick(ASPECT_NAMES), this.mood(felt));
    if (dice.chance(0.1 * felt - 0.05)) aspects.set(business.strength, "good");
    if (dice.chance(0.72 - 0.14 * felt)) aspects.set(business.fault, "bad");
    for (const [aspect, mood] of aspects) body.push(say(phrases.ASPECTS[aspect], mood));
    body.splice(1 + dice.below(body.length), 0, ...this.studied(business, stars));
    if (dice.chance(0.45)) body.unshift(this.fill(phrases.SETTINGS, business, "fair"));
    if (dice.chance(0.5)) body.unshift(say(phrases.OPENERS, felt > 3 ? "good" : felt === 3 ? "fair" : "bad"));
    if (dice.chance(0.55)) body.push(this.fill(phrases.CLOSERS[felt], business, "fair"));
    return [...new Set(body)]
      .map((sentence, at) => (at === 0 ? "" : at % 5 === 0 ? "\n\n" : " ") + capitalised(sentence))
      .join("");
  }

  tip(business: DemoBusiness, stars: number): string {
    const mood = this.mood(stars);
    return capitalised(this.fill(phrases.TIPS[mood], business, mood));
  }
}

const capitalised = (sentence: string) => sentence[0].toUpperCase() + sentence.slice(1);
