import fc from "fast-check";
import { expect, test } from "vitest";

const pick = (list) => fc.constantFrom(...list.split(","));

const dish = pick("soup,lasagna,curry,burger,omelet,ramen,risotto,brisket,salmon,falafel,pho,burrito");
const cuisine = pick("Thai,Italian,Mexican,French,Korean,Greek,Indian,Chinese");
const praise = pick("good,tasty,fresh,delicious,great,flavorful,impressive");
const fault = pick("bland,greasy,stale,soggy,bad,overpriced,disappointing,dry");

const SPELLINGS = [
  ["wasn't", "wasnt", "wasn’t", "wasn´t", "was not"].map(
    (each) => (subject, word) => `The ${subject} ${each} ${word}.`,
  ),
  ["don't", "dont", "don`t", "do not"].map(
    (each) => (subject, word) => `I ${each} think their ${subject} is ${word}.`,
  ),
  ["can't", "cant", "cannot", "can not"].map(
    (each) => (subject, word) => `We ${each} call the ${subject} ${word}.`,
  ),
  ["It's", "It’s", "It is"].map((each) => (subject, word) => `${each} a ${word} ${subject}.`),
];

/** What must hold of any model that has read enough English. `model()` gives `{ ask }`. */
export function behaviourFamilies(model) {
  const predictions = async (texts) => (await model().ask("predict", { texts })).predictions;
  const ratings = async (texts) => (await predictions(texts)).map(({ expected }) => expected);
  const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 1, numRuns: 60 });

  test("respelling a contraction changes nothing", () =>
    holds(fc.constantFrom(...SPELLINGS), dish, fc.oneof(praise, fault), async (ways, subject, word) => {
      expect(new Set(await ratings(ways.map((way) => way(subject, word)))).size).toBe(1);
    }));

  const denial = pick("was not,wasn't very,was never,was not at all");

  test("negating praise lowers the rating", () =>
    holds(dish, denial, praise, async (subject, not, word) => {
      const [plain, negated] = await ratings([
        `The ${subject} was ${word}.`,
        `The ${subject} ${not} ${word}.`,
      ]);
      expect(negated).toBeLessThan(plain - 0.5);
    }));

  test("negating a complaint raises it", () =>
    holds(dish, denial, fault, async (subject, not, word) => {
      const [plain, negated] = await ratings([
        `The ${subject} was ${word}.`,
        `The ${subject} ${not} ${word}.`,
      ]);
      expect(negated).toBeGreaterThan(plain + 0.2);
    }));

  test("swapping a cuisine changes nothing", () =>
    holds(cuisine, cuisine, fc.oneof(praise, fault), async (one, other, word) => {
      const [first, second] = await ratings([one, other].map((name) => `Their ${name} food is ${word}.`));
      expect(first).toBe(second);
    }));

  test("swapping a dish barely moves it", async () => {
    const cases = fc.sample(fc.tuple(dish, dish, fc.oneof(praise, fault)), { seed: 1, numRuns: 200 });
    const all = await ratings(
      cases.flatMap(([one, other, word]) =>
        [one, other].map((name) => `I thought the ${name} was really ${word}.`),
      ),
    );
    const moves = cases.map((_, at) => Math.abs(all[2 * at] - all[2 * at + 1])).sort((a, b) => a - b);
    expect(moves[100]).toBeLessThan(0.2);
    expect(moves[190]).toBeLessThan(0.7);
  });

  test("emoji, emoticons and scores lean their own way", async () => {
    const leanings = async (marks) =>
      (await ratings(marks.map((mark) => `Lunch here ${mark}`))).map((rating) => rating > 3);
    expect(await leanings(["🥰", "😋", ":-D", "9/10", "4.5 out of 5"])).not.toContain(false);
    expect(await leanings(["🤢", "😡", ":-(", "2/10", "1.5 out of 5"])).not.toContain(true);
  });

  test("is unsure of a text that says nothing of the visit, and of no plain verdict", async () => {
    const texts = [
      "We came on a Tuesday.",
      "It is on the corner.",
      "The noodles were superb.",
      "A filthy, awful place.",
    ];
    expect((await predictions(texts)).map(({ unsure }) => unsure)).toEqual([true, true, false, false]);
  });

  test("flags other languages, and no terse English or English that names foreign dishes", async () => {
    const foreign = [
      "La comida estaba muy fría y el servicio fue lento",
      "Le repas était délicieux et le serveur très aimable",
      "Das Essen war kalt und der Kellner unfreundlich",
      "Bardzo dobre jedzenie",
      "Еда была очень вкусной",
    ];
    const english = [
      "Yum",
      "Meh.",
      "Fantastic ambiance",
      "Loved the coq au vin",
      "Best carne asada tacos al pastor ever",
      "Gnocchi al dente, perfect",
    ];
    const flags = (await predictions([...foreign, ...english])).map(({ flag }) => flag === "other-language");
    expect(flags).toEqual([...foreign.map(() => true), ...english.map(() => false)]);
  });
}
