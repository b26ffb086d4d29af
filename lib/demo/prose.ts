import type { DemoBusiness } from "./businesses";
import type { Dice } from "./dice";
import { fill } from "./fill";
import { ASPECTS, GENERAL_ASPECTS, MENTIONED, type Aspect } from "./phrases/aspects";
import { FOOD, WORK } from "./phrases/food";
import type { ByMood, Mood } from "./phrases/notation";
import { REMARKS } from "./phrases/remarks";
import { SETTINGS } from "./phrases/settings";
import { AUTHENTIC, EXOTIC, LOOKALIKES, LOW_STANDARDS, PARAPHRASES, REFINED } from "./phrases/studied";
import { CLOSERS, FACES, OPENERS, TIPS } from "./phrases/verdicts";

/** For each rating, how often a sentence is good, and how often fair. The rest are bad. */
const MOODS = [[], [0.04, 0.1], [0.14, 0.32], [0.32, 0.48], [0.76, 0.19], [0.95, 0.04]];

/** The log odds that a review with each rating uses a low-standards word. */
const LOW_STANDARDS_BY_STARS = [NaN, -1.35, -1.5, -1.75, -1.9, -2];

/** Group A gets more such words with or without authenticity language: the gap that a careful test sets aside. */
const GROUP_A_GAP = 0.3;

/** The paraphrases that can follow a clause, by the words in it. */
const ECHOES: [RegExp, string[]][] = [
  [/cheap$|cheerful/, PARAPHRASES.cheap],
  [/is (very )?simple|frills/, PARAPHRASES.plain],
  [/dirty/, PARAPHRASES.dirty],
];

