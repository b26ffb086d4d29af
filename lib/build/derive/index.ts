import { columnsStep } from "./columns";
import { facetsStep } from "./facets";
import { profileStep } from "./profile";
import type { DeriveStep } from "./step";
import { studyStep } from "./study";
import { totalsStep } from "./totals";
import { visitsStep } from "./visits";
import { wordsStep } from "./words";

/** Slowest first. */
export const deriveSteps: DeriveStep[] = [
  wordsStep,
  profileStep,
  studyStep,
  columnsStep,
  visitsStep,
  totalsStep,
  facetsStep,
];
