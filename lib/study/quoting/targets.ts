/** What a word can be said of, with what a chart calls each. */
export const TARGETS = {
  dish: "A dish",
  food: "The food",
  place: "The restaurant",
  decor: "The decor",
  people: "The people",
  experience: "The experience",
  unsaid: "Nothing we could name",
};

export type Target = keyof typeof TARGETS;

export const TARGET_NAMES = Object.keys(TARGETS) as [Target, ...Target[]];