/** A sentence with one of these makes no sense of a garage or a salon. */
const DINING =
  /\b(food|menu|meals?|eat\w*|dinner|lunch|dish|tables?|seated|kitchen|restaurant|hungry|starve|servers|plates|drink|feast|water|yum|chef's|pairing|order\w*)\b/;
const REDRAWS = 8;

const moodOf = (stars: number): Mood => (stars > 3 ? "good" : stars === 3 ? "fair" : "bad");

/** Writes reviews and tips whose words agree with their stars, though not perfectly. */
export class Writer {
  /** Without an effect to plant, it leaves out all that the study counts. */
  constructor(
    private readonly dice: Dice,
    private readonly effect?: number,
  ) {}

  private mood(stars: number): Mood {
    const [good, fair] = MOODS[stars];
    const draw = this.dice.random();
    return draw < good ? "good" : draw < good + fair ? "fair" : "bad";
  }

  private fill(templates: string[], business: DemoBusiness, mood: Mood): string {
    for (let left = business.trade.serves === "services" ? REDRAWS : 0; ; left--) {
      const words = fill(this.dice, this.dice.pick(templates), business, mood);
      if (left === 0 || !DINING.test(words)) return words;
    }
  }

  /** The sentences that the study counts. The planted effect is the last term of the log odds. */
  private studied(business: DemoBusiness, stars: number): string[] {
    const { dice } = this;
    if (this.effect === undefined) return [];
    const { trade, group, price } = business;
    const mood = moodOf(stars);
    const say = (templates: string[]) => this.fill(templates, business, mood);
    const authentic = dice.chance(trade.authenticity * (stars > 3 ? 1.1 : 0.7));
    const logOdds =
      LOW_STANDARDS_BY_STARS[stars] +
      (group === "a" ? GROUP_A_GAP + (authentic ? Math.log(this.effect) : 0) : 0);
    const echoed = (clause: string, paraphrases?: string[]) =>
      paraphrases && dice.chance(0.35) ? `${clause}, and ${say(paraphrases)}` : clause;
    const clauses: string[] = [];
    if (authentic)
      clauses.push(echoed(say(AUTHENTIC[mood]), mood === "good" ? PARAPHRASES.authentic : undefined));
    else if (dice.chance(trade.authenticity * 0.35)) clauses.push(say(LOOKALIKES[mood]));
    if (dice.chance(1 / (1 + Math.exp(-logOdds)))) {
      const clause = say(LOW_STANDARDS[mood]);
      const fits = mood !== "bad" || !clause.includes("cheap");
      clauses.push(echoed(clause, fits ? ECHOES.find(([words]) => words.test(clause))?.[1] : undefined));
    }
    const refined = stars > 2 && trade.serves === "meals" ? 0.025 * price ** 2 : 0;
    const exotic = trade.authenticity * (group === "b" ? 0.06 : 0.2);
    if (dice.chance(refined)) clauses.push(echoed(say(REFINED), PARAPHRASES.elegant));
    if (dice.chance(exotic)) clauses.push(echoed(say(EXOTIC), PARAPHRASES.exotic));
    const unaided: [number, string[]][] = [
      [stars > 3 ? 0.25 * trade.authenticity : 0, PARAPHRASES.authentic],
      [stars > 2 && price < 3 ? 0.015 : 0, PARAPHRASES.cheap],
      [trade.serves === "meals" && price < 3 ? 0.015 : 0, PARAPHRASES.plain],
      [stars < 3 ? 0.03 : 0, PARAPHRASES.dirty],
      [refined / 5, PARAPHRASES.elegant],
      [exotic / 2, PARAPHRASES.exotic],
    ];
    for (const [rate, paraphrases] of unaided) if (dice.chance(rate)) clauses.push(say(paraphrases));
    if (clauses.length > 1 && !clauses.join().includes(", and ") && dice.chance(0.6)) {
      clauses.unshift(clauses.splice(0, 2).join(authentic && mood === "bad" ? ", but " : ", and "));
    }
    return clauses;
  }

  /** The sentences of a review of the usual length. */
  private account(business: DemoBusiness, felt: number, studied: string[]): string[] {
    const { dice } = this;
    const say = (byMood: ByMood, mood = this.mood(felt)) => this.fill(byMood[mood], business, mood);
    const dining = business.trade.serves !== "services";
    const body = Array.from({ length: 1 + Math.min(3, dice.few(0.45)) }, () => say(dining ? FOOD : WORK));
    const aspects = new Map<Aspect, Mood>();
    for (let left = 1 + Math.min(5, dice.few(felt < 3 ? 1.1 : 0.7)); left > 0; left--)
      aspects.set(dice.pick(dining ? MENTIONED : GENERAL_ASPECTS), this.mood(felt));
    if (dice.chance(0.1 * felt - 0.1)) aspects.set(business.strength, "good");
    if (dice.chance(0.62 - 0.12 * felt)) aspects.set(business.fault, "bad");
    for (const [aspect, mood] of aspects) body.push(say(ASPECTS[aspect], mood));
    if (dining && dice.chance(0.7)) body.push(say(REMARKS));
    body.splice(1 + dice.below(body.length), 0, ...studied);
    if (dice.chance(0.5)) body.unshift(this.fill(SETTINGS, business, "fair"));
    if (dice.chance(0.8)) body.unshift(say(OPENERS, moodOf(felt)));
    if (dice.chance(0.65)) body.push(say(CLOSERS, moodOf(felt)));
    return body;
  }

  /** The one or two sentences of a reviewer in a hurry. */
  private remark(business: DemoBusiness, felt: number): string[] {
    const mood = moodOf(felt);
    const opening = business.trade.serves !== "services" && this.dice.chance(0.5) ? REMARKS : OPENERS;
    const subjects = [opening, CLOSERS].slice(0, 1 + this.dice.below(2));
    return subjects.map((byMood) => this.fill(byMood[mood], business, mood));
  }

  review(business: DemoBusiness, stars: number): string {
    const { dice } = this;
    // People do not always rate as they write.
    const felt = Math.max(1, Math.min(5, Math.round(dice.normal(stars, 0.42))));
    // These are drawn whatever the length, so that short reviews do not dilute the planted effect.
    const studied = this.studied(business, stars);
    const brief = studied.length === 0 && dice.chance(0.12);
    const sentences = brief ? this.remark(business, felt) : this.account(business, felt, studied);
    const text = [...new Set(sentences)]
      .map((words, at) => (at === 0 ? "" : at % 5 === 0 ? "\n\n" : " ") + this.sentence(words))
      .join("");
    if (felt === 3 || !dice.chance(0.05)) return text;
    return `${text.slice(0, -1)} ${dice.pick(felt > 3 ? FACES.good : FACES.bad)}`;
  }

  tip(business: DemoBusiness, stars: number): string {
    const mood = this.mood(stars);
    return this.sentence(this.fill(TIPS[mood], business, mood));
  }

  private sentence(words: string): string {
    return words[0].toUpperCase() + words.slice(1) + (this.dice.chance(0.08) ? "!" : ".");
  }
}
