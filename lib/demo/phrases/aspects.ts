import { KITCHEN } from "./food";
import { PREMISES } from "./premises";
import { SERVICE } from "./service";

/** What a business can be known for, well or badly. */
export const ASPECTS = { ...KITCHEN, ...SERVICE, ...PREMISES };

export type Aspect = keyof typeof ASPECTS;

/** Those that also suit a business that serves no food. */
export const GENERAL_ASPECTS: Aspect[] = ["staff", "expertise", "waiting", "billing", "price", "parking"];

/** Those that reviewers bring up most come more than once. */
export const MENTIONED: Aspect[] = [
  ...(Object.keys(ASPECTS) as Aspect[]),
  ...(["staff", "staff", "staff", "waiting", "price", "cleanliness", "atmosphere", "attention"] as const),
];
