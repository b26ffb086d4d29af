import { makeBusinesses } from "./businesses";
import { Dice } from "./dice";
import { Writer } from "./prose";

/** Makes a function that writes one more synthetic review, with every rating equally likely. */
export function primer(seed: number): () => { stars: number; text: string } {
  const dice = new Dice(seed);
  const [writer, businesses] = [new Writer(dice), makeBusinesses(dice, 500)];
  return () => {
    const stars = 1 + dice.below(5);
    return { stars, text: writer.review(dice.pick(businesses), stars) };
  };
}
