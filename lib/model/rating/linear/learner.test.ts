import { expect, it } from "vitest";
import { SIGNALS } from "@/lib/model/rating/signals";
import { seededRandom } from "@/lib/stats/random";
import { SENTENCE_BREAK, wordSlots } from "./features";
import { Learner } from "./learner";
import { setWeightSignals } from "./weights";

const [BITS, REVIEWS] = [18, 400];
const MASS = [9, 19, 29, 39, 99];
const ABOVE = [190, 170, 140, 100].map((mass) => mass / 200);

const sum = (values) => values.reduce((all, value) => all + value, 0);

/** The two models as docs/model.md gives them, in double precision and with no thought of speed. */
function plainLearner() {
  const known = new Map();
  const biases = Array(9).fill(0);
  function score(slots) {
    const features = slots.flatMap((slot) => {
      const own = known.get(slot);
      if (!own) return [];
      const count = sum(own.stars);
      const ratios = ABOVE.map((share, k) => {
        const above = sum(own.stars.slice(k + 1));
        return Math.log((above / share + 20) / ((count - above) / (1 - share) + 20));
      });
      const rarity = (slot < wordSlots(BITS) ? 1 : 0.6) * (1 + Math.max(0, Math.log(REVIEWS / (count + 1))));
      return { own, values: [...ratios, ...Array(5).fill(rarity)] };
    });
    const squares = sum(features.map(({ values }) => values[4] ** 2));
    const scales = biases.map((_, k) => (k < 4 ? features.length + 10 : squares + 100) ** -0.5);
    const scores = biases.map(
      (bias, k) => bias + scales[k] * sum(features.map(({ own, values }) => own.weights[k] * values[k])),
    );
    return { features, scales, scores };
  }
  function learn(slots, stars) {
    const { features, scales, scores } = score(slots);
    const total = sum(scores.slice(4).map(Math.exp));
    const errors = scores.map((each, k) =>
      k < 4
        ? 1 / (1 + Math.exp(-each)) - Number(stars > k + 1)
        : Math.exp(each) / total - Number(stars === k - 3),
    );
    errors.forEach((error, k) => (biases[k] -= 0.01 * error));
    for (const { own, values } of features) {
      const gradients = values.map((value, k) => value * errors[k] * scales[k]);
      gradients.forEach((gradient, k) => (own.squares[Number(k >= 4)] += gradient ** 2));
      gradients.forEach(
        (gradient, k) =>
          (own.weights[k] -=
            ((k < 4 ? 1.5 : 0.5) * gradient) / Math.sqrt(own.squares[Number(k >= 4)] + 0.02)),
      );
    }
    for (const slot of slots) {
      if (!known.has(slot))
        known.set(slot, { stars: Array(5).fill(0), weights: Array(9).fill(0), squares: [0, 0] });
      known.get(slot).stars[stars - 1]++;
    }
    return scores;
  }
  return { learn, score };
}

it("scores, learns and freezes as the plain arithmetic does", () => {
  const random = seededRandom(3);
  const [learner, plain] = [new Learner(BITS, REVIEWS, MASS), plainLearner()];
  const signals = new Float32Array(SIGNALS);
  const draw = (stars) => [
    ...new Set(
      Array.from(
        { length: 1 + 30 * random() },
        () => 1 + 4 * stars + Math.floor(40 * random()) + (random() < 0.5 ? wordSlots(BITS) : 0),
      ),
    ),
  ];
  const withEnds = (slots) => Int32Array.of(slots[0], SENTENCE_BREAK, ...slots.slice(1), SENTENCE_BREAK);
  for (let review = 0; review < REVIEWS; review++) {
    const stars = 1 + Math.floor(5 * random());
    const slots = draw(stars);
    learner.learn(withEnds(slots), stars, signals);
    plain.learn(slots, stars).forEach((score, k) => expect(signals[k]).toBeCloseTo(score, 3));
  }
  const slots = draw(5);
  setWeightSignals(learner.freeze(), withEnds(slots), signals);
  const { scores } = plain.score(slots);
  expect(Math.max(...scores.map(Math.abs))).toBeGreaterThan(0.5);
  scores.forEach((score, k) => expect(signals[k]).toBeCloseTo(score, 2));
});
